import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { withAdded } from '../../document/setEdits'
import { addNegatives, addNegativeSum, addRandom, normaliseAll } from '../../document/setTools'
import type { VectorSet } from '../../document/vectorSet'
import { editWith } from '../../state/edits'
import type { Explorer } from '../../state/explorer'
import { currentSubject } from '../../state/picture'
import { currentResult } from '../../state/result'
import { setView } from '../../state/view'
import { countText } from '../kit/format'
import { Menu } from '../kit/Menu'
import { Prose } from '../kit/Prose'
import { useExplorer, useSelect } from '../kit/useExplorer'
import { IndependenceNote } from './IndependenceNote'
import { VectorTable } from './VectorTable'

function addWorstDirection(set: VectorSet, explorer: Explorer): VectorSet {
  const { solution, answerHidden } = currentSubject(explorer)
  if (answerHidden) throw new Error('u* is hidden. Reveal the answer first.')
  if (!solution || !currentResult(explorer.getState())) throw new Error('u* is not known yet.')
  return withAdded(set, [{ values: solution.u }])
}

const TOOLS: [label: string, (set: VectorSet, explorer: Explorer) => VectorSet][] = [
  ['Normalise all', normaliseAll],
  ['Add all negatives', addNegatives],
  ['Add the negative sum', addNegativeSum],
  ['Add $u^*$ as a new vector', addWorstDirection],
]

function addVector(explorer: Explorer): void {
  editWith(explorer, addRandom)
  setView(explorer, { selected: explorer.getState().set.size - 1 })
}

/** The table of the set's vectors, with the buttons that add to it. */
export function Editor(): ReactNode {
  const explorer = useExplorer()
  const heading = useSelect(({ set }) => `${countText(set.size)} in $R^{${set.dimension}}$`)
  return (
    <section className="editor" aria-label="Vectors">
      <h2>
        Vectors{' '}
        <small>
          <Prose>{heading}</Prose>
        </small>
      </h2>
      <VectorTable />
      <div className="button-row">
        <button type="button" onClick={() => addVector(explorer)}>
          <Plus aria-hidden /> Add
        </button>
        <Menu label="Tools">
          {TOOLS.map(([label, tool]) => (
            <button
              type="button"
              key={label}
              aria-label={label.replace(/[$^]/g, '')}
              onClick={() => editWith(explorer, (set) => tool(set, explorer))}
            >
              <span>
                <Prose>{label}</Prose>
              </span>
            </button>
          ))}
        </Menu>
      </div>
      <IndependenceNote />
    </section>
  )
}
