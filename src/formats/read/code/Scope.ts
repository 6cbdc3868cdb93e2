// The variables of a script. What cannot be followed spoils every variable that it may change, and a set that is made
// of a spoilt one is refused.
import { checkGrowth } from '../core/sizeLimits'
import { isCell, isMatrix, type Value } from './values'

/** A statement's value, or a word or a list in the prose. */
export interface Item {
  value: Value
  line: number
  start: number
  /** The `d1` of `d1 = …` or `d1: …`. */
  name?: string
  /** True if words stand before it on its line. */
  inProse?: boolean
  /** The variables that it was made from, other than numbers. */
  sources: Item[]
  /** True once it has gone into another matrix. */
  isSpent?: boolean
  spoiltBy?: Error
  /** For a piece such as `D(:, 1) = …`, the variable that it belongs to. */
  whole?: Item
  /** The loop, condition or function around it. */
  block?: { isLoop: boolean; indent: number }
}

export class Scope {
  readonly items: Item[] = []
  readonly variables = new Map<string, Item>()
  /** In Python two names may share their numbers. Any matrix that was read, or made of another, may be such a one. */
  readonly shared = new Set<Item>()
  /** What the present statement has read. */
  sources: Item[] = []

  read(name: string): Value {
    const item = this.variables.get(name)!
    const value = item.spoiltBy ?? item.value
    if (!isCell(value)) this.sources.push(item)
    return isMatrix(value) ? { ...value, origin: 'named', name: undefined } : value
  }

  /** A matrix uses up what it is built of, and any value uses up the one that it replaces. */
  add(item: Item, replaced?: Item): void {
    const { value, sources } = item
    const usesAll = isMatrix(value) && !value.flat && (value.origin !== 'computed' || sources.includes(replaced!))
    for (const source of sources) source.isSpent ||= usesAll || source === replaced
    if (sources.length > 0 && !isCell(value)) this.shared.add(item)
    checkGrowth(this.items.push(item) / 2, 0)
  }

  /** The variable of this name, or else a new one that stands for `error`. */
  declare(name: string, error: Error): Item {
    if (!this.variables.has(name)) this.variables.set(name, { value: error, line: 0, start: 0, sources: [] })
    return this.variables.get(name)!
  }

  /** In Python a change in place reaches what may share the numbers, such as the matrix that a loop runs over. */
  spoilShared(name: string, error: Error, inBlock: boolean): void {
    if (this.variables.has(name) ? !this.shared.has(this.variables.get(name)!) : !inBlock) return
    for (const item of this.shared) item.spoiltBy ??= error
    this.shared.clear()
  }

  /** The variables that a piece of code names. Loading a file may set any. */
  namesIn(code: string): string[] {
    if (/^load\b/.test(code)) return [...this.variables.keys()]
    const names = code.match(/[\p{L}_][\p{L}\p{N}_]*(?:\.\w+)*/gu) ?? []
    const prefixes = names.flatMap((name) => [name, name.split('.')[0], name.replace(/\.\w+$/, '')])
    return prefixes.filter((name) => this.variables.has(name))
  }
}
