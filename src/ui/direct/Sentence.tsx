import type { ReactNode } from 'react'
import { useRun } from '../../state/directRun'
import { Prose } from '../common/Prose'
import { endingText, pollText } from './wording'

export function Sentence(): ReactNode {
  const sentence = useRun(({ run, fault }) =>
    run ? (endingText(run) ?? pollText(run)) : fault ? 'There is no search to show.' : 'Polling…',
  )
  return (
    <p className="caption" data-testid="direct-sentence">
      <span>
        <Prose>{sentence}</Prose>
      </span>
    </p>
  )
}
