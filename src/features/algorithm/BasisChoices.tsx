import type { ReactNode } from 'react'
import type { Explorer } from '../../state/explorer'
import { basisText, countText } from '../../ui/kit/format'
import { useExplorer, useSelect, useView } from '../../ui/kit/useExplorer'
import { chooseBasis, chooseSingular } from './playback'
import { basesOf, chosenPosition, chosenSingularRank, rowsAt, singularRowsAt } from './table'

const MAX_BUTTONS = 60

interface ChoicesProps {
  name: string
  invitation: string
  testId: string
  count: number
  /** The place of the chosen subset, and the rows of the subset at a place. */
  chosen: number
  rowsAt: (place: number) => number[]
  onChoose: (explorer: Explorer, rows: number[]) => void
}

function Choices({ name, invitation, testId, count, chosen, rowsAt, onChoose }: ChoicesProps): ReactNode {
  const explorer = useExplorer()
  return (
    <div className="button-row subset-choices" role="group" aria-label={name}>
      <span className="muted">{invitation}</span>
      {Array.from({ length: Math.min(count, MAX_BUTTONS) }, (_, place) => (
        <button
          type="button"
          key={place}
          className="outlined"
          data-testid={testId}
          aria-pressed={place === chosen}
          onClick={() => onChoose(explorer, rowsAt(place))}
        >
          {basisText(rowsAt(place), 6)}
        </button>
      ))}
      {count > MAX_BUTTONS && <span className="muted">and at least {countText(count - MAX_BUTTONS)} more</span>}
    </div>
  )
}

/** A button for each basis, with no values. It is for a lesson that is not about γ_B, u_B and p̊_B. */
export function BasisChoices(): ReactNode {
  const bases = useSelect(basesOf)
  const basis = useView((view) => view.basis)
  if (!bases) return null
  const { count } = bases.table
  return (
    <Choices
      name="Bases"
      invitation={count > 0 ? 'Choose a basis to see it:' : 'This set contains no basis.'}
      testId="basis-row"
      count={count}
      chosen={chosenPosition(bases, { basis })}
      rowsAt={(position) => rowsAt(bases, position)}
      onChoose={chooseBasis}
    />
  )
}

/** A button for each subset that is no basis, if there is any. */
export function SingularChoices(): ReactNode {
  const bases = useSelect(basesOf)
  const singular = useView((view) => view.singular)
  if (!bases?.singular.length) return null
  return (
    <Choices
      name="Singular subsets"
      invitation="These are not bases:"
      testId="singular-row"
      count={bases.singular.length}
      chosen={chosenSingularRank(bases, { singular })}
      rowsAt={(rank) => singularRowsAt(bases, rank)}
      onChoose={chooseSingular}
    />
  )
}
