import { addScaled, dotAt } from '../../../linear/kernels'
import { pivotedQr } from '../../../linear/pivotedQr'
import type { Run } from '../../run/run'
import type { UnitSet } from '../../../types'

export interface Part {
  /** The part's vectors, in the coordinates of its own axes. */
  set: UnitSet
  /** An orthonormal basis of its subspace of Rⁿ, one row for each axis. */
  axes: Float64Array
}

/** The set's mutually orthogonal parts, if it has several once each vector is moved by at most `tolerance`. */
export function splitSet(set: UnitSet, basis: number[], tolerance: number, run: Run): Part[] | undefined {
  const n = set.dimension
  const groups = groupVectors(set, basis, tolerance, run)
  if (!groups) return undefined
  // A thin part's last axes are uncertain. Pivoting leaves them until the other parts have claimed theirs.
  const qr = pivotedQr(set, basis, 0, run)
  if (qr.labels.length < n) return undefined
  const parts: Part[] = []
  for (const members of groups) {
    const own = new Set(members)
    const axes = qr.axes.filter((_, at) => own.has(qr.labels[Math.floor(at / n)]))
    const projected = project(set, members, axes, tolerance, run)
    if (!projected) return undefined
    parts.push({ set: projected, axes })
  }
  return parts
}

/** Each vector joins the basis vectors that it is not orthogonal to. For most sets the first one joins them all. */
function groupVectors(set: UnitSet, basis: number[], tolerance: number, run: Run): number[][] | undefined {
  const { dimension: n, size, coordinates } = set
  const labels = basis.map((_, k) => k)
  const anchors: number[] = []
  let groupCount = n
  for (let i = 0; i < size; i++) {
    let anchor = -1
    for (let k = 0; k < n; k++) {
      if (anchor >= 0 && labels[k] === labels[anchor]) continue
      if (Math.abs(dotAt(coordinates, i * n, coordinates, basis[k] * n, n)) <= tolerance) continue
      if (anchor < 0) anchor = k
      else {
        const absorbed = labels[k]
        for (let j = 0; j < n; j++) if (labels[j] === absorbed) labels[j] = labels[anchor]
        groupCount--
      }
    }
    if (groupCount === 1 || anchor < 0) return undefined
    anchors.push(anchor)
    run.spend(n * n)
  }
  const groups = labels.map((): number[] => [])
  anchors.forEach((anchor, i) => groups[labels[anchor]].push(i))
  return groups.filter((members) => members.length > 0)
}

/** Undefined if a vector lies further than `tolerance` from the span of the axes. */
function project(
  set: UnitSet,
  members: number[],
  axes: Float64Array,
  tolerance: number,
  run: Run,
): UnitSet | undefined {
  const n = set.dimension
  const dimension = axes.length / n
  const coordinates = new Float64Array(members.length * dimension)
  const residual = new Float64Array(n)
  for (let i = 0; i < members.length; i++) {
    for (let k = 0; k < n; k++) residual[k] = set.coordinates[members[i] * n + k]
    for (let k = 0; k < dimension; k++) {
      coordinates[i * dimension + k] = dotAt(residual, 0, axes, k * n, n)
      addScaled(residual, 0, -coordinates[i * dimension + k], axes, k * n, n)
    }
    if (dotAt(residual, 0, residual, 0, n) > tolerance ** 2) return undefined
    run.spend(2 * n * dimension)
  }
  return { dimension, size: members.length, coordinates }
}
