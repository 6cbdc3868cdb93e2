import type { ReactNode } from 'react'
import { RESULT_PARTS, type ResultPart } from '../../../drawing/model/subject'
import { FIELD_LABELS } from '../format/fieldLabels'
import type { Step } from '../format/lesson'
import type { StepChange } from '../logic/drafts'

const PARTS = Object.keys(RESULT_PARTS) as ResultPart[]

/** The editor's controls for the parts of the result that a step leaves out, since they are not yet introduced. */
export function OmitFields({ step, onChange }: { step: Step; onChange: (change: StepChange) => void }): ReactNode {
  const { omit = [] } = step
  function toggle(toggled: ResultPart): void {
    const parts = PARTS.filter((part) => omit.includes(part) !== (part === toggled))
    onChange({ omit: parts.length > 0 ? parts : undefined })
  }
  return (
    <details className="fold">
      <summary>
        {FIELD_LABELS.omit}
        {omit.length > 0 && ` (${omit.length})`}
      </summary>
      <div>
        {PARTS.map((part) => (
          <label key={part} className="check">
            <input type="checkbox" checked={omit.includes(part)} onChange={() => toggle(part)} />
            {RESULT_PARTS[part]}
          </label>
        ))}
        <p className="muted">The editor always shows these. Preview shows the step without them.</p>
      </div>
    </details>
  )
}
