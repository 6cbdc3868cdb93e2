// Cuts arrows into shafts and heads on the screen, so that every renderer draws them alike.
import { isFar, project, type Projection } from '../projection'
import type { Arrow, Tone } from '../types'
import { ORIGIN } from '../../../math/vec3'
import { HOLLOW_RADIUS } from './markLook'

/** The size of an arrow's head, in multiples of the arrow's width. */
const HEAD = { length: 4.8, width: 3.2 }
/** A far arrow has this share of a near one's width, and this opacity. */
const FAR = { width: 0.85, opacity: 0.7 }

/** A piece of a ray, whose width changes evenly along it. Lengths are in pixels. */
export interface ArrowPart {
  /** Where the ray starts, to the right of the middle of the sphere and down from it. */
  start: { x: number; y: number }
  /** The ray's direction on the screen, of length 1. */
  heading: { x: number; y: number }
  /** The distances along the ray at which the piece starts and ends. */
  from: number
  to: number
  widths: readonly [number, number]
  tone: Tone
  opacity: number
  /** Whether the arrow points to the far side. */
  far: boolean
  dashed?: boolean
}

function partsOf(projection: Projection, arrow: Arrow): ArrowPart[] {
  const { emphasis, radius } = projection
  const origin = project(projection, arrow.tail ?? ORIGIN)
  const tip = project(projection, arrow.tip)
  const reach = Math.hypot(tip.x - origin.x, tip.y - origin.y)
  const depth = arrow.tail ? 0 : tip.depth
  const far = isFar(depth)
  const width = arrow.width * emphasis * (far ? FAR.width : 1)
  // An arrow that is seen end on is hidden under the mark at its tip.
  if (reach <= HOLLOW_RADIUS * emphasis) return []
  // A far tip is a hollow mark, which the head must not fill.
  const apex = reach - (far ? HOLLOW_RADIUS : 2) * emphasis
  const neck = apex - Math.min(0.6 * apex, HEAD.length * width * (0.7 + (0.3 * reach) / radius))
  const heading = { x: (tip.x - origin.x) / reach, y: (tip.y - origin.y) / reach }
  const start = { x: origin.x - projection.width / 2, y: origin.y - projection.height / 2 }
  const ray = { start, heading, tone: arrow.tone, far, opacity: far ? FAR.opacity : 1 }
  const shaft: ArrowPart = far
    ? { ...ray, from: 0, to: neck, widths: [0.7 * width, 0.7 * width], dashed: true }
    : { ...ray, from: 0, to: neck + 1, widths: [0.62 * width, (0.8 + 0.5 * depth) * width] }
  return [shaft, { ...ray, from: neck, to: apex, widths: [(HEAD.width + 0.5 * depth) * width, 0] }]
}

/**
 * The parts of all the arrows, from back to front. A near arrow is solid, and widens as it comes closer. A far one is
 * paler and has a dashed shaft, so that depth shows without colour.
 */
export function arrowParts(projection: Projection, arrows: Arrow[]): ArrowPart[] {
  // The terms of a sum come last, since the first of them lies along a vector's own arrow.
  const depth = ({ tip, tail }: Arrow): number => (tail ? 2 : project(projection, tip).depth)
  return arrows.toSorted((a, b) => depth(a) - depth(b)).flatMap((arrow) => partsOf(projection, arrow))
}
