// A vector as a sum of positive multiples of the set's vectors: as a formula, and drawn tip to tail.
import { vectorAt } from '../../document/vectorSet'
import type { Term } from '../../math/cone/reach'
import { combine3, ORIGIN, plus3, pointAt, scale3, unit3 } from '../../math/vec3'
import { norm } from '../../math/vector'
import { greatArc, tipsOf } from './shapes'
import type { PicturePart, Subject } from './subject'
import type { Arrow, LegendEntry } from './types'

/** The most terms that a formula writes out, unless it is told otherwise. */
const MAX_TERMS = 6

/** The length of a vector as the table has it. */
export const typedLength = ({ set, rows }: Subject, index: number): number => norm(vectorAt(set, rows[index]))

/** The weight that a term has for its vector as typed. A term's own weight is for that vector at length 1. */
export const typedWeight = (subject: Subject, { index, weight }: Term): number => weight / typedLength(subject, index)

/** A weight to three digits. Only one that has no more digits loses its final zeros, and a weight of 1 is not written. */
function weightText(weight: number): string {
  const rounded = Number(weight.toPrecision(3))
  const isExact = Math.abs(rounded - weight) <= 1e-12 * weight
  if (isExact && rounded === 1) return ''
  const text = isExact ? String(rounded) : weight.toPrecision(3)
  // The thin space at the end parts the weight from the name of its vector.
  return `${text.replace(/e\+?(.*)/, '×10^{$1}').replace('-', '−')}\u2009`
}

const nameOf = ({ rows }: Subject, index: number): string => `d_{${rows[index] + 1}}`

const isTypedAtLength1 = (subject: Subject, index: number): boolean => Math.abs(typedLength(subject, index) - 1) <= 1e-3

/**
 * An equation in the vectors as typed, for `Prose`, such as $v = 0.7 d_1$ $+$ $1.2 d_3$. Each term is a formula, so
 * that a line can end between them. `length` is that of the sum, as typed.
 */
export function sumText(subject: Subject, name: string, terms: Term[], { length = 1, most = MAX_TERMS } = {}): string {
  const written = terms
    .slice(0, most)
    .map((term) => weightText(length * typedWeight(subject, term)) + nameOf(subject, term.index))
  return `$${name} = ${[...written, ...(terms.length > most ? ['…'] : [])].join('$ $+$ $')}$`
}

/** A further sentence, if one of these vectors is not typed at length 1. The picture's weights then differ from the text's. */
export function lengthNote(subject: Subject, vectors: { index: number }[]): string {
  if (vectors.every(({ index }) => isTypedAtLength1(subject, index))) return ''
  const isDrawn = subject.units.dimension <= 3
  return isDrawn ? ' The picture scales each vector to length 1.' : ' These weights are for the vectors as typed.'
}

/** How far from the origin a sum may lead and still be in the picture, in radii of the sphere. */
const ROOM = 1.12

/** The label of a term's arrow. It must be true of the picture, which has every vector at length 1. */
function termLabel(subject: Subject, { index, weight }: Term): string {
  const name = nameOf(subject, index)
  return weightText(weight) + (isTypedAtLength1(subject, index) ? name : `${name}/‖${name}‖`)
}

/**
 * The terms as arrows, each from the tip of the one before. A sum that would leave the picture is drawn smaller, and
 * ends part of the way along its vector. The map has only directions, so there the partial sums are joined by arcs.
 */
export function sumPart(subject: Subject, terms: Term[], onMap: boolean): PicturePart {
  const tips = tipsOf(subject.units)
  const sums = [ORIGIN]
  for (const [k, { index, weight }] of terms.entries()) sums.push(combine3(1, sums[k], weight, pointAt(tips, index)))
  if (onMap) {
    const directions = sums.slice(1).map(unit3)
    const paths = directions.slice(1).map((direction, k) => greatArc(directions[k], direction))
    return { lines: [{ paths, tone: 'span', width: 3, entry: ['line', 'span', 'partial sums'] }] }
  }
  const shrinking = Math.ceil(Math.max(...sums.map(norm)) / ROOM)
  const points = sums.map((sum) => scale3(sum, 1 / shrinking))
  const size = shrinking < 1000 ? `1/${shrinking} size` : 'a tiny size'
  const entry: LegendEntry = ['arrow', 'span', shrinking > 1 ? `term of the sum, at ${size}` : 'term of the sum']
  return {
    arrows: terms.map((_, k): Arrow => ({ tail: points[k], tip: points[k + 1], tone: 'span', width: 3.4, entry })),
    labels: terms.map((term, k) => ({
      at: scale3(plus3(points[k], points[k + 1]), 0.5),
      along: pointAt(tips, term.index),
      text: termLabel(subject, term),
      tone: 'span',
      minor: true,
    })),
  }
}
