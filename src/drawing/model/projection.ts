import type { Camera } from '../../document/view'
import type { Picture, Vec3 } from './types'
import { cross3, DEGREE, dot3 } from '../../math/vec3'

/** An orthographic view, so that the sphere's outline is a great circle and the far side is exactly depth < 0. */
export interface Projection {
  right: Vec3
  up: Vec3
  /** Points at the viewer. */
  toward: Vec3
  width: number
  height: number
  /** Of the unit sphere, in pixels. It sits in the middle of the viewport. */
  radius: number
  /** Factor on line widths, marks and type: above 1 for a projector. */
  emphasis: number
}

export interface Viewport {
  width: number
  height: number
}

/** In pixels from the top left corner; `depth` runs from −1 (far) to 1 (near). */
export interface ScreenPoint {
  x: number
  y: number
  depth: number
}

const LABEL_MARGIN = 40

/** The direction from the origin to the viewer. */
export function towardOf({ azimuth, elevation }: Camera): Vec3 {
  const level = Math.cos(elevation * DEGREE)
  return [level * Math.cos(azimuth * DEGREE), level * Math.sin(azimuth * DEGREE), Math.sin(elevation * DEGREE)]
}

export function makeProjection(camera: Camera, body: Picture['body'], viewport: Viewport, emphasis = 1): Projection {
  const half = Math.min(viewport.width, viewport.height) / 2
  const radius = Math.max(half / 2, Math.min(half / 1.16, half - LABEL_MARGIN * emphasis)) * camera.zoom
  const frame = { ...viewport, radius, emphasis }
  if (body !== 'sphere') return { right: [1, 0, 0], up: [0, 1, 0], toward: [0, 0, 1], ...frame }
  const toward = towardOf(camera)
  const right: Vec3 = [-Math.sin(camera.azimuth * DEGREE), Math.cos(camera.azimuth * DEGREE), 0]
  return { right, up: cross3(toward, right), toward, ...frame }
}

export function project(projection: Projection, point: Vec3): ScreenPoint {
  return {
    x: projection.width / 2 + projection.radius * dot3(point, projection.right),
    y: projection.height / 2 - projection.radius * dot3(point, projection.up),
    depth: dot3(point, projection.toward),
  }
}

/** Points on the outline count as near, whatever rounding did to their depth. */
export const isFar = (depth: number): boolean => depth < -1e-6
