import { useId, useState, type ReactNode } from 'react'
import { messageOf } from '../../document/messageOf'
import { isZero, rowFromCells } from '../../document/vectorSet'
import type { Subject } from '../../drawing/model/subject'
import { lengthNote, sumText, typedWeight } from '../../drawing/model/sum'
import { mostQuickToReach, type Reach } from '../../math/cone/reach'
import type { ReadingProps } from '../../state/feature'
import { counted, countText, vectorText } from '../../ui/kit/format'
import { isComposing } from '../../ui/kit/keyboard'
import { Prose } from '../../ui/kit/Prose'
import { usePicture } from '../../ui/kit/useExplorer'
import { reachOfTarget, unitTarget, type TargetSettings } from './target'

/** The coordinates in a text such as “1, -1/2, 0”. Throws a sentence unless they are a direction in this dimension. */
export function readTarget(text: string, dimension: number): number[] {
  const trimmed = text.trim()
  // Round brackets enclose the list only if the first of them is not closed before the end.
  const isEnclosed = /^\[.*\]$|^\((?:[^()]|\([^()]*\))*\)$/.test(trimmed)
  const list = isEnclosed ? trimmed.slice(1, -1).trim() : trimmed
  const cells = list.split([';', ','].find((separator) => list.includes(separator)) ?? /\s+/)
  if (cells.length !== dimension) {
    throw new Error(
      `The target needs ${dimension} coordinates, with commas between them. This has ${countText(list ? cells.length : 0)}.`,
    )
  }
  const { values } = rowFromCells(cells, 'The target')
  if (isZero(values)) throw new Error('The target is zero, so it has no direction.')
  return values
}

/** The field in which the target is typed. Until it is edited, it shows v at length 1. */
function TargetField({ v, onAccept }: { v: number[]; onAccept: (target: number[]) => void }): ReactNode {
  const shown = v.map((x) => Number(x.toPrecision(4)) || 0).join(', ')
  const [draft, setDraft] = useState<{ over: string; text: string; problem?: string }>()
  // A drag of v puts a draft out of date.
  const current = draft?.over === shown ? draft : undefined
  const problemId = useId()
  function accept(): void {
    if (!current) return
    try {
      onAccept(readTarget(current.text, v.length))
      setDraft(undefined)
    } catch (error) {
      setDraft({ ...current, problem: messageOf(error) })
    }
  }
  return (
    <>
      <label className="target-field">
        <Prose>$v =$</Prose>
        <input
          type="text"
          aria-label="Coordinates of the target"
          aria-invalid={current?.problem !== undefined}
          aria-describedby={current?.problem && problemId}
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
          value={current?.text ?? shown}
          onChange={({ target }) => setDraft({ over: shown, text: target.value })}
          onBlur={accept}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && !isComposing(event)) accept()
            if (event.key === 'Escape') setDraft(undefined)
          }}
        />
      </label>
      {current?.problem && (
        <p id={problemId} className="target-problem" role="alert">
          {current.problem}
        </p>
      )}
    </>
  )
}

function sentenceOf(subject: Subject, found: Reach): string {
  if (found.reachable)
    return `${sumText(subject, 'v', found.terms, { most: Infinity })}.${lengthNote(subject, found.terms)}`
  const { dimension } = subject.units
  if (dimension <= 3) {
    return `$v$ is **out of reach**. It lies beyond the separating ${dimension === 2 ? 'line' : 'plane'}, and none of the vectors does.`
  }
  const normal = vectorText(found.normal, 2, 12)
  return `$v$ is **out of reach**. The direction ${normal} has a positive dot product with $v$, but with none of the vectors.`
}

/** One weight for each vector in use, as typed. */
function weightsOf(subject: Subject, found: Reach): number[] | undefined {
  if (!found.reachable) return undefined
  const weights = Array.from({ length: subject.units.size }, () => 0)
  for (const term of found.terms) weights[term.index] = typedWeight(subject, term)
  return weights
}

/** The target, with its weights or with the normal that shows it to be out of reach. */
export default function SpanReading({ values, onChange }: ReadingProps<TargetSettings>): ReactNode {
  const subject = usePicture((drawn) => drawn.subject)
  const { units } = subject
  const found = reachOfTarget(units, values)
  if (!found) {
    const most = counted(mostQuickToReach(units.dimension), 'vector')
    return <p className="reading">In this dimension it is worked out for up to {most}.</p>
  }
  return (
    <>
      <TargetField v={unitTarget(units.dimension, values)} onAccept={(target) => onChange({ target })} />
      <p
        className="reading"
        data-testid="span-reading"
        data-reachable={found.reachable}
        data-weights={weightsOf(subject, found)?.join()}
      >
        <Prose>{sentenceOf(subject, found)}</Prose>
      </p>
    </>
  )
}
