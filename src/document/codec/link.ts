// The link: a set and its view as the part of an address after the #. docs/links.md lists the keys.
import { evaluateExpression } from '../expression'
import { halfWidth } from '../formula/halfWidth'
import { withExplicitProducts } from '../formula/storedFormula'
import { rowAt, rowFromCells, type Row, type VectorSet } from '../vectorSet'
import { restoreView, type SavedView, type Setting, type StoredView, type ViewFormat } from '../view'
import {
  buildSetFields,
  cellsIn,
  checkVersion,
  restoreSet,
  ROW_FIELD_LIST,
  SET_FIELD_LIST,
  unequalLengths,
  type LinkPair,
} from './fields'

/** Browsers take more, but mail and chat programs cut long links. This is about 500 vectors in R³ at full precision. */
export const MAX_LINK_LENGTH = 32_000

/** The keys of a link, each with its value still encoded. */
export type LinkKeys = ReadonlyMap<string, string>

export interface Link {
  set?: VectorSet
  /** Absent if the link says nothing of the view. */
  view?: SavedView
  keys: LinkKeys
  warnings: string[]
}

/** The keys that hold the set, and the two that say how to read the link. */
const OWN_KEYS = [
  'format',
  'embed',
  'v',
  'rest',
  'typed',
  ...SET_FIELD_LIST.flatMap(([, { linkKeys }]) => linkKeys),
  ...ROW_FIELD_LIST.map(([, { linkKey }]) => linkKey),
]

/** Splits a link into its keys. URLSearchParams would turn the plus of 1e+21 into a space. */
export function splitKeys(fragment: string): LinkKeys {
  const parts = fragment.replace(/^#/, '').split('&').filter(Boolean)
  return new Map(parts.map((part) => [part.split('=', 1)[0], part.slice(part.indexOf('=') + 1)]))
}

export const isEmbedLink = (fragment: string): boolean => splitKeys(fragment).get('embed') === '1'

function decode(text: string): string {
  try {
    return halfWidth(decodeURIComponent(text))
  } catch {
    throw new Error('It has a broken % code, so it may have been cut short.')
  }
}

/** The decoded value of a key, if the link has it. */
export function textOfKey(keys: LinkKeys, key: string): string | undefined {
  const text = keys.get(key)
  if (text === undefined) return undefined
  // URLSearchParams writes a space as a plus. A plus on both sides of an operator shows that it made the link.
  const hasPlusForSpace = /\+(?:[-*]|%2[ABF]|%5E)\+/i.test(text)
  return decode(hasPlusForSpace ? text.replaceAll('+', ' ') : text)
}

/** Throws if the vectors cannot be read whole. Lesser damage becomes a warning. */
export function readLink(fragment: string, format: ViewFormat): Link {
  const keys = splitKeys(fragment)
  return { keys, set: readLinkedSet(keys), ...readLinkedView(keys, format) }
}

/** The view in a link, with a warning for each damaged setting and for a key that is not known. */
export function readLinkedView(keys: LinkKeys, format: ViewFormat): Pick<Link, 'view' | 'warnings'> {
  const stored: StoredView = {}
  for (const [name, { linkKey, fromLink }] of format.settings) {
    const text = textOfKey(keys, linkKey)
    if (text !== undefined) stored[name] = fromLink(text)
  }
  const { view, warnings } = restoreView(stored, format, 'link')
  const known = [...OWN_KEYS, ...format.featureKeys, ...format.settings.map(([, { linkKey }]) => linkKey)]
  const unknown = [...keys.keys()].find((key) => !known.includes(key))
  if (unknown !== undefined) warnings.push(`The link’s part “${unknown.slice(0, 30)}” was not understood.`)
  return { view: Object.keys(stored).length > 0 ? view : undefined, warnings }
}

/** The set in a link, if it has one. Throws if that cannot be read whole. */
export function readLinkedSet(keys: LinkKeys): VectorSet | undefined {
  if (keys.has('format')) checkVersion(Number(keys.get('format')))
  if (!keys.has('v')) return undefined
  const textOf = (key: string): string => decode(keys.get(key) ?? '')
  const rows = readCells(cellsIn(textOf('v')), cellsIn(textOf('rest')))
  for (const [name, { linkKey, fromLink }] of ROW_FIELD_LIST) {
    fromLink(textOf(linkKey), rows.length).forEach((value, row) => Object.assign(rows[row], { [name]: value }))
  }
  for (const entry of keys.get('typed')?.split(';') ?? []) restoreTyped(rows, entry)
  const fields = buildSetFields((_, { fromLink }) => fromLink(textOf))
  return restoreSet(rows, fields)
}

/** The rows whose coordinates are `shown`, followed by those in `rest` that a lower dimension hides. */
function readCells(shown: string[][], rest: string[][]): Row[] {
  if (rest.length > 0 && rest.length !== shown.length) {
    throw new Error(`“rest” has coordinates for ${rest.length} of the ${shown.length} vectors.`)
  }
  const unequal = shown.findIndex((cells) => cells.length !== shown[0].length)
  if (unequal >= 0) throw unequalLengths(unequal, shown[unequal].length, shown[0].length)
  return shown.map((cells, index) => {
    const explicit = [...cells, ...(rest[index] ?? [])].map((cell) => withExplicitProducts(cell))
    return rowFromCells(explicit, `Vector ${index + 1}`)
  })
}

/**
 * Gives a cell the formula that was typed in it, from an entry such as `5.3:1%2F3` for vector 5, coordinate 3. A formula
 * that no longer gives the cell's number, as after editing the link by hand, is dropped.
 */
function restoreTyped(rows: Row[], entry: string): void {
  const [, vector, coordinate, encoded] = /^(\d+)\.(\d+):(.+)$/.exec(entry) ?? []
  const row = rows[Number(vector) - 1]
  const column = Number(coordinate) - 1
  try {
    const text = withExplicitProducts(decode(encoded))
    // Browsers may differ in the last digit of a sine or a power.
    const agrees = Math.abs(evaluateExpression(text) - row.values[column]) <= 1e-15 * Math.abs(row.values[column])
    if (agrees) row.typed = row.typed?.with(column, text)
  } catch {
    // The number stands without its formula.
  }
}

/**
 * Encodes a text as the value of a key. Brackets and stars are encoded too, since they end a link in Markdown and in chat
 * programs. Half of a surrogate pair cannot be encoded, and becomes a question mark.
 */
export const encodeForLink = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, '?')).replace(
    /[()*!']/g,
    (character) => `%${character.charCodeAt(0).toString(16)}`,
  )

const joined = (pairs: LinkPair[]): string =>
  pairs
    .filter(([, value]) => value)
    .map((pair) => pair.join('='))
    .join('&')

function setPairs(set: VectorSet): LinkPair[] {
  const rows = Array.from({ length: set.size }, (_, index) => rowAt(set, index))
  const columns = (from: number, to: number): string =>
    from < to ? rows.map((row) => row.values.slice(from, to).join(',').replaceAll('e+', 'e')).join(';') : ''
  const typed = rows.flatMap((row, index) =>
    (row.typed ?? []).flatMap((text, column) => (text ? `${index + 1}.${column + 1}:${encodeForLink(text)}` : [])),
  )
  return [
    ['v', columns(0, set.dimension)],
    ['rest', columns(set.dimension, set.width)],
    ...SET_FIELD_LIST.flatMap(([name, { toLink }]) => toLink(set[name])),
    ...ROW_FIELD_LIST.map(([name, { linkKey, toLink }]): LinkPair => [linkKey, toLink(rows.map((row) => row[name]))]),
    ['typed', typed.join(';')],
  ]
}

/** The value of a setting as a link has it; empty if it has no value. */
export const settingText = ({ toLink = String }: Setting<unknown>, value: unknown): string =>
  value == null ? '' : toLink(value)

/** The keys for the settings of `view` that differ from their defaults. */
export function viewKeys(view: SavedView, format: ViewFormat): string {
  const pairs = format.settings.map(([name, setting]): LinkPair => {
    const text = settingText(setting, view[name])
    return [setting.linkKey, text === settingText(setting, setting.initial) ? '' : text]
  })
  return joined(pairs)
}

/** The key that leaves out the header, the editor and the row of tabs, for a frame in another page. */
export const EMBED_KEY = 'embed=1'

/** A link to the set, if one is given, with these further keys. Undefined if it would be too long. */
export function writeLink(set: VectorSet | undefined, ...furtherKeys: (string | undefined)[]): string | undefined {
  if (set && set.values.length * '0,'.length > MAX_LINK_LENGTH) return undefined
  const link = [set && joined(setPairs(set)), ...furtherKeys].filter(Boolean).join('&')
  return link.length <= MAX_LINK_LENGTH ? link : undefined
}
