import { parseArgs } from 'node:util'
import { messageOf } from '../document/messageOf'
import { quote } from '../formats/read/messages'
import type { ParseOptions } from '../formats/read/types'
import type { CosineMeasureOptions } from '../math/types'

export const DEFAULT_PORT = 3015
export const DEFAULT_TIME_LIMIT_SECONDS = 60

export const HELP = `Usage:
  cosine-measure [--port N]        Serve the explorer on 127.0.0.1 and print its address.
  cosine-measure FILE [options]    Print the cosine measure of the vectors in FILE.
                                   With - as FILE, read standard input.

FILE may be CSV, plain columns, JSON, LaTeX, Markdown, a list of tuples, or the source or
output of MATLAB, NumPy, pandas, Julia, R or Mathematica. Notes go to standard error.

Options for the explorer:
  --port N               The port; 0 picks a free one. Default: ${DEFAULT_PORT}, or a free one if that is busy.

Options for a file:
  --json                 Print the result as JSON, with indices from 0.
  --rows, --columns      Say which are the vectors. A square matrix needs one of these.
  --omit-column N        Leave out the Nth column of numbers, such as weights. May be repeated.
  --keep-first-column    Read a first column that counts 1, 2, 3... as data.
  --add-negatives        Add the negative of each vector.
  --method NAME          auto (the default) or enumeration (Algorithm 1 over every basis).
  --time-limit SECONDS   Then stop and report an upper bound. Default: ${DEFAULT_TIME_LIMIT_SECONDS}; 0 for no limit.

  -h, --help             Show this text.
  -v, --version          Show the version.

Example:
  echo "(1, 0), (0, 1), (-1, -1)" | cosine-measure -
`

export interface SolveCommand {
  action: 'solve'
  file: string
  json: boolean
  reading: ParseOptions
  solving: CosineMeasureOptions
}

export type Command = { action: 'help' } | { action: 'version' } | { action: 'serve'; port?: number } | SolveCommand

export class UsageError extends Error {}

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  port: { type: 'string' },
  json: { type: 'boolean' },
  rows: { type: 'boolean' },
  columns: { type: 'boolean' },
  'omit-column': { type: 'string', multiple: true },
  'keep-first-column': { type: 'boolean' },
  'add-negatives': { type: 'boolean' },
  method: { type: 'string' },
  'time-limit': { type: 'string' },
} as const

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    // After its first sentence, Node's message goes into details of its own parser.
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0]}.`)
  }
}

function wholeNumber(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
  const range = most === Infinity ? `from ${least} up` : `from ${least} to ${most}`
  throw new UsageError(`${flag} takes a whole number ${range}, not ${quote(text)}.`)
}

function timeLimitMs(text = String(DEFAULT_TIME_LIMIT_SECONDS)): number | undefined {
  const seconds = text.trim() === '' ? NaN : Number(text)
  if (!(seconds >= 0)) throw new UsageError(`--time-limit takes a number of seconds, not ${quote(text)}.`)
  return seconds === 0 ? undefined : 1000 * seconds
}

export function parseCommand(args: string[]): Command {
  const { values, positionals } = parseFlags(args)
  if (values.help) return { action: 'help' }
  if (values.version) return { action: 'version' }
  if (positionals.length > 1) throw new UsageError(`Give one file, not ${positionals.length}.`)
  if (positionals.length === 0) {
    const forFile = Object.keys(values).find((flag) => flag !== 'port')
    if (forFile) throw new UsageError(`--${forFile} needs a file, or - for standard input.`)
    return {
      action: 'serve',
      port: values.port === undefined ? undefined : wholeNumber('--port', values.port, 0, 65535),
    }
  }

  const { method = 'auto' } = values
  if (values.port !== undefined) throw new UsageError('--port is for the explorer and does not go with a file.')
  if (values.rows && values.columns) throw new UsageError('Give --rows or --columns, not both.')
  if (method !== 'auto' && method !== 'enumeration')
    throw new UsageError(`--method is auto or enumeration, not ${quote(method)}.`)
  return {
    action: 'solve',
    file: positionals[0],
    json: values.json ?? false,
    reading: {
      vectorsIn: values.rows ? 'rows' : values.columns ? 'columns' : undefined,
      omitColumns: values['omit-column']?.map((text) => wholeNumber('--omit-column', text, 1, Infinity) - 1),
      keepFirstColumn: values['keep-first-column'],
      addNegatives: values['add-negatives'],
    },
    solving: { method, timeLimitMs: timeLimitMs(values['time-limit']) },
  }
}
