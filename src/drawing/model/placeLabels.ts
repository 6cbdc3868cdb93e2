import { dot3 } from '../../math/vec3'
import { textWidth } from '../text/runs'
import { isFar, project, type Projection, type ScreenPoint } from './projection'
import type { Label } from './types'

export interface PlacedLabel extends Label {
  /** The centre of the text, in pixels. */
  x: number
  y: number
  fontSize: number
  far: boolean
}

interface LabelBox {
  x: number
  y: number
  halfWidth: number
  halfHeight: number
}

const FONT_SIZE = { normal: 21, minor: 16 }
/** The factor on the font size of a label on the far side. */
const FAR_SIZE = 0.86
/** The angles from the outward direction at which a label is tried, in this order at each distance. */
const TURNS = [0, 0.7, -0.7, 1.4, -1.4, 2.1, -2.1, Math.PI]
/** The distances from its point at which a minor label, or any other, is tried, in pixels. */
const MINOR_GAPS = [2, 12]
const GAPS = [12, 26, 44]
/** The free pixels to the left and right of a minor label. Without them, d₂ and an axis's y would read as one name. */
const MINOR_CLEARANCE = 12

/** The least radius of the sphere, in pixels, at which its rings are labelled. */
const LEAST_RADIUS_FOR_RINGS = 150

/** The point beside which a label stands, as a list that is empty if the label is left out. */
function anchorOf({ at, alsoAt }: Label, projection: Projection): ScreenPoint[] {
  if (!alsoAt) return [project(projection, at)]
  const [nearest] = [at, ...alsoAt].map((point) => project(projection, point)).toSorted((a, b) => b.depth - a.depth)
  return isFar(nearest.depth) || projection.radius < LEAST_RADIUS_FOR_RINGS ? [] : [nearest]
}

/** The direction on the screen in which a label is tried first: away from the middle, and for a segment across it. */
function outwardAngle({ along }: Label, anchor: ScreenPoint, { width, height, right, up }: Projection): number {
  const radial = Math.atan2(anchor.y - height / 2, anchor.x - width / 2)
  if (!along) return radial
  const across = Math.atan2(dot3(along, right), dot3(along, up))
  return Math.cos(across - radial) > -1e-6 ? across : across + Math.PI
}

const overlap = (a: LabelBox, b: LabelBox): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight

/**
 * Puts each label beside its point, clear of the other labels and points. Minor labels are placed last, and one that
 * finds no room is left out.
 */
export function placeLabels(labels: Label[], projection: Projection): PlacedLabel[] {
  const { width, height, emphasis } = projection
  const majorFirst = [...labels.filter(({ minor }) => !minor), ...labels.filter(({ minor }) => minor)]
  const ordered = majorFirst.flatMap((label) => anchorOf(label, projection).map((anchor) => ({ label, anchor })))
  const taken: LabelBox[] = ordered
    .filter(({ label }) => !label.minor)
    .map(({ anchor }) => ({ x: anchor.x, y: anchor.y, halfWidth: 6 * emphasis, halfHeight: 6 * emphasis }))
  const fits = (box: LabelBox, clearance: number): boolean =>
    Math.abs(box.x - width / 2) + box.halfWidth <= width / 2 &&
    Math.abs(box.y - height / 2) + box.halfHeight <= height / 2 &&
    !taken.some((other) => overlap({ ...box, halfWidth: box.halfWidth + clearance }, other))

  const placed: PlacedLabel[] = []
  for (const { label, anchor } of ordered) {
    const fontSize =
      FONT_SIZE[label.minor ? 'minor' : 'normal'] * emphasis * (isFar(anchor.depth) && !label.minor ? FAR_SIZE : 1)
    const halfWidth = textWidth({ text: `$${label.text}$`, fontSize }) / 2 + 1.5
    const halfHeight = fontSize * 0.56
    const outward = outwardAngle(label, anchor, projection)
    const gaps = label.minor && !label.along ? MINOR_GAPS : GAPS
    for (let attempt = 0; attempt < gaps.length * TURNS.length; attempt++) {
      const gap = gaps[Math.floor(attempt / TURNS.length)] * emphasis
      const angle = outward + TURNS[attempt % TURNS.length]
      const x = anchor.x + Math.cos(angle) * (gap + halfWidth)
      const y = anchor.y + Math.sin(angle) * (gap + halfHeight)
      const box = { x, y, halfWidth, halfHeight }
      if (!fits(box, label.minor ? MINOR_CLEARANCE * emphasis : 0)) continue
      taken.push(box)
      placed.push({ ...label, x, y, fontSize, far: isFar(anchor.depth) })
      break
    }
  }
  return placed
}
