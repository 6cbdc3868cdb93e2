// The parts of the picture that show cones, lines and planes through the origin.
import { coneOf, sidesOf, type Cone, type FlatCone } from '../../math/cone/coneShape'
import type { UnitSet } from '../../math/types'
import { selectUnits } from '../../math/unitSet'
import { cross3, DEGREE, dot3, frameAround, ORIGIN, scale3, toVec3, TURN } from '../../math/vec3'
import { greatArc, sweep, tangentTowards } from './shapes'
import { joinParts, mapCentreOf, type PicturePart, type Subject } from './subject'
import type { Lines, Vec3 } from './types'

const FILL_OPACITY = 0.2
/** How far a line or a plane extends, in radii of the sphere, so that it shows beyond the arrows. */
const EXTENT = 1.1
/** A corner this near to the one before is not drawn, if a cone has more than `MANY_CORNERS`. */
const NEAR_CORNER = Math.cos(DEGREE)
const MANY_CORNERS = 64

/** The line along a unit vector. On the map it runs from that vector through the centre to its opposite, and is straight. */
export function linePath(subject: Subject, direction: Vec3, onMap: boolean): Vec3[] {
  if (!onMap) return [scale3(direction, -EXTENT), scale3(direction, EXTENT)]
  const centre = toVec3(mapCentreOf(subject) ?? frameAround(direction)[0])
  return sweep(direction, tangentTowards(direction, centre), 0, Math.PI)
}

/** The plane through the origin with this normal, or in R² the line. Its edge is drawn in the given style. */
export function planePart(dimension: number, normal: Vec3, edge: Omit<Lines, 'paths'>, radius = EXTENT): PicturePart {
  const [a, b] = frameAround(normal).map((axis) => scale3(axis, radius))
  if (dimension === 2) return { lines: [{ ...edge, paths: [[a, scale3(a, -1)]] }] }
  const circle = sweep(a, b, 0, TURN)
  return {
    faces: [{ polygons: [circle.slice(1)], tone: edge.tone, opacity: 0.08 }],
    lines: [{ ...edge, paths: [circle] }],
  }
}

/** The normal of the plane in which a singular subset of R³ lies. There is none if it lies on a line. */
export function normalOfSingular(units: UnitSet, indices: number[]): Vec3 | undefined {
  const cone = units.dimension === 3 ? coneOf(selectUnits(units, indices)) : undefined
  return cone?.rank === 2 ? cross3(cone.from, cone.across) : undefined
}

/** A ray is a band along its vector. On the map it is a point, which gets a ring. */
function raysPart(rays: Vec3[], name: string, onMap: boolean): PicturePart {
  if (onMap) {
    return { marks: [{ points: rays.flat(), shape: 'ring', tone: 'span', radius: 11, entry: ['ring', 'span', name] }] }
  }
  const paths = rays.map((ray) => [ORIGIN, scale3(ray, EXTENT)])
  return { lines: [{ paths, tone: 'span', width: 13, opacity: 0.3, hidden: 'never', entry: ['region', 'span', name] }] }
}

/** A sector of a disc. In R² the circle is its edge. On the map only its arc is left. */
function flatConePart(dimension: number, cone: FlatCone, name: string, onMap: boolean): PicturePart {
  const arc = sweep(cone.from, cone.across, 0, cone.angle)
  if (onMap) return { lines: [{ paths: [arc], tone: 'span', width: 4, entry: ['line', 'span', name] }] }
  const polygon = cone.angle === TURN ? arc.slice(1) : [ORIGIN, ...arc]
  return {
    faces: [{ polygons: [polygon], tone: 'span', opacity: FILL_OPACITY, entry: ['region', 'span', name] }],
    lines: dimension === 3 ? [{ paths: [arc], tone: 'span', width: 2 }] : [],
  }
}

/** The corners of a polygon, with fewer of them where they crowd. */
function thinned(corners: Vec3[]): Vec3[] {
  if (corners.length <= MANY_CORNERS) return corners
  const kept = [corners[0]]
  for (const corner of corners) if (dot3(corner, kept[kept.length - 1]) < NEAR_CORNER) kept.push(corner)
  return kept.length >= 3 ? kept : [0, 1, 2].map((k) => corners[Math.floor((k * corners.length) / 3)])
}

/** The part of the sphere that some solid cones hold. A side that two of them share is not drawn. */
function solidConesPart(polygons: Vec3[][], name: string): PicturePart {
  const sides = polygons.flatMap(sidesOf)
  const outer = sides.filter(([a, b]) => polygons.length === 1 || !sides.some(([c, d]) => a === d && b === c))
  const arcs = outer.map(([a, b]) => greatArc(a, b))
  return {
    regions: [{ polygons, tone: 'span', opacity: FILL_OPACITY, entry: ['region', 'span', name] }],
    lines: [{ paths: arcs, tone: 'span', width: 2.2 }],
  }
}

/** Cones that do not overlap, shaded, under one name in the legend. */
export function conesPart(dimension: number, cones: Cone[], name: string, onMap: boolean): PicturePart {
  const polygons = cones.flatMap((cone) => (cone.rank === 3 ? [thinned(cone.corners)] : []))
  return joinParts([
    ...cones.map((cone) => (cone.rank === 1 && cone.rays.length > 0 ? raysPart(cone.rays, name, onMap) : {})),
    ...cones.map((cone) => (cone.rank === 2 ? flatConePart(dimension, cone, name, onMap) : {})),
    polygons.length > 0 ? solidConesPart(polygons, name) : {},
  ])
}
