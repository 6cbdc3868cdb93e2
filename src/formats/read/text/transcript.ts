import { chooseMatrix } from '../core/doubts'
import { cannotFollow, skippedNote } from '../core/messages'
import { checkGrowth, MAX_FLAT_LIST, tooManyVectors } from '../core/sizeLimits'
import type { Reading, Row } from '../core/types'
import { lineBreaksOf } from './decode'

const PROMPT = /^ {0,8}(?:>{1,3}(?=\s|$)|julia>|octave:\d+>|In ?\[\d+\]:=?)/m
const CONTINUATION = /^(?: *\.\.\.(?::|(?= ))|\+(?= ))/
const NUMBER_PAIR = /(?<![\w.])\d[\d.]{0,30}(?:e[-+]?\d+)?[ \t,]+[-+]?\.?\d/
const SEVERAL_ROWS = /\d[;\n][\s.]{0,40}-?\d|[\])}],[\s.:]{0,40}[[({] ?-?\d/
const SIZE_QUERY = /^[^=]{0,12}=? *(?:print\()?(?:(?:size|dim|np\.shape)\(\w+\)|\w+\.shape|Dimensions\[\w+\])\)?\s*$/

/** A command, and the lines printed in answer to it. */
interface Answer {
  command: string
  lines: string[]
  /** Where `lines` start. */
  line: number
  /** The variable that the command shows. */
  name?: string
}

function answersIn(text: string): Answer[] {
  const answers: Answer[] = [{ command: '', lines: [], line: 1 }]
  let open = 0
  let line = 0
  for (const [source] of text.matchAll(/[^\n]+\n?|\n/g)) {
    if (++line > MAX_FLAT_LIST) throw tooManyVectors()
    if (open <= 0 && PROMPT.test(source)) {
      const name = /^\s*(?:print\(|disp\()?(\w+)/.exec(source.replace(PROMPT, ''))?.[1]
      checkGrowth(answers.push({ command: '', lines: [], line, name }), 0)
    } else if (open <= 0) {
      answers.at(-1)!.lines.push(source)
      continue
    }
    open = Math.max(0, open)
    for (const [, opener] of source.matchAll(/([([{])|[)\]}]/g)) open += opener ? 1 : -1
    answers.at(-1)!.command += source.replace(PROMPT, '').replace(CONTINUATION, '')
    answers.at(-1)!.line++
  }
  return answers
}

const pairsIn = ({ lines }: Answer): string[] => lines.filter((line) => NUMBER_PAIR.test(line))

/** One answer that is a matrix is the set. Failing that, each answer may be one of its vectors. */
function chooseAnswers(answers: Answer[], variable?: string): Answer[] {
  const printed = answers.filter(({ command }) => !SIZE_QUERY.test(command))
  const matrices = printed.filter((answer) => pairsIn(answer).length > 1)
  if (matrices.length === 0) return printed
  const matrix = chooseMatrix([...new Map(matrices.map((each) => [String(pairsIn(each)), each])).values()], variable)
  const change = `(?:^|;)\\s*${matrix.name}\\b(?:[^=;]{0,60}(?:=(?!=)|<-)|\\.(?:append|extend|insert|pop)\\()`
  const later = answers.slice(answers.indexOf(matrix) + 1).find(({ command }) => command.match(change))
  if (later) throw cannotFollow(later.line - 1, later.command)
  return [matrix]
}

/** Of a console transcript, keeps what was printed; or what was typed, if only that holds a set. */
export function withoutPrompts(source: string, { options, notes }: Reading): { text: string; name?: string } {
  // knitr marks each line of output as a comment.
  const text = /^(?!#[#>]|$)/m.test(source) ? source : source.replace(/^#[#>]/gm, '')
  if (!PROMPT.test(text)) return { text }
  const answers = answersIn(text)
  const chosen = chooseAnswers(answers, options.variable)
  const printed = chosen.flatMap(pairsIn)
  const typedRows = answers.some(({ command }) => SEVERAL_ROWS.test(command))
  const onlyResult = typedRows && printed.length < 2 && !SEVERAL_ROWS.test(printed[0] ?? '')
  const kept = new Set(onlyResult ? [] : chosen)
  const rowsOf = ({ line, lines }: Answer): Row[] => lines.map((cell, i) => ({ line: line + i, cells: [cell] }))
  const skipped = answers.filter((answer) => !kept.has(answer)).flatMap(rowsOf)
  notes.push(...skippedNote(skipped.filter(({ cells }) => /\d/.test(String(cells)))))
  const keptText = (answer: Answer): string =>
    (onlyResult || printed.length === 0 ? answer.command : lineBreaksOf(answer.command)) +
    (kept.has(answer) ? answer.lines.join('') : '\n'.repeat(answer.lines.length))
  return { text: answers.map(keptText).join(''), name: kept.size === 1 ? chosen[0].name : undefined }
}
