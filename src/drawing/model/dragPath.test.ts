import fc from 'fast-check'
import { expect, it } from 'vitest'
import { directionUnder } from './dragPath'
import { placeLabels } from './placeLabels'
import { makeProjection, project } from './projection'

const between = (min, max) => fc.double({ min, max, noNaN: true })
const projections = fc
  .record({ azimuth: between(-180, 180), elevation: between(-90, 90), zoom: between(0.5, 1) })
  .map((camera) => makeProjection(camera, 'sphere', { width: 800, height: 600 }))

it('keeps the tip under the pointer and never jumps, out past the outline and back', () => {
  fc.assert(
    fc.property(projections, between(0, 7), fc.boolean(), (projection, bearing, near) => {
      let side = { near, outside: false }
      let last
      for (let step = -1500; step <= 1500; step++) {
        const reach = 1.5 - Math.abs(step) / 1000
        const pointer = {
          x: 400 + projection.radius * reach * Math.cos(bearing),
          y: 300 + projection.radius * reach * Math.sin(bearing),
        }
        const under = directionUnder(projection, pointer, side, false)
        const { x, y } = project(projection, under.direction)
        if (reach < 1 && Math.hypot(x - pointer.x, y - pointer.y) > 1e-6)
          throw new Error(`left the pointer at ${reach}`)
        if (last && Math.hypot(...last.map((value, k) => value - under.direction[k])) > 0.05)
          throw new Error(`jumped at ${reach}`)
        ;({ side, direction: last } = under)
      }
      expect(project(projection, last).depth).toBeCloseTo(near ? -1 : 1, 9)
    }),
    { seed: 1, numRuns: 20 },
  )
})

it('gives labels of one point places of their own', () => {
  const projection = makeProjection({ azimuth: 0, elevation: 0, zoom: 1 }, 'circle', { width: 800, height: 600 })
  const placed = placeLabels(
    [1, 2, 3, 4].map((i) => ({ at: [1, 0, 0], text: `d_${i}`, tone: 'vector' })),
    projection,
  )
  expect(placed).toHaveLength(4)
  for (const a of placed) {
    for (const b of placed)
      if (a !== b) expect(Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y))).toBeGreaterThan(a.fontSize)
  }
})
