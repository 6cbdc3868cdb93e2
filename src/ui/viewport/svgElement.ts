import { figureToSvg } from '../../drawing/export/figureToSvg'
import type { Figure } from '../../drawing/export/shapes/types'

/** A figure as an element for the page, in whose fonts its text is then set. */
export function svgElement(figure: Figure): Element {
  const svg = new DOMParser().parseFromString(figureToSvg(figure), 'image/svg+xml').documentElement
  // A title would show as a tooltip over the whole scene.
  svg.querySelector('title')?.remove()
  return svg
}
