// How points in space are taken to the screen, for the sphere and for its map, and how the map is turned.
import type { Camera } from '../../document/view'
import type { Picture, Vec3 } from './types'
import { angleOf, combine3, cross3, DEGREE, dot3, partAcross, unit3 } from '../../math/vec3'

/** The screen's three orthonormal axes, as directions in space. */
export interface Frame {
  right: Vec3
  up: Vec3
  /** Points at the viewer; on a map, it is the direction at the centre. */
  toward: Vec3
}

/** The frame that shows the xy-plane. */
export const FLAT_FRAME: Frame = { right: [1, 0, 0], up: [0, 1, 0], toward: [0, 0, 1] }

/**
 * A view on the screen. Unless it is a map it is orthographic, so that the sphere's outline is a great circle and the
 * far side is exactly depth < 0.
 */
export interface Projection extends Frame {
  /**
   * Whether it is the azimuthal equidistant map. The distance from the centre is then the angle from `toward`, with
   * 180° at `radius`, and there is no far side.
   */
  isMap?: boolean
  width: number
  height: number
  /** The radius of the unit sphere, or of its map, in pixels. It sits in the middle of the viewport. */
  radius: number
  /** A factor on line widths, marks and type. It is above 1 for a projector. */
  emphasis: number
}

export interface Viewport {
  width: number
  height: number
}

/** A point in pixels from the top left corner. `depth` runs from −1 (far) to 1 (near). */
export interface ScreenPoint {
  x: number
  y: number
  depth: number
}

/**
 * The least room for labels around the picture, in pixels and in radii. The circle needs more than the sphere, since
 * every tip is on its outline.
 */
const LABEL_MARGIN = { sphere: { pixels: 28, radii: 0.115 }, circle: { pixels: 40, radii: 0.16 } }
const MAP_MARGIN = 14

/** The direction from the origin to the viewer. */
export function towardOf({ azimuth, elevation }: Camera): Vec3 {
  const level = Math.cos(elevation * DEGREE)
  return [level * Math.cos(azimuth * DEGREE), level * Math.sin(azimuth * DEGREE), Math.sin(elevation * DEGREE)]
}

export function cameraFrame(camera: Camera): Frame {
  const toward = towardOf(camera)
  const right: Vec3 = [-Math.sin(camera.azimuth * DEGREE), Math.cos(camera.azimuth * DEGREE), 0]
  return { right, up: cross3(toward, right), toward }
}

export function makeProjection(camera: Camera, body: Picture['body'], viewport: Viewport, emphasis = 1): Projection {
  const half = Math.min(viewport.width, viewport.height) / 2
  const { pixels, radii } = body === 'sphere' ? LABEL_MARGIN.sphere : LABEL_MARGIN.circle
  const fitted = Math.min(half / (1 + radii), half - pixels * emphasis)
  const radius = Math.max(half / 2, fitted) * camera.zoom
  return { ...(body === 'sphere' ? cameraFrame(camera) : FLAT_FRAME), ...viewport, radius, emphasis }
}

export function mapProjection(frame: Frame, viewport: Viewport, zoom = 1, emphasis = 1): Projection {
  const radius = Math.max(0, Math.min(viewport.width, viewport.height) / 2 - MAP_MARGIN * emphasis) * zoom
  return { ...frame, ...viewport, radius, emphasis, isMap: true }
}

export function project(projection: Projection, point: Vec3): ScreenPoint {
  const { width, height, radius, isMap } = projection
  const x = dot3(point, projection.right)
  const y = dot3(point, projection.up)
  const depth = dot3(point, projection.toward)
  if (!isMap) return { x: width / 2 + radius * x, y: height / 2 - radius * y, depth }
  const sine = Math.sqrt(x * x + y * y)
  const reach = (radius * Math.atan2(sine, depth)) / Math.PI
  // The whole edge is the one point opposite the centre, so any bearing will do for it.
  const across = sine > 1e-9 ? x / sine : Math.SQRT1_2
  const along = sine > 1e-9 ? y / sine : -Math.SQRT1_2
  return { x: width / 2 + reach * across, y: height / 2 - reach * along, depth: 1 }
}

/** Whether a point is on the far side. One on the outline counts as near, whatever rounding did to its depth. */
export const isFar = (depth: number): boolean => depth < -1e-6

/** Turns `direction` by `angle` in the plane of the orthonormal pair (from, to), from the first towards the second. */
export function rotateInPlane(direction: Vec3, from: Vec3, to: Vec3, angle: number): Vec3 {
  const a = dot3(direction, from)
  const b = dot3(direction, to)
  const cosine = Math.cos(angle)
  const sine = Math.sin(angle)
  const change = combine3(a * (cosine - 1) - b * sine, from, a * sine + b * (cosine - 1), to)
  return unit3(combine3(1, direction, 1, change))
}

/** Rotates a frame the shortest way until `centre` is at its centre, or by only `share` of that rotation. */
export function recentre(frame: Frame, centre: Vec3, share = 1): Frame {
  const { toward, up } = frame
  const across = partAcross(centre, toward)
  const sine = Math.hypot(...across)
  const angle = share * Math.atan2(sine, dot3(centre, toward))
  const along = sine > 1e-9 ? unit3(across) : frame.right
  return frameOf(
    share === 1 ? centre : rotateInPlane(toward, toward, along, angle),
    rotateInPlane(up, toward, along, angle),
  )
}

function frameOf(toward: Vec3, roughlyUp: Vec3): Frame {
  const right = unit3(cross3(roughlyUp, toward))
  return { toward, right, up: cross3(toward, right) }
}

/** The frame that is `share` of the way from one frame to another. */
export function frameBetween(from: Frame, to: Frame, share: number): Frame {
  const arrived = recentre(from, to.toward)
  const roll = Math.atan2(dot3(to.up, arrived.right), dot3(to.up, arrived.up))
  const { toward, up, right } = recentre(from, to.toward, share)
  return frameOf(toward, rotateInPlane(up, up, right, share * roll))
}

/** How far two frames differ: the larger of the angles between their centres and between their upward axes. */
export const angleBetweenFrames = (a: Frame, b: Frame): number =>
  angleOf(Math.min(dot3(a.toward, b.toward), dot3(a.up, b.up)))
