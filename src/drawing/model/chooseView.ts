// Chooses the camera from which a cap of the sphere is seen best. A view is given by `toward`, the unit vector t from
// the origin to the viewer. Many views are tried: those that mislead least are kept, and the least cluttered wins.
import { ZOOM_RANGE, type Camera } from '../../document/view'
import { normalOfSingular } from './cones'
import { towardOf } from './projection'
import { capRim } from './shapes'
import { capAbout, shownCap, tipsOverCap, type ShownCap } from './shownCap'
import { hidesFarSide, MAX_ARROWS, type Subject } from './subject'
import type { Vec3 } from './types'
import { angleOf, combine3, DEGREE, dot3, frameAround, pointAt, scale3, toVec3 } from '../../math/vec3'
import { clamp } from '../../math/vector'

/** The usual view of the axes. Of views that are equally clear, a set opens on the one nearest to this. */
export const USUAL_CAMERA: Camera = { azimuth: 24, elevation: 12, zoom: 1 }

/** The least u·t for the cap's centre, and d·t for a vector inside the cap, to count as facing the viewer at t. */
const FACING = { centre: 0.3, inside: 0.25 }
/** The numbers of views in the coarse and the fine search. The fine one runs only if every coarse view misleads. */
const VIEW_COUNTS = [500, 30_000]
/** Of the views that mislead least, at most this many are compared for clutter. */
const MAX_COMPARED = 250
/** The distances on the screen, in radii of the sphere, within which a tip crowds the cap's rim or another tip. */
const ROOM = { rim: 0.2, tips: 0.24 }
/** The view zooms in until a small cap's radius is this share of the sphere's radius without zoom. */
const LEAST_CAP_RADIUS = 0.26
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))
const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]

/** Directions spread evenly over those from which `centre` is in front. */
function viewsFacing(centre: Vec3, count: number): Vec3[] {
  const [a, b] = frameAround(centre)
  return Array.from({ length: count }, (_, k) => {
    const height = 1 - ((1 - FACING.centre) * k) / count
    const aside = combine3(Math.cos(k * GOLDEN_ANGLE), a, Math.sin(k * GOLDEN_ANGLE), b)
    return combine3(height, centre, Math.sqrt(1 - height * height), aside)
  })
}

/**
 * How much a view misleads. Each tip outside the cap that is drawn over it counts 1. The tips inside it that face away
 * count less than 1 together.
 */
function faults(cap: ShownCap, toward: Vec3): number {
  const facingAway = cap.inside.filter(({ at }) => dot3(at, toward) < FACING.inside).length
  return tipsOverCap(cap, toward).length + facingAway / (cap.inside.length + 1)
}

/** How much two points of the sphere crowd each other on the screen: 0 from a distance of `room` on, 1 if they meet. */
function crowding(a: Vec3, b: Vec3, toward: Vec3, room: number): number {
  const squared = 2 - 2 * dot3(a, b) - (dot3(a, toward) - dot3(b, toward)) ** 2
  return squared >= room * room ? 0 : (1 - Math.sqrt(Math.max(0, squared)) / room) ** 2
}

/** How nearly two arrows lie along each other on the screen, from 0 to 1. */
function inLine(a: Vec3, b: Vec3, toward: Vec3): number {
  const depthA = dot3(a, toward)
  const depthB = dot3(b, toward)
  const cosine = (dot3(a, b) - depthA * depthB) / Math.sqrt((1 - depthA ** 2) * (1 - depthB ** 2) + 1e-12)
  return Math.max(0, (cosine - 0.985) / 0.015) ** 2
}

/** How nearly a direction points at the viewer or straight away, from 0 to 1. */
const endOn = (direction: Vec3, toward: Vec3): number => Math.max(0, (Math.abs(dot3(direction, toward)) - 0.86) / 0.14)

const total = <Item>(items: Item[], term: (item: Item, index: number) => number): number =>
  items.reduce((sum, item, index) => sum + term(item, index), 0)

/** How hard a view is to read, as a weighted sum of penalties. `rim` holds points along the cap's rim. */
function clutter(cap: ShownCap, rim: Vec3[], toward: Vec3): number {
  const points = [cap.centre, ...[...cap.inside, ...cap.rim, ...cap.outside].map(({ at }) => at)]
  const nearRim = ({ at }: { at: Vec3 }): number =>
    rim.reduce((most, point) => Math.max(most, crowding(at, point, toward, ROOM.rim)), 0)
  const overlaps = total(points, (a, k) =>
    total(points.slice(k + 1), (b) => crowding(a, b, toward, ROOM.tips) + 0.15 * inLine(a, b, toward)),
  )
  const arrowsEndOn = total(points.slice(1), (point) => endOn(point, toward))
  const rimTipsBehind = total(cap.rim, ({ at }) => Math.max(0, -dot3(at, toward)))
  // A coordinate plane seen edge-on flattens the equator, and a cube, into lines.
  const flattenedAxes = total(
    AXES,
    (axis) => endOn(axis, toward) / 2 + Math.max(0, 1 - Math.abs(dot3(axis, toward)) / 0.25),
  )
  // Among many tips some always meet, and that must not outweigh the other terms.
  const weight = Math.min(1, 12 / points.length)
  return (
    12 * total(cap.inside, nearRim) +
    4 * nearRim({ at: cap.centre }) +
    8 * weight * total(cap.outside, nearRim) +
    4 * weight * overlaps +
    2 * weight * arrowsEndOn +
    1.5 * weight * rimTipsBehind +
    flattenedAxes
  )
}

/** The best direction from which to see the cap. Between close rivals it prefers the one nearer to `current`. */
function bestToward(cap: ShownCap, current: Vec3, headOn: boolean): Vec3 {
  let fewest = Infinity
  let views: Vec3[] = []
  for (const count of VIEW_COUNTS) {
    if (fewest === 0) break
    for (const toward of viewsFacing(cap.centre, count)) {
      const found = faults(cap, toward)
      if (found < fewest) {
        fewest = found
        views = []
      }
      if (found === fewest) views.push(toward)
    }
  }
  const rim = capRim(cap.centre, cap.cosine).filter((_, k) => k % 3 === 0)
  // Seen from near its centre, a cap of about a hemisphere fills the outline, so it is seen more from the side.
  const obliqueCosine = cap.cosine < 0.15 ? 0.5 : 0.75
  const idealCosine = headOn ? 1 : obliqueCosine
  const cost = (toward: Vec3): number =>
    clutter(cap, rim, toward) +
    (headOn ? 12 : 6) * (dot3(cap.centre, toward) - idealCosine) ** 2 +
    0.3 * angleOf(dot3(toward, current))
  const stride = Math.ceil(views.length / MAX_COMPARED)
  const compared = views.filter((_, k) => k % stride === 0)
  const costs = compared.map(cost)
  return compared[costs.indexOf(Math.min(...costs))]
}

/** The camera that looks from this direction. Over a pole it keeps its azimuth. */
export function cameraAt([x, y, z]: Vec3, current: Camera, zoom: number): Camera {
  const level = Math.hypot(x, y)
  return {
    azimuth: level > 1e-9 ? Math.atan2(y, x) / DEGREE : current.azimuth,
    elevation: Math.atan2(z, level) / DEGREE,
    zoom,
  }
}

/** What the camera turns to in place of a cap: a singular subset's plane, a chosen vector, or what a layer asks for. */
function otherFocus(subject: Subject, current: Vec3): ShownCap | undefined {
  const { units, trial, singular, chosen, layers } = subject
  if (units.dimension !== 3 || trial) return undefined
  const normal = singular && normalOfSingular(units, singular)
  if (normal) return capAbout(subject, scale3(normal, Math.sign(dot3(normal, current)) || 1), 1)
  if (chosen !== undefined) return capAbout(subject, pointAt(units.coordinates, chosen), 1)
  const [wanted] = layers.flatMap(({ layer, values }) => layer.capToFace?.(subject, values) ?? [])
  return wanted && capAbout(subject, wanted.centre, wanted.cosine)
}

/**
 * A view that cannot mislead, as far as there is one: the cap's centre is in front, no tip outside the cap is drawn
 * over it, and the tips inside it face the viewer. `headOn` asks to face the centre as squarely as that allows.
 */
export function chooseView(subject: Subject, current: Camera, headOn = false): Camera {
  const focus = headOn ? undefined : otherFocus(subject, towardOf(current))
  if (focus) return cameraAt(bestToward(focus, towardOf(current), false), current, 1)
  const cap = shownCap(subject)
  if (!cap) return { ...current, zoom: 1 }
  if (!hidesFarSide(subject)) return cameraAt(bestToward(cap, towardOf(current), headOn), current, 1)
  const zoom = LEAST_CAP_RADIUS / Math.sin(angleOf(cap.cosine))
  return cameraAt(cap.centre, current, clamp(zoom, 1, ZOOM_RANGE.max))
}

/** Of the caps that tie, the centre of the one that a given view shows best. */
export function clearestTie(subject: Subject, camera: Camera): Vec3 {
  const { units, solution } = subject
  const toward = towardOf(camera)
  if (!solution || units.dimension !== 3 || units.size > MAX_ARROWS) return toward
  const centres = [solution.u, ...solution.others].map(toVec3).filter((u) => dot3(u, toward) >= FACING.centre)
  const costs = centres.map((u) => faults(capAbout(subject, u, solution.value), toward) - dot3(u, toward))
  return centres[costs.indexOf(Math.min(...costs))] ?? toward
}
