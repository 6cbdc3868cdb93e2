import { AMBIGUOUS } from '../formats/read/parseVectors'
import { readSet } from '../formats/read/readSet'
import { isSpanningUndecided } from '../math/interval'
import { classifyUnitSet } from '../math/solver/classify'
import { solveUnitSet } from '../math/solver/cosineMeasure'
import type { SolveProgress } from '../math/types'
import { toUnitSet } from '../math/unitSet'
import type { SolveCommand } from './arguments'
import { progressLine, report, type Outcome } from './report'

const QUIET_MS = 3000

/** Says once, if the run takes a while, how long it may go on. */
function announcer(timeLimitMs: number | undefined, note: (text: string) => void): () => void {
  let due = performance.now() + QUIET_MS
  return () => {
    if (performance.now() < due) return
    due = Infinity
    note(
      timeLimitMs
        ? `Still working, for at most ${timeLimitMs / 1000} s in all (--time-limit).`
        : 'Still working, with no time limit.',
    )
  }
}

/** The text to print for the vectors in `input`. `status` replaces the last line of a terminal, if there is one. */
export function solve(
  input: Uint8Array,
  { json, reading, solving }: SolveCommand,
  note: (text: string) => void,
  status?: (line: string) => void,
): string {
  const { vectors, notes, ambiguous, suggestedOmissions, droppedRowNumbers } = readSet(input, reading)
  for (const text of notes) note(text)
  if (droppedRowNumbers) note('To read the row numbers as data, add --keep-first-column.')
  for (const column of suggestedOmissions) note(`To leave column ${column + 1} out, add --omit-column ${column + 1}.`)
  if (ambiguous) throw new Error(`${AMBIGUOUS} Add --rows or --columns.`)

  const set = toUnitSet(vectors)
  const announce = announcer(solving.timeLimitMs, note)
  const onProgress = ({ lowerBound, best }: SolveProgress): void => {
    announce()
    if (best) status?.(progressLine({ lowerBound, value: best.value }))
  }
  const result = solveUnitSet(set, { ...solving, onProgress })
  if (!result.exact)
    note('The time limit ended the search, so cm is only known to lie between two bounds. Raise it with --time-limit.')
  const kind = isSpanningUndecided(result) ? undefined : classifyUnitSet(set, result.spanning).kind
  const outcome: Outcome = { ...result, kind }
  return json ? `${JSON.stringify(outcome)}\n` : report(outcome, vectors.length)
}
