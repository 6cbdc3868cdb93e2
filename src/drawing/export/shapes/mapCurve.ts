import { project, type Projection } from '../../model/projection'
import type { Vec3 } from '../../model/types'

/** In pixels: how far a curve may stray from the chord that stands for it. */
const SAG = 0.12
const MAX_HALVINGS = 12
/** The whole edge of the map is one point of the sphere. Curves stop this close to it, where their bearing still holds. */
export const MAP_HORIZON = Math.cos(0.002)

/** Points of a curve on the sphere, from after `from` up to `to`, close enough that chords pass for it on the map. */
export function traceOnMap(projection: Projection, at: (t: number) => Vec3, from: number, to: number): Vec3[] {
  const points: Vec3[] = []
  const sample = (t: number): { t: number; point: Vec3; x: number; y: number } => {
    const point = at(t)
    const { x, y } = project(projection, point)
    return { t, point, x, y }
  }
  function follow(a: ReturnType<typeof sample>, b: typeof a, halvings: number): void {
    const middle = sample((a.t + b.t) / 2)
    const sag = Math.hypot(middle.x - (a.x + b.x) / 2, middle.y - (a.y + b.y) / 2)
    if (sag < SAG || halvings === MAX_HALVINGS) return void points.push(b.point)
    follow(a, middle, halvings + 1)
    follow(middle, b, halvings + 1)
  }
  follow(sample(from), sample(to), 0)
  return points
}
