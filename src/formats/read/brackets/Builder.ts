import { messageOf } from '../../../document/messageOf'
import { createPacker } from '../cells'
import { quote } from '../messages'
import { checkGrowth, MAX_NESTING, MAX_SIDE, tooManyVectors } from '../sizeLimits'
import { splitSpaces } from '../splitSpaces'
import { ELIDED } from '../text/clean'
import { fromCells, notEvaluated, scaled } from './algebra'
import { valueOfList } from './calls'
import { calleeOf, splitFactor } from './openers'
import { Scope } from './Scope'
import { applySuffixes, type Suffixes } from './suffixes'
import { isBlock, isCell, type Item, type List, type Value } from './types'

const ELLIPSIS = /(?<!\p{L}{3} ?\.*)\.\.\.|(?<!\p{L}{3} ?)…|[⋮⋱⋯]/u
const RANGE = /^(-?\d{1,3}):(-?\d{1,3})$/
/** Functions that build a larger matrix, so that to skip them would be to lose vectors. */
const EXTENDS =
  /(?:^|\.)(?:[cr]_|[hvd]?stack|\w*cat|concat\w*|block|bmat|[cr]bind|append|extend|insert|push|Join|Append(?:To)?)$/
const FILLER = /^(?:[-\s.:"'&*|]*|and)$/
/** Past this many, the text is not a set with a little else around it. */
const MAX_FAILURES = 1000
/** Reshaping holds several copies of the list. */
const MAX_FLAT_LIST = 5_000_000

interface OpenList extends List {
  depth: number
  key?: string
  factor?: string
  prose?: string
  rowEnded: boolean
  innerLists: number
  parent?: OpenList
}

/** Turns what the scanner meets into values. Each list is worked out as it closes, so no tree is kept. */
export class Builder {
  /** What stands outside all brackets: lists, numbers that were given names, and stray text. */
  readonly items: Item[] = []
  readonly scope = new Scope()
  list?: OpenList
  line = 1
  /** The name for the next value. */
  key?: string
  private failures = 0
  private hasBareItem = false
  private readonly pack = createPacker()

  /** Takes the text between two marks of punctuation. */
  addText(source: string): void {
    const text = source.trim()
    if (text === '') return
    const { list, key, line, scope } = this
    if (text.includes('...') || /[…⋮⋱⋯]/.test(text)) {
      const dots = ELLIPSIS.exec(text.slice(0, 10_000))
      if (dots) throw new Error(`Line ${line}: ${quote(dots[0])} ${ELIDED}`)
    }
    if (!list && key === undefined) return this.add(text, line)
    // In Mathematica's {2 Sqrt[2], 1} a space is a product, not a separator.
    const spaced = list && key === undefined && (list.opener === '[' || !list.hasComma) && /\s/.test(text)
    for (const cell of spaced ? splitSpaces(text, true) : [text]) {
      if (list && cell.includes(':') && this.addRange(cell, list)) continue
      this.add(scope.lookUp(cell) ?? this.pack(scope.resolve(cell)), line)
    }
  }

  /** R writes neighbouring whole numbers as a range, even in the size of a matrix. */
  private addRange(text: string, { opener, callee }: List): boolean {
    const [from, to] = (RANGE.exec(text) ?? []).slice(1).map(Number)
    if (from === undefined || opener !== '(') return false
    const cells = Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => from + i * Math.sign(to - from))
    const range = fromCells([cells], this.line)
    this.scope.charge(range)
    for (const value of callee === 'c' ? cells : [range]) this.add(value, this.line)
    return true
  }

  addString(text: string): void {
    if (text === '…') this.addText(text)
    this.add(this.pack(text.trim()), this.line)
  }

  endRow(): void {
    if (this.list) this.list.rowEnded = true
  }

  open(opener: string, source: string, startsLine: boolean): void {
    const { list: parent, line } = this
    const depth = (parent?.depth ?? 0) + 1
    if (depth > MAX_NESTING)
      throw new Error(`Line ${line}: the brackets are nested too deeply (the limit is ${MAX_NESTING}).`)
    const isItem = startsLine && !parent
    // Below items that have no bullets, a dash is a sign.
    const before = isItem && !this.hasBareItem && /^\s*- +$/.test(source) ? '' : source
    this.hasBareItem ||= isItem && source.trim() === ''
    const name = opener === '{' ? '' : calleeOf(before)
    const { rest, factor } = splitFactor(before.slice(0, before.length - name.length), !parent, parent?.opener === '[')
    if (parent) this.addText(rest)
    const callee = name.replace(/\{.*/, '')
    const prose = parent ? undefined : rest.trim()
    const { key } = this
    this.key = undefined
    // prettier-ignore
    this.list = {
      opener, callee, line, depth, parent, key, factor, prose,
      values: [], rowStarts: [], hasComma: false, rowEnded: true, innerLists: 0,
    }
  }

  close(suffixes: Suffixes): void {
    const list = this.list!
    const value = this.evaluate(list, suffixes)
    if (isBlock(value) && value.constant) this.scope.charge(value)
    this.list = list.parent
    this.key = list.key
    if (this.list) checkGrowth(++this.list.innerLists, 0)
    this.add(value, list.line, list.prose)
  }

  private evaluate(list: OpenList, suffixes: Suffixes): Value {
    const { resolve } = this.scope
    try {
      const block = valueOfList(list)
      return applySuffixes(list.factor ? scaled(block, '*', resolve(list.factor)) : block, suffixes, resolve)
    } catch (error) {
      if (++this.failures > MAX_FAILURES) throw error
      const holdsList = list.values.some((value) => isBlock(value) && value.rows[0].cells.length > 1)
      const joins = EXTENDS.test(list.callee) && (holdsList || (list.key !== undefined && this.scope.usedMatrix))
      const isMatrix = joins || (holdsList && list.callee === '')
      return { error: messageOf(error), callee: list.callee, isMatrix }
    }
  }

  private add(value: Value, line: number, prose?: string): void {
    const { list, key } = this
    this.key = undefined
    if (!list) {
      if (key !== undefined && this.scope.isPartOfMatrix(key)) throw notEvaluated(line, `${key} = …`)
      if (key !== undefined && isCell(value) && this.scope.combinesLists(String(value)))
        throw notEvaluated(line, String(value))
      this.scope.finish(key, value)
      const isFiller = isCell(value) && key === undefined && FILLER.test(String(value))
      if (!isFiller) checkGrowth(this.items.push({ value, line, key, prose }), 0)
      return
    }
    const { values, rowStarts } = list
    if (list.rowEnded) checkGrowth(rowStarts.push({ index: values.length, line }), 0)
    list.rowEnded = false
    if (key !== undefined) (list.keys ??= new Map()).set(values.length, key)
    const rowLength = values.push(value) - rowStarts[rowStarts.length - 1].index
    // A flat list may hold a whole matrix, as in R, but only as the argument of a function.
    if (rowLength > MAX_SIDE && (!list.parent?.callee || list.keys)) throw tooManyVectors()
    if (rowLength > MAX_FLAT_LIST)
      throw new Error('One flat list has more numbers than the limit of 5 million. Use CSV.')
  }
}
