import { useEffect, useState, type ReactNode } from 'react'
import { usedSet } from '../../document/usedSet'
import { cancelAll, watch, type State } from '../../state/explorer'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { capDirection } from '../../state/picture'
import { currentResult } from '../../state/result'
import type { Cancel } from '../../worker/LatestRunner'
import { useExplorer, useSelect } from '../kit/useExplorer'
import { spokenResult, spokenScene, spokenSet } from './wording'

/** The wait before anything is said. It is long enough for quick key presses to count as one edit. */
const PAUSE_MS = 350

const HIDDEN = 'The answer is hidden.'

interface Announcement {
  result: string
  scene: string
}

function wordsFor(state: State): Announcement {
  if (isAnswerHidden(state)) return { result: HIDDEN, scene: HIDDEN }
  const { slow, halted } = state.result
  const solved = currentResult(state)
  // An interval that is still tightening would be read out again and again.
  if (solved && !slow) return { result: spokenResult(solved), scene: spokenScene(solved, capDirection(state)) }
  return { result: halted ? '' : 'Computing.', scene: 'There is no result yet.' }
}

/** For screen readers: says the result when an edit ends, and keeps a description of the scene in words. */
export function Announcer(): ReactNode {
  const explorer = useExplorer()
  const [words, setWords] = useState<Announcement>({ result: '', scene: '' })
  useEffect(() => {
    let cancelPause: Cancel | undefined
    function speak(): void {
      const state = explorer.getState()
      if (!state.view.moving) setWords(wordsFor(state))
    }
    function speakSoon(): void {
      if (explorer.getState().view.moving) return
      cancelPause?.()
      cancelPause = explorer.ports.clock.after(PAUSE_MS, speak)
    }
    // A slow solver's reports are not watched. They come faster than the pause, so nothing would ever be said.
    const inputs = (state: State): unknown[] => [state.result.slow || state.result, state.view, isAnswerHidden(state)]
    speakSoon()
    return cancelAll(watch(explorer, inputs, speakSoon), () => cancelPause?.())
  }, [explorer])
  // Once the answer is hidden, the sentences that state it are replaced at once, without waiting for the pause.
  const hiddenScene = useSelect((state) => isAnswerHidden(state) && `${spokenSet(usedSet(state.set).units)} ${HIDDEN}`)
  return (
    <div className="unseen">
      <p role="status" data-testid="announcement">
        {hiddenScene ? HIDDEN : words.result}
      </p>
      <p id="scene-description">{hiddenScene || words.scene}</p>
    </div>
  )
}
