// The words under an exported contour plot.
import type { Statement } from '../../../drawing/export/footer/withFooter'
import { counted } from '../../../ui/kit/format'
import { builtInObjective } from '../logic/objectives'
import type { DirectRun } from '../logic/run'
import { endingWord, numberText, pointText } from '../logic/wording'

/** Matches one line of a typed formula: up to 50 characters that end at a space, or else any 50. */
const FORMULA_LINE = /\S.{0,49}(?= |$)|\S.{49}/gu

/** The lines that name the objective. `setting` is the name of a built-in one, or a typed formula. */
function objectiveLines(setting: string | undefined): Statement[] {
  const builtIn = builtInObjective(setting)
  if (builtIn) return [`Direct search on $f =$ ${builtIn.formulas.inPlane}`]
  // A formula may hold line breaks and control characters, which neither SVG nor TeX takes within a text.
  const formula = (setting ?? '').replace(/[\s\p{Other}]+/gu, ' ').trim()
  const text = `Direct search on ${formula.includes('=') ? '' : 'f = '}${formula}`
  return Array.from(text.matchAll(FORMULA_LINE), ([line]) => ({ verbatim: line }))
}

function progressText({ pollsMade, ending }: DirectRun): string {
  if (pollsMade === 0) return 'At the start'
  const polls = counted(pollsMade, 'poll')
  return ending ? `${endingWord(ending)} after ${polls}` : `After ${polls}`
}

/** The lines that say what is minimised, and how far the search has got. */
export function captionOf(run: DirectRun, objective: string | undefined): Statement[] {
  const { value, delta } = run.currentPoll
  const valueText = value < Infinity ? `$f = ${numberText(value, 4)}$` : '$f$ is not finite'
  return [...objectiveLines(objective), `${progressText(run)}: ${valueText},  $Δ = ${numberText(delta)}$`]
}

/** The line in small type, with the start and the rules. */
export function setUpNote({ problem: { start, delta, opportunistic, doubling, turnSeed } }: DirectRun): string {
  const clauses = [
    `From $${pointText(start)}$ with $Δ = ${numberText(delta)}$`,
    opportunistic && 'first improvement taken',
    doubling && '$Δ$ doubled on success',
    turnSeed !== undefined && `set turned with seed ${turnSeed}`,
  ]
  return `${clauses.filter(Boolean).join('; ')}.`
}
