import { useState, type KeyboardEvent, type ReactNode } from 'react'
import { halfWidth } from '../../document/formula/halfWidth'
import { searchRefusal } from '../../math/search/searchLimits'
import { isComposing } from '../../ui/kit/keyboard'
import { Prose } from '../../ui/kit/Prose'
import { useExplorer, useSelect } from '../../ui/kit/useExplorer'
import { BestSetSearch, searchSlice } from './search'

/** The form suggests the size of the set on show, but no more than this. */
const MAX_SUGGESTED_SIZE = 100

/** The number in a text, or NaN. Full-width digits, as in １２, are read too. */
const numberIn = (text: string): number => (text.trim() ? Number(halfWidth(text)) : NaN)

/**
 * A field for a number, which the keys ↑ and ↓ change by 1. It is a text field, because a browser's own number field
 * may drop digits that are typed with an input method, as for Japanese.
 */
function NumberInput({ text, onChange }: { text: string; onChange: (text: string) => void }): ReactNode {
  const number = numberIn(text)
  const value = Number.isFinite(number) ? number : undefined
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key]
    if (!step || isComposing(event)) return
    event.preventDefault()
    onChange(String(Math.round(value ?? 0) + step))
  }
  return (
    <input
      type="text"
      role="spinbutton"
      inputMode="decimal"
      enterKeyHint="go"
      autoComplete="off"
      aria-valuenow={value}
      value={text}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={onKeyDown}
    />
  )
}

const FIELD_LABELS = { dimension: 'Dimension $n$', size: 'Vectors $s$', seconds: 'Seconds', seed: 'Seed' }
type FieldName = keyof typeof FIELD_LABELS

/** A sentence on what is wrong with the time or the seed, or undefined if both can be used. */
function timeOrSeedProblem(seconds: number, seed: number): string | undefined {
  if (!Number.isFinite(seconds) || seconds <= 0) return 'The time must be a positive number of seconds.'
  if (!Number.isInteger(seed)) return 'The seed must be a whole number.'
  return undefined
}

/** The form for a search from scratch. It is no <form> element, since a sandboxed frame may not submit one. */
export function FindForm(): ReactNode {
  const explorer = useExplorer()
  const running = useSelect((state) => searchSlice.of(state).running)
  const suggestedDimension = useSelect(({ set }) => set.dimension)
  const suggestedSize = useSelect(({ set }) => Math.max(set.dimension + 1, Math.min(set.size, MAX_SUGGESTED_SIZE)))
  // A field follows the current set until it is typed in.
  const [typed, setTyped] = useState<Partial<Record<FieldName, string>>>({})
  const texts = {
    dimension: String(suggestedDimension),
    size: String(suggestedSize),
    seconds: '10',
    seed: '1',
    ...typed,
  }
  const [positiveBasis, setPositiveBasis] = useState(false)
  const dimension = numberIn(texts.dimension)
  const size = numberIn(texts.size)
  const seconds = numberIn(texts.seconds)
  const seed = numberIn(texts.seed)
  const problem = searchRefusal({ dimension, size, positiveBasis }) ?? timeOrSeedProblem(seconds, seed)

  const canStart = !running && problem === undefined

  function start(): void {
    explorer.service(BestSetSearch).findBest({ dimension, size, positiveBasis, seed, timeLimitMs: 1000 * seconds })
  }

  function startOnEnter(event: KeyboardEvent): void {
    const isInField = event.target instanceof HTMLInputElement
    if (event.key === 'Enter' && isInField && !isComposing(event) && canStart) start()
  }

  return (
    <div className="search-form" onKeyDown={startOnEnter}>
      <div className="fields">
        {(Object.keys(FIELD_LABELS) as FieldName[]).map((field) => (
          <label key={field} title={field === 'seed' ? 'Another seed gives other random starting sets.' : undefined}>
            <span>
              <Prose>{FIELD_LABELS[field]}</Prose>
            </span>
            <NumberInput text={texts[field]} onChange={(text) => setTyped({ ...typed, [field]: text })} />
          </label>
        ))}
      </div>
      <div className="button-row">
        <button type="button" className="primary" disabled={!canStart} onClick={start}>
          Find the best
        </button>
        <label className="check">
          <input type="checkbox" checked={positiveBasis} onChange={({ target }) => setPositiveBasis(target.checked)} />
          Positive bases only
        </label>
      </div>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
    </div>
  )
}
