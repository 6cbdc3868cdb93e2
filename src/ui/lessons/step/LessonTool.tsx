import { useMemo, type ReactNode } from 'react'
import type { Step } from '../../../document/lesson/lesson'
import { readScene } from '../../../document/lesson/scene'
import { TOOL_NAMES, TOOLS, type ToolName } from '../../../document/lesson/tools'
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

/** The tool that the step names, or else the one that its task or its scene calls for. */
function toolOf({ tool, task, scene }: Step): ToolName | undefined {
  const { tab } = readScene(scene).view
  const needed = task?.runFinished ? 'run' : task?.basis && 'table'
  return tool ?? needed ?? TOOL_NAMES.find((name) => TOOLS[name].tab === tab)
}

export function LessonTool({ step }: { step: Step }): ReactNode {
  const tool = useMemo(() => toolOf(step), [step])
  return tool && VIEWS[tool]
}
