import { textWidth } from '../../text/runs'
import { leftOf } from './textStyle'
import type { Box, Shape } from './types'

/** A box around all the shapes. Curves count with their control points, which lie barely outside them. */
export function boundsOf(shapes: Shape[]): Box {
  const box: Box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  const include = (x: number, y: number, halfWidth: number, halfHeight = halfWidth): void => {
    box.left = Math.min(box.left, x - halfWidth)
    box.top = Math.min(box.top, y - halfHeight)
    box.right = Math.max(box.right, x + halfWidth)
    box.bottom = Math.max(box.bottom, y + halfHeight)
  }
  for (const shape of shapes) {
    if (shape.kind === 'shaded-disc') include(shape.x, shape.y, shape.radius)
    else if (shape.kind === 'clipped') {
      include(shape.box.left, shape.box.top, 0)
      include(shape.box.right, shape.box.bottom, 0)
    } else if (shape.kind === 'text') {
      const half = textWidth(shape) / 2
      include(leftOf(shape, 2 * half) + half, shape.y, half, shape.fontSize * 0.65)
    } else {
      const margin = (shape.stroke?.width ?? 0) / 2
      for (const step of shape.path) {
        if (step[0] === 'O') include(step[1], step[2], step[3] + margin)
        else if (step[0] !== 'Z') include(step[1], step[2], margin)
        if (step[0] === 'C') {
          include(step[3], step[4], margin)
          include(step[5], step[6], margin)
        }
      }
    }
  }
  return box
}

export const grow = ({ left, top, right, bottom }: Box, margin: number): Box => ({
  left: left - margin,
  top: top - margin,
  right: right + margin,
  bottom: bottom + margin,
})

export const intersect = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
})

export const isEmpty = (box: Box): boolean => !(box.left < box.right && box.top < box.bottom)
