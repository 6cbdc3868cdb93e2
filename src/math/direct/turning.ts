import { randomUnitVector, scramble, seededRandom } from '../random'
import { dot } from '../vector'

/** A rotation, as the normals of an even number of mirrors. With none, nothing turns. */
export type Turn = number[][]

/** It depends on the seed and the poll's number alone, so a run can be repeated and any poll drawn again. */
export function turnAt(poll: number, dimension: number, seed?: number): Turn {
  if (seed === undefined) return []
  const random = seededRandom(scramble(seed) + poll)
  return Array.from({ length: dimension + (dimension % 2) }, () => randomUnitVector(dimension, random))
}

/** Turns `vector` in place. */
export function applyTurn(turn: Turn, vector: number[]): number[] {
  for (const normal of turn) {
    const twice = 2 * dot(normal, vector)
    for (let k = 0; k < vector.length; k++) vector[k] -= twice * normal[k]
  }
  return vector
}

export const turnedBack = (turn: Turn, vector: readonly number[]): number[] => applyTurn(turn.toReversed(), [...vector])
