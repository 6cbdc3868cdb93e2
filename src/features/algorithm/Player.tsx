import { ChevronLeft, ChevronRight, Pause, Play, Square } from 'lucide-react'
import type { ReactNode } from 'react'
import { LINE } from '../../document/view'
import type { State } from '../../state/explorer'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { rowsOf } from '../../state/view'
import { basisText, cosineText, countText } from '../../ui/kit/format'
import { IconButton } from '../../ui/kit/IconButton'
import { Prose } from '../../ui/kit/Prose'
import { Swatch } from '../../ui/kit/Swatch'
import { useExplorer, useSelect, useShows, useView } from '../../ui/kit/useExplorer'
import { bestPositionSoFar, pauseAndStep, playerSlice, stopAndReveal, togglePlaying } from './playback'
import { basesOf, chosenPosition, rowsAt } from './table'

/** The speeds on offer, in lines a second. */
const SPEEDS = [0.5, 1, 2, 4, 16, 64]

/** A sentence on where the run stands. */
function progressText(state: State): string {
  const { view } = state
  const bases = basesOf(state)
  if (view.line >= LINE.measure) {
    return bases?.table.complete
      ? '**2.** Return the least $p̊_B$.'
      : '**2.** Not every basis is listed, so $cm$ may be less.'
  }
  if (!bases || !view.basis) return '**1.** For each basis $B$ in the set $P$ of unit vectors:'
  const rows = rowsOf(view.basis)
  const position = chosenPosition(bases, view)
  if (position < 0) return `${basisText(rows)} is not a basis of this set.`
  return `**1.** $B =$ ${basisText(rows, 6)}, ${countText(position + 1)} of ${countText(bases.table.count)}`
}

/** The buttons that play and step a run of Algorithm 1, with its progress and its best value so far. */
export function Player(): ReactNode {
  const explorer = useExplorer()
  const bases = useSelect(basesOf)
  const isPlaying = useView((view) => view.playback === 'playing')
  const line = useView((view) => view.line)
  const hasSingular = useView((view) => view.singular !== undefined)
  const { linesPerSecond } = useSelect(playerSlice.of)
  const isHidden = useSelect(isAnswerHidden)
  const best = useSelect(bestPositionSoFar)
  const showsBest = useShows('cosineVector')
  const progress = useSelect(progressText)
  const hasNoBasis = !bases?.table.count
  return (
    <div className="player">
      <div className="button-row">
        <button type="button" className="primary" disabled={hasNoBasis} onClick={() => togglePlaying(explorer)}>
          {isPlaying ? <Pause aria-hidden /> : <Play aria-hidden />} {isPlaying ? 'Pause' : 'Play'}
        </button>
        <IconButton
          icon={ChevronLeft}
          label="Step back"
          disabled={hasNoBasis}
          onClick={() => pauseAndStep(explorer, -1)}
        />
        <IconButton icon={ChevronRight} label="Step" disabled={hasNoBasis} onClick={() => pauseAndStep(explorer, 1)} />
        <IconButton
          icon={Square}
          label="Stop and show the result"
          disabled={line === LINE.none && !isHidden && !hasSingular}
          onClick={() => stopAndReveal(explorer)}
        />
        <select
          aria-label="Speed"
          value={linesPerSecond}
          onChange={({ target }) => playerSlice.update(explorer, { linesPerSecond: Number(target.value) })}
        >
          {SPEEDS.map((speed) => (
            <option key={speed} value={speed}>
              {speed}×
            </option>
          ))}
        </select>
      </div>
      <p className="run-progress" aria-live={isPlaying ? 'off' : 'polite'}>
        <span>
          <Prose>{progress}</Prose>
        </span>
        {bases && best >= 0 && showsBest && (
          <span data-testid="best-so-far">
            <Swatch shape="diamond" tone="worst" /> best {line < LINE.measure && 'so far '}
            <strong>{cosineText(bases.table.maxDot[best])}</strong> at {basisText(rowsAt(bases, best), 4)}
          </span>
        )}
      </p>
    </div>
  )
}
