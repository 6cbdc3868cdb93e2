import { makeProjection, type Viewport } from './projection'

/** Below this side, in pixels, the stage has no room for two pictures. */
const LEAST_STAGE = 330
/** Between the two discs, for a label. */
const GAP = 32

export interface InsetLayout {
  /** Of the inset's square, in the top right corner. */
  side: number
  /** What the large picture gives up at the right and at the top, so that the two do not meet. */
  right: number
  top: number
}

export function insetLayout({ width, height }: Viewport): InsetLayout | undefined {
  if (Math.min(width, height) < LEAST_STAGE) return undefined
  const side = Math.round(Math.min(0.31 * Math.min(width, height) + 0.12 * Math.max(0, width - height), 0.5 * height))
  for (let [right, top] = [0, 0]; ;) {
    const rest = { width: width - right, height: height - top }
    const { radius } = makeProjection({ azimuth: 0, elevation: 0, zoom: 1 }, 'sphere', rest)
    const apart = Math.hypot(width - side / 2 - rest.width / 2, top + rest.height / 2 - side / 2)
    if (apart >= radius + GAP + side / 2) return { side, right, top }
    if (rest.width > rest.height) right += 2
    else top += 2
  }
}
