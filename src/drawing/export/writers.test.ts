import { expect, test } from 'vitest'
import { PALETTES } from '../model/palette'
import type { Picture } from '../model/types'
import { composeFigure } from './composeFigure'
import { figureToSvg } from './figureToSvg'
import { figureToTikz } from './figureToTikz'
import { cellsFor, view } from './testing/inspect'
import { pathData } from './write/pathData'

const picture: Picture = {
  body: 'sphere',
  field: { cells: cellsFor([[0, 0, 1]]), heat: { lowest: -1 }, coveringCosine: 0.5 },
  caps: [{ centre: [0, 0, -1], cosine: 0.2, tone: 'worst', opacity: 0.2 }],
  regions: [],
  faces: [
    {
      polygons: [
        [
          [1, 0, 0],
          [0, 1, 0],
          [0, 0, 1],
        ],
      ],
      tone: 'hull',
      opacity: 0.1,
    },
  ],
  balls: [{ radius: 0.3, tone: 'hull' }],
  lines: [
    {
      paths: [
        [
          [1, 0, 0],
          [-1, 0.5, 0],
        ],
      ],
      tone: 'guide',
      width: 1,
    },
  ],
  arrows: [{ tip: [-1, 0, 0], tone: 'active', width: 4 }],
  marks: (['disc', 'ring', 'diamond', 'cross'] as const).map((shape) => ({
    points: [0, 1, 0],
    shape,
    tone: 'inside',
    radius: 5,
  })),
  labels: [{ at: [0, 1, 0], text: '<&>_{12}', tone: 'probe' }],
}
const [light, dark] = [PALETTES.light, PALETTES.dark].map((palette) =>
  composeFigure(picture, view(), palette, { crop: true }),
)
const matches = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map((match) => match[1])

test('the SVG is well nested, escaped and self-contained', () => {
  const svg = figureToSvg(light)
  const open: string[] = []
  for (const [, closing, name, empty] of svg.matchAll(/<(\/?)(\w*)[^>]*?(\/?)>/g)) {
    if (closing) expect(open.pop()).toBe(name)
    else if (!empty) open.push(name)
  }
  expect(open).toEqual([])
  expect(svg).toContain('&#60;&#38;&#62;')
  expect(svg).toContain('<title>A set of vectors on the unit sphere</title>')
  expect(svg).not.toMatch(/NaN|Infinity|undefined|href/)
  expect(matches(svg, /url\(#?(.*?)\)/g)).toEqual(matches(svg, / id="(.*?)"/g))
  const box = [light.x, light.y, light.width, light.height].map((value) => expect.closeTo(value, 2))
  expect(
    matches(svg, /viewBox="(.*?)"/g)[0]
      .split(' ')
      .map(Number),
  ).toEqual(box)
})

test('path data rounds, and keeps a circle round', () => {
  expect(pathData([['M', -1e-9, 1.005e2], ['C', 1, 2, 3, 4, 5.678, 6], ['Z']])).toBe('M0 100.5C1 2 3 4 5.68 6Z')
  expect(pathData([['O', 10.004, 5, 1.236]])).toBe('M8.76 5a1.24 1.24 0 0 1 2.48 0a1.24 1.24 0 0 1 -2.48 0Z')
})

test('the TikZ picture is ASCII, and defines once each colour that it uses', () => {
  const tikz = figureToTikz(dark)
  const [body] = matches(tikz, /\\begin\{tikzpicture\}(.*)\\end\{tikzpicture\}/gs)
  expect(tikz).not.toMatch(/[^\n -~]|NaN|Infinity|undefined|\de-\d/)
  expect(matches(body, /\\definecolor\{(\w+)\}/g).sort()).toEqual(
    [...new Set(matches(body, /(?:fill=|draw=|text=|=\(|fill\[)(\w+)/g))].sort(),
  )
  expect(matches(tikz, /\\begin\{(\w+)/g)).toEqual(matches(tikz, /\\end\{(\w+)/g).reverse())
  expect(body).toContain('{$<\\&>_{12}$}')
})

test('only a dark figure paints its background, and both formats note omissions', () => {
  expect([light, dark].map((figure) => figureToSvg(figure).includes('<rect'))).toEqual([false, true])
  expect([light, dark].map((figure) => figureToTikz(figure).includes('\\fill[cmBackground]'))).toEqual([false, true])
  const thinned = { ...light, omissions: ['Less is drawn.'] }
  expect(figureToSvg(thinned)).toContain('<desc>Less is drawn.</desc>')
  expect(figureToTikz(thinned)).toContain('% Less is drawn.\n')
})
