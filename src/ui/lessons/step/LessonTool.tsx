import { useMemo, type ReactNode } from 'react'
import type { Step } from '../../../document/lesson/lesson'
import { readScene } from '../../../document/lesson/scene'
import { toolFor, type ToolName } from '../../../document/lesson/tools'
import { Abridged } from '../../algorithm/Abridged'
import '../../algorithm/algorithm.css'
import { BasesList } from '../../algorithm/BasesList'
import { BasisChoices } from '../../algorithm/BasisChoices'
import { Bars } from '../../algorithm/DotBars'
import { Run } from '../../algorithm/Run'
import { useLiveBases } from '../../algorithm/useLiveBases'
import { lazyPart } from '../../common/lazyPart'
import { BestKnownMeter } from '../../result/BestKnownMeter'
import { ImproveForm } from '../../search/ImproveForm'
import { SearchPlot } from '../../search/SearchPlot'

const LessonRun = lazyPart(() => import('../../direct/LessonRun'))

function Comparison(): ReactNode {
  useLiveBases()
  return (
    <>
      <Bars />
      <Abridged />
    </>
  )
}

const VIEWS: Record<ToolName, ReactNode> = {
  bases: <BasisChoices />,
  table: <BasesList />,
  run: (
    <>
      <Run />
      <Bars />
    </>
  ),
  abridged: <Comparison />,
  'best-known': <BestKnownMeter />,
  search: (
    <>
      <ImproveForm />
      <SearchPlot />
    </>
  ),
  direct: <LessonRun extra="race" />,
  'direct-bound': <LessonRun extra="bound" />,
  'direct-turning': <LessonRun extra="turning" />,
}

export function LessonTool({ step }: { step: Step }): ReactNode {
  const tool = useMemo(() => step.tool ?? toolFor(readScene(step.scene).view.tab, step.task), [step])
  return tool && VIEWS[tool]
}
