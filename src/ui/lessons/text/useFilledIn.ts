import { useEffect, useSyncExternalStore } from 'react'
import { useBases, watchBases } from '../../../state/basesStore'
import { useRun } from '../../../state/directRun'
import { currentSet } from '../../../state/documentStore'
import { usePicture } from '../../../state/pictureStore'
import { useResult } from '../../../state/resultStore'
import { useView } from '../../../state/viewStore'
import { filledIn, needsTable, type Facts } from './placeholders'

/** Calls `listener` whenever the scene, or what is known of it, may have changed. */
export function followScene(listener: () => void): () => void {
  const stops = [usePicture, useResult, useView, useBases, useRun].map((store) => store.subscribe(listener))
  return () => stops.forEach((stop) => stop())
}

export function currentFacts(): Facts {
  const { solved, slow } = useResult.getState()
  const { bases } = useBases.getState()
  const { moving } = useView.getState()
  // In a drag the last answer stands for the frame that the next one takes, as it does in the headline.
  const holds = (source: unknown): boolean => source === currentSet() || (moving && !slow)
  const { run } = useRun.getState()
  return {
    run: run?.busy ? undefined : run,
    subject: usePicture.getState().subject,
    analysis: solved?.analysis.exact && holds(solved.source) ? solved.analysis : undefined,
    table: bases?.table.complete && holds(bases.source) ? bases.table : undefined,
  }
}

/** `text` with its placeholders following the scene. */
export function useFilledIn(text: string): string {
  const withTable = needsTable(text)
  useEffect(() => (withTable ? watchBases() : undefined), [withTable])
  return useSyncExternalStore(followScene, () => filledIn(text, currentFacts()))
}
