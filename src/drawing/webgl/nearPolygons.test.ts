import { expect, test } from 'vitest'
import { randomDirections, ring, tilt } from '../../math/hull/sphere/testing/sets'
import { dot3, scale3 } from '../../math/vec3'
import { cellsFor, filledBy, pixels, view } from '../export/testing/inspect'
import { polygonPath } from '../export/shapes/paths'
import { nearPolygon } from './nearPolygons'

test.each([
  ['one vector', ring(1, 0)],
  ['an opposite pair', ring(2, 0)],
  ['a great circle', ring(5, 0)],
  ['a small circle, twice over', [...ring(5, 0.6), ...ring(5, 0.6)].map(tilt)],
  ['the axes', [...ring(4, 0), [0, 0, 1], [0, 0, -1]]],
  ['one hemisphere', randomDirections(12, 2).map((v) => scale3(v, Math.sign(v[0])))],
  ['random directions', randomDirections(60, 3)],
])('the cells of %s paint each pixel once, with its own f', (_, sites) => {
  const cells = cellsFor(sites)
  // Along the axes, sides and corners fall on the outline itself.
  for (const projection of [view(), view('sphere', 45, 0), view('sphere', 90, 90), view('sphere', 103, -24, 3)]) {
    const { width, height, radius } = projection
    const fills = cells.map((cell) => {
      const spots = nearPolygon(cell, projection).map(([x, y]) => ({
        x: width / 2 + radius * x,
        y: height / 2 - radius * y,
      }))
      return filledBy({ kind: 'path', path: polygonPath(spots) })
    })
    const wrong = pixels(projection, 400).filter(({ x, y, near }) => {
      const painted = cells.filter((_, k) => fills[k](x + 1e-3, y + 2e-3))
      const f = Math.max(...sites.map((site) => dot3(site, near)))
      return painted.length !== 1 || f - dot3(painted[0].site, near) > 5e-3
    })
    expect(wrong).toEqual([])
  }
})
