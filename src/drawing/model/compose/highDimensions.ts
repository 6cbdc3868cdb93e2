// A set in R⁴ or above has only a map. It is drawn as the map of a set in R³ that has the same angles from the cap's
// centre.
import { memoised } from '../../../document/memoised'
import type { UnitSet } from '../../../math/types'
import { unitAt } from '../../../math/unitSet'
import { ontoSphere } from '../bearings'
import { PROBE_ENTRIES, readProbe } from '../probe'
import { capCentreOf, MAX_ARROWS, type PicturePart, type Subject } from '../subject'
import type { Vec3 } from '../types'
import { pointAt } from '../../../math/vec3'

const POLE = [0, 0, 1]

/** Where the directions of a set are put on the sphere in R³. */
interface SphereImage {
  units: UnitSet
  place: (direction: number[]) => Vec3
  /** The x, y and z of each of the set's own vectors. */
  coordinates: Float64Array
}

/** The images are kept under the cap's centre, which stays the same array through a hover or a tighter bound. */
const cache = new WeakMap<number[], SphereImage>()

function sphereImageOf(subject: Subject, centre: number[]): SphereImage {
  const { units } = subject
  const cached = cache.get(centre)
  if (cached?.units === units) return cached
  const place = ontoSphere(units, centre, subject.trial?.indices ?? subject.solution?.active ?? [])
  const coordinates = new Float64Array(3 * units.size)
  for (let i = 0; i < units.size; i++) coordinates.set(place(unitAt(units, i)), 3 * i)
  const image = { units, place, coordinates }
  cache.set(centre, image)
  return image
}

const firstVectorOf = memoised((units: UnitSet) => (units.size > 0 ? unitAt(units, 0) : undefined))

/**
 * The subject in R³ whose vectors have the same angles from the cap's centre; or, while the answer is hidden, from the
 * first vector. There is none until the solver answers.
 */
export function reducedToR3(subject: Subject): Subject | undefined {
  const { units, solution, trial, descent } = subject
  const centre = capCentreOf(subject) ?? (subject.answerHidden ? firstVectorOf(units) : undefined)
  if (!centre) return undefined
  const { place, coordinates } = sphereImageOf(subject, centre)
  return {
    ...subject,
    units: { dimension: 3, size: units.size, coordinates },
    // Other caps are left out: about any other centre, the angles on this sphere are not the true ones.
    solution: solution && { ...solution, u: POLE, others: [] },
    trial: trial && { ...trial, u: POLE, best: undefined },
    probe: descent ? place([...descent]) : subject.probe,
    descent: undefined,
    layers: [],
    snapping: false,
  }
}

/**
 * The mark for −∇f, and rings on the vectors that descend. These are found in the set's own dimension, and drawn where
 * they lie in `inSpace`, its reduction to R³.
 */
export function descentPart({ units, descent }: Subject, inSpace: Subject): PicturePart {
  if (!descent) return {}
  const descending = units.size <= MAX_ARROWS ? readProbe(units, descent as Vec3).descending : []
  return {
    marks: [
      {
        points: descending.flatMap((i) => pointAt(inSpace.units.coordinates, i)),
        shape: 'ring',
        tone: 'probe',
        radius: 11,
        entry: PROBE_ENTRIES.descending,
      },
      { points: inSpace.probe, shape: 'disc', tone: 'probe', radius: 6, entry: PROBE_ENTRIES.tip },
    ],
    labels: [{ at: inSpace.probe, text: '−∇f', tone: 'probe' }],
  }
}
