import type { ReactNode } from 'react'
import { useRun } from '../../state/directRun'
import { Prose } from '../common/Prose'
import { endingText, pollText } from './wording'

export function Sentence(): ReactNode {
  const sentence = useRun(({ run, fault }) =>
    run
      ? (endingText(run) ?? pollText(run))
      : fault
        ? fault.place === undefined
          ? 'With no vector switched on, there is nothing to poll.'
          : 'The search will run once its formula can be read.'
        : 'Polling…',
  )
  return (
    <p className="caption" data-testid="direct-sentence">
      <span>
        <Prose>{sentence}</Prose>
      </span>
    </p>
  )
}
