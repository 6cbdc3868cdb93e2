import type { ReactNode } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { Prose } from '../../ui/kit/Prose'
import { useExplorer, useSelect, useView } from '../../ui/kit/useExplorer'
import { Field, readDelta, readStart, readWholeNumber } from './Field'
import { DEFAULT_DELTA, DIRECT_RULES, directSettings, setDirectSettings, type DirectRule } from './logic/settings'
import { startOf } from './logic/setUp'

const DEFAULT_SEED = 1

const RULE_TITLES = { first: 'Stop polling at the first improvement', double: 'Double Δ after a success' }

/** The option to rotate the set at random before each poll, with the seed of the rotations. */
export function TurnOption(): ReactNode {
  const explorer = useExplorer()
  const seed = useView((view) => directSettings(view).turn)
  return (
    <div className="button-row">
      <label className="check">
        <input
          type="checkbox"
          checked={seed !== undefined}
          onChange={({ target }) => setDirectSettings(explorer, { turn: target.checked ? DEFAULT_SEED : undefined })}
        />
        Turn the set at each poll
      </label>
      {seed !== undefined && (
        <Field
          name="Seed"
          label="Seed"
          className="seed"
          value={String(seed)}
          onEnter={(text) => setDirectSettings(explorer, { turn: readWholeNumber(text) })}
        />
      )}
      {seed !== undefined && (
        <p className="muted">
          <Prose>In the picture of the set, the vectors stay still and $−∇f$ turns instead.</Prose>
        </p>
      )}
    </div>
  )
}

/** The form for the starting point, the first Δ and the optional rules. */
export function Options(): ReactNode {
  const explorer = useExplorer()
  const dimension = useSelect(({ set }) => set.dimension)
  const settings = useView(useShallow(directSettings))
  const { start, delta = DEFAULT_DELTA, rules = [] } = settings

  function toggleRule(toggled: DirectRule): void {
    const isOnAfterwards = (rule: DirectRule): boolean =>
      rule === toggled ? !rules.includes(rule) : rules.includes(rule)
    setDirectSettings(explorer, { rules: DIRECT_RULES.filter(isOnAfterwards) })
  }

  return (
    <section className="direct-options" aria-label="Start and options">
      <div className="button-row">
        <Field
          name="Start"
          label="Start"
          className="start"
          value={startOf(settings, dimension).join(', ')}
          onEnter={(text) => setDirectSettings(explorer, { start: readStart(text, dimension) })}
        />
        <Field
          name="First Δ"
          label={
            <span>
              <Prose>First $Δ$</Prose>
            </span>
          }
          className="first-delta"
          value={String(delta)}
          onEnter={(text) => setDirectSettings(explorer, { delta: readDelta(text) })}
        />
      </div>
      {start && start.length !== dimension && (
        <p className="muted">
          The start was given in {start.length} dimensions, so it has been{' '}
          {start.length < dimension ? 'filled out' : 'cut'} to {dimension}.
        </p>
      )}
      {DIRECT_RULES.map((rule) => (
        <label key={rule} className="check">
          <input type="checkbox" checked={rules.includes(rule)} onChange={() => toggleRule(rule)} />
          {RULE_TITLES[rule]}
        </label>
      ))}
      <TurnOption />
    </section>
  )
}
