// The structure of a positive basis of R² or R³. A minimal one has n + 1 vectors in general position. Every other one
// rests on exact coincidences:
//
//   maximal      n opposite pairs
//   five in R³   two coplanar triples that share a vector, or an opposite pair and a coplanar triple
//
// A triple here always positively spans its plane.
import { SPANNING_THRESHOLD } from '../tolerances'
import type { UnitSet } from '../types'
import { toVectors } from '../unitSet'
import { cross3, dot3, plus3, scale3, toVec3, unit3, type Vec3 } from '../vec3'
import { norm } from '../vector'

export interface Structure {
  /** The indices of the vectors in each opposite pair, and in each coplanar triple. */
  pairs: number[][]
  triples: number[][]
  /**
   * How far the set is from ceasing to be a positive basis of this structure. It is the least of the sines and the
   * volumes that must not vanish.
   */
  margin: number
}

/** The other members of each of these pairs or triples that holds the vector with this index. */
export const partnersOf = (index: number, groups: number[][]): number[][] =>
  groups.filter((group) => group.includes(index)).map((group) => group.filter((member) => member !== index))

const UP: Vec3 = [0, 0, 1]

const determinant = (a: Vec3, b: Vec3, c: Vec3): number => dot3(a, cross3(b, c))

/** The least size of numbers that all have one sign. It is negative if their signs differ. */
const leastOfOneSign = (values: number[]): number => Math.max(Math.min(...values), -Math.max(...values))

/** The subsets of this length of the indices from `from` to `size` − 1, in lexicographic order. */
function subsetsOf(size: number, length: number, from = 0): number[][] {
  if (length === 0) return [[]]
  const firsts = Array.from({ length: Math.max(0, size - from) }, (_, k) => from + k)
  return firsts.flatMap((first) => subsetsOf(size, length - 1, first + 1).map((rest) => [first, ...rest]))
}

/** The unit normal of the plane through three tips. */
export const normalOfTriple = ([a, b, c]: Vec3[]): Vec3 =>
  unit3([cross3(a, b), cross3(b, c), cross3(c, a)].reduce(plus3))

/** The least sine of the angles between three vectors about a normal. It is positive if they surround the origin. */
const leastSine = ([a, b, c]: Vec3[], normal: Vec3): number =>
  leastOfOneSign([determinant(normal, a, b), determinant(normal, b, c), determinant(normal, c, a)])

// Each coincidence is judged by the distance of the origin from the tips' hull, as positive spanning is.
const isOppositePair = ([a, b]: Vec3[]): boolean => norm(plus3(a, b)) / 2 <= SPANNING_THRESHOLD

function isCoplanarTriple(triple: Vec3[]): boolean {
  const normal = normalOfTriple(triple)
  return Math.abs(dot3(normal, triple[0])) <= SPANNING_THRESHOLD && leastSine(triple, normal) > 4 * SPANNING_THRESHOLD
}

/** The structure of n + 1 vectors, which positively span if the origin is inside their hull. */
function minimalStructure(tips: Vec3[]): Structure {
  const [a, b, c, d] = tips
  const margin = d
    ? leastOfOneSign([determinant(b, c, d), -determinant(a, c, d), determinant(a, b, d), -determinant(a, b, c)])
    : leastSine(tips, UP)
  return { pairs: [], triples: [], margin }
}

/** The structure of more than n + 1 vectors, if they have the coincidences of a positive basis. */
function largerStructure(tips: Vec3[], dimension: number): Structure | undefined {
  const at = (indices: number[]): Vec3[] => indices.map((index) => tips[index])
  const pairs = subsetsOf(tips.length, 2).filter((pair) => isOppositePair(at(pair)))
  const triples = tips.length === 5 ? subsetsOf(5, 3).filter((triple) => isCoplanarTriple(at(triple))) : []
  const groups = [...pairs, ...triples]
  if (groups.length !== tips.length - dimension || new Set(groups.flat()).size < tips.length) return undefined
  const lines = pairs.map(([index]) => tips[index])
  if (triples.length === 0) {
    return { pairs, triples, margin: Math.abs(determinant(lines[0], lines[1], lines[2] ?? UP)) }
  }
  const normals = triples.map((triple) => normalOfTriple(at(triple)))
  const tilt = lines[0] ? Math.abs(dot3(lines[0], normals[0])) : norm(cross3(normals[0], normals[1]))
  return { pairs, triples, margin: Math.min(tilt, ...triples.map((triple, k) => leastSine(at(triple), normals[k]))) }
}

/** The structure of these unit vectors, if they are a positive basis of R² or R³. */
export function structureOfTips(tips: Vec3[], dimension: number): Structure | undefined {
  if (dimension > 3 || tips.length <= dimension || tips.length > 2 * dimension) return undefined
  const structure = tips.length === dimension + 1 ? minimalStructure(tips) : largerStructure(tips, dimension)
  return structure && structure.margin > SPANNING_THRESHOLD ? structure : undefined
}

/** Whether a set is in R² or R³, and has no more vectors than a positive basis can have. */
export const hasFewVectors = ({ dimension, size }: UnitSet): boolean => dimension <= 3 && size <= 2 * dimension

/** The tips of a set that has few vectors in that sense. Any other set gets none. */
export const tipsIfFew = (set: UnitSet): Vec3[] =>
  hasFewVectors(set) ? toVectors(set.coordinates, set.dimension).map(toVec3) : []

export const structureOf = (set: UnitSet): Structure | undefined => structureOfTips(tipsIfFew(set), set.dimension)

/** The places to which one of five vectors in R³ can be moved, so that the five are a positive basis. */
export interface Completions {
  /** Arcs of great circles, each by its ends. There the vector completes a second triple. */
  arcs: [Vec3, Vec3][]
  /** Where it completes two triples at once. */
  points: Vec3[]
}

export function completionsFor(set: UnitSet, index: number): Completions {
  if (set.dimension !== 3 || set.size !== 5) return { arcs: [], points: [] }
  const tips = tipsIfFew(set)
  const completes = (direction: Vec3): boolean => structureOfTips(tips.with(index, unit3(direction)), 3) !== undefined
  const opposites = tips.filter((_, k) => k !== index).map((tip) => scale3(tip, -1))
  const arcs = subsetsOf(4, 2).map(([i, j]): [Vec3, Vec3] => [opposites[i], opposites[j]])
  // In lexicographic order, the pairs k and 5 − k have no vector in common.
  const crossings = [0, 1, 2].map((k) => unit3(cross3(cross3(...arcs[k]), cross3(...arcs[5 - k]))))
  return {
    arcs: arcs.filter((ends) => completes(plus3(...ends))),
    points: crossings.flatMap((crossing) => [crossing, scale3(crossing, -1)]).filter(completes),
  }
}
