import type { ReactNode } from 'react'
import { bestKnown } from '../../content/bestKnown'
import { shownResult } from '../../state/hiddenAnswer'
import { isResultStale, type Solved } from '../../state/result'
import { exampleOf } from '../../state/scenes'
import { toggleLayer } from '../../state/view'
import { Fold } from '../kit/Fold'
import { cosineText, counted, subsetsText } from '../kit/format'
import { Prose } from '../kit/Prose'
import { useExplorer, useSelect } from '../kit/useExplorer'
import { BestKnownMeter } from './BestKnownMeter'
import { cosineBounds, kindSentence, WHY_BOUNDS } from './wording'
import { WorstCaseCost } from './WorstCaseCost'

function ExampleFold(): ReactNode {
  const explorer = useExplorer()
  const example = useSelect(({ set }) => exampleOf(explorer, set))
  if (!example) return null
  return (
    <Fold name="example" title="This example">
      <p>
        <Prose linksTerms>{`**${example.title}.** ${example.why}`}</Prose>
      </p>
      {example.footnote && (
        <p className="muted">
          <Prose>{example.footnote}</Prose>
        </p>
      )}
    </Fold>
  )
}

/** How the solver's work compares with that of Algorithm 1, which the Algorithm tab shows. */
function workText({ analysis: { basesVisited }, used: { units } }: Solved): string {
  const subsets = `the ${subsetsText(units.size, units.dimension)} subsets of ${units.dimension} vectors`
  const work =
    basesVisited > 0
      ? `It examined ${counted(basesVisited, 'basis', 'bases')}, and skipped any that could not matter.`
      : ''
  return `${work} Algorithm 1 examines every basis among ${subsets}, so the Algorithm tab may list more.`
}

/** The value to more digits, and how it was found. */
function Method({ solved }: { solved: Solved }): ReactNode {
  const { analysis } = solved
  const { value, exact, method, spanning } = analysis
  return (
    <>
      <p>
        <Prose>
          {exact
            ? `To more digits, $cm =$ ${cosineText(value, Math.abs(value) < 1e-3 ? 4 : 10)}.`
            : `$cm$ lies between ${cosineBounds(analysis, 10).join(' and ')}. ${WHY_BOUNDS}`}
        </Prose>
      </p>
      <p>The solver’s method for this set: {method}.</p>
      {exact && spanning && (
        <p className="muted">
          <Prose>{workText(solved)}</Prose>
        </p>
      )}
    </>
  )
}

/** A button for the layer that explains a set which does not positively span, while that layer is off. */
function LayerInvitation(): ReactNode {
  const explorer = useExplorer()
  const layer = useSelect(({ set, view, registry }) =>
    registry.layers.find(({ name, invitation }) => invitation && set.dimension <= 3 && !view.layers.includes(name)),
  )
  if (!layer) return null
  return (
    <div className="button-row">
      <button type="button" className="outlined" onClick={() => toggleLayer(explorer, layer.name)}>
        {layer.invitation}
      </button>
    </div>
  )
}

/** The sentence on the kind of set, and the sections of the Result tab that fold away. */
export function ResultDetails(): ReactNode {
  const solved = useSelect(shownResult)
  const stale = useSelect(isResultStale)
  if (!solved) return <ExampleFold />
  const { exact, spanning } = solved.analysis
  return (
    <>
      <p data-stale={stale}>
        <Prose linksTerms>{kindSentence(solved)}</Prose>
      </p>
      {solved.analysis.kind === 'not-spanning' && <LayerInvitation />}
      <div className="folds" data-stale={stale}>
        <ExampleFold />
        {exact && bestKnown(solved.used.units) && (
          <Fold name="best" title="Best known value">
            <BestKnownMeter />
          </Fold>
        )}
        {exact && spanning && (
          <Fold name="cost" title="Cost">
            <WorstCaseCost solved={solved} />
          </Fold>
        )}
        <Fold name="method" title="Method">
          <Method solved={solved} />
        </Fold>
      </div>
    </>
  )
}
