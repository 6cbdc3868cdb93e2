import type { UnitSet } from '../../math/types'
import { unitAt } from '../../math/unitSet'
import { add, dot, norm, scale, subtract } from '../../math/vector'
import type { Vec3 } from './types'

type Plane = [number[], number[]]

/** So many vectors decide the plane; the active ones come first. */
const MAX_CONSULTED = 48
const IDLE_WEIGHT = 0.15
const [ROUNDS, SWEEPS] = [6, 12]

/** The part of `vector` at right angles to the unit vector `axis`. */
const across = (vector: number[], axis: readonly number[]): number[] => subtract(vector, scale(axis, dot(vector, axis)))

/**
 * Fits the plane by least squares, so that the spokes' shadows on it fall at even bearings. Principal components would not
 * do: the active vectors of a good set are spread alike in every plane, and an arbitrary one crowds them.
 */
function spreadingPlane(spokes: number[][], activeCount: number): Plane {
  const plane: Plane = [scale(spokes[0], 0), scale(spokes[0], 0)]
  const shadowOf = (spoke: number[]): number[] => plane.map((axis) => dot(axis, spoke))
  const groups = [spokes.slice(0, activeCount), spokes.slice(activeCount)]
  for (let round = 0; round < ROUNDS; round++) {
    const goals = groups.flatMap((group, idle) => {
      if (idle && round === 0) return []
      // Each keeps its place in the circle, and the circle its turn, while the gaps are evened out.
      const placed = group
        .map((spoke) => ({ spoke, bearing: Math.atan2(...(shadowOf(spoke).reverse() as [number, number])) }))
        .toSorted((a, b) => a.bearing - b.bearing)
      const step = (2 * Math.PI) / placed.length
      const turn = placed.reduce((sum, { bearing }, k) => sum + bearing - k * step, 0) / placed.length
      return placed.map(({ spoke }, k) => ({ spoke, bearing: turn + k * step, weight: idle ? IDLE_WEIGHT : 1 }))
    })
    for (let sweep = 1; sweep <= SWEEPS; sweep++) {
      for (const { spoke, bearing, weight } of goals) {
        const [shadow, goal] = [shadowOf(spoke), [Math.cos(bearing), Math.sin(bearing)]]
        // Only a shadow's bearing matters, so long as it has some length.
        const miss = subtract(scale(goal, Math.max(round === 0 ? 1 : 0.3, dot(shadow, goal))), shadow)
        for (const k of [0, 1]) plane[k] = add(plane[k], scale(spoke, (weight * miss[k]) / Math.sqrt(sweep + 1)))
      }
    }
  }
  return plane
}

/**
 * Stands a set of any dimension on the sphere in R³ whose pole (0, 0, 1) is `centre`. A direction keeps its angle from the
 * centre exactly, and takes its bearing from the plane that best spreads the `active` vectors.
 */
export function ontoSphere(units: UnitSet, centre: readonly number[], active: number[]): (direction: number[]) => Vec3 {
  const spokesOf = (indices: number[]): number[][] =>
    indices
      .map((index) => across(unitAt(units, index), centre))
      .filter((spoke) => norm(spoke) > 1e-9)
      .map((spoke) => scale(spoke, 1 / norm(spoke)))
  const idle = Array.from({ length: Math.min(units.size, MAX_CONSULTED) }, (_, i) => i).filter(
    (i) => !active.includes(i),
  )
  const rim = spokesOf(active.slice(0, 4 * MAX_CONSULTED))
  const spokes = [...rim, ...spokesOf(idle)]
  const [first, second] = spokes.length > 0 ? spreadingPlane(spokes, rim.length || spokes.length) : [centre, centre]
  return (direction) => {
    const height = Math.max(-1, Math.min(1, dot(direction, centre)))
    const bearing = Math.atan2(dot(direction, second), dot(direction, first))
    const sine = Math.sqrt(1 - height * height)
    return [sine * Math.cos(bearing), sine * Math.sin(bearing), height]
  }
}
