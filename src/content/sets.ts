// The vectors of the examples.
import { randomUnitVector, seededRandom } from '../math/random'

/** Vectors as they would be typed, so that the table shows exact forms. */
export type Cells = string[][]

/** Reads vectors from a text such as '1 0; 0 1'. */
export const cells = (text: string): Cells => text.split(';').map((vector) => vector.trim().split(/\s+/))
const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index)
/** The vector that has `entry` at the index `along`, and `elsewhere` at the others. */
const axis = (dimension: number, along: number, entry: string, elsewhere = '0'): string[] =>
  range(dimension).map((k) => (k === along ? entry : elsewhere))

export const D35 = cells('1 0 0; 0 1 0; 0 0 1; -0.8 0 -0.6; 0 -0.9 -sqrt(0.19)')
const TETRAHEDRON = cells('1 1 1; 1 -1 -1; -1 1 -1; -1 -1 1')
export const BIPYRAMID = cells('1 0 0; -1/2 sqrt(3)/2 0; -1/2 -sqrt(3)/2 0; 0 0 1; 0 0 -1')

/** The axes, and three vectors whose last coordinates are a column of a Hilbert matrix. See docs/mathematics.md. */
export const MOST_BASES_IN_R4 = cells('1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1; -1 0 0 -1; 0 -1 0 -1/2; 0 0 -1 -1/3')

export const coordinateDirections = (dimension: number): Cells =>
  ['1', '-1'].flatMap((entry) => range(dimension).map((along) => axis(dimension, along, entry)))

export const standardBasis = (dimension: number): Cells => range(dimension).map((along) => axis(dimension, along, '1'))

export const identityAndMinusOnes = (dimension: number): Cells => [
  ...standardBasis(dimension),
  range(dimension).map(() => '-1'),
]

/** The columns of ±(I − δ𝟙𝟙ᵀ) with δ = 1/(2n), times 2n so that the entries are whole numbers. */
export function skewedMaximalBasis(dimension: number): Cells {
  const diagonal = String(2 * dimension - 1)
  return [
    ...range(dimension).map((along) => axis(dimension, along, diagonal, '-1')),
    ...range(dimension).map((along) => axis(dimension, along, `-${diagonal}`, '1')),
  ]
}

export const polygon = (size: number): Cells =>
  range(size).map((k) => (k === 0 ? ['1', '0'] : [`cos(${2 * k}pi/${size})`, `sin(${2 * k}pi/${size})`]))

/** n + 1 vectors at equal angles. Above R³ they are −𝟙 and the vectors nr·eᵢ + (1 − r)𝟙, where r = √(n + 1). */
export function regularSimplex(dimension: number): Cells {
  if (dimension <= 3) return dimension === 2 ? polygon(3) : TETRAHEDRON
  const root = `√${dimension + 1}`
  return [
    ...range(dimension).map((along) => axis(dimension, along, `1+${dimension - 1}${root}`, `1-${root}`)),
    range(dimension).map(() => '-1'),
  ]
}

/** The vector with every choice of signs for the entries that are not 0. */
const signed = (vector: string[]): Cells =>
  vector.reduce<Cells>(
    (heads, entry) =>
      heads.flatMap((head) => (entry === '0' ? [entry] : [entry, `-${entry}`]).map((x) => [...head, x])),
    [[]],
  )

/** All the cyclic shifts of the vector. */
const cycled = (vector: string[]): Cells =>
  vector.map((_, shift) => [...vector.slice(shift), ...vector.slice(0, shift)])

const GOLDEN = '(1+√5)/2'
export const CUBE = signed(['1', '1', '1'])
export const ICOSAHEDRON = cycled(['0', '1', GOLDEN]).flatMap(signed)
export const DODECAHEDRON = [...CUBE, ...cycled(['0', '2/(1+√5)', GOLDEN]).flatMap(signed)]
export const CELL_24 = [...cycled(['1', '1', '0', '0']), ['1', '0', '1', '0'], ['0', '1', '0', '1']].flatMap(signed)

export function randomSet(dimension: number, size: number, seed = Math.floor(Math.random() * 2 ** 32)): Cells {
  const random = seededRandom(seed)
  return range(size).map(() => randomUnitVector(dimension, random).map((x) => String(Number(x.toFixed(4)))))
}
