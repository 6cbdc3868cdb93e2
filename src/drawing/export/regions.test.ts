import { describe, expect, test } from 'vitest'
import { coneOf, faceNormals } from '../../math/cone/coneShape'
import { reach } from '../../math/cone/reach'
import { toUnitSet } from '../../math/unitSet'
import { project } from '../model/projection'
import { onParallel, randomDirections, ring, tilt } from '../../math/hull/sphere/testing/sets'
import { FIELD_INNER_RADIUS, HATCH, HEAT_BANDS } from '../model/palette'
import type { Field, Vec3 } from '../model/types'
import { dot3, scale3, unit3 } from '../../math/vec3'
import { cellsFor, draw, filledBy, pathsIn, pixels, view } from './testing/inspect'

/** A pixel whose cosine is this close to a boundary's may fall on either side of it. */
const EDGE = 2e-3
const AXES: Vec3[] = [...ring(4, 0), [0, 0, 1], [0, 0, -1]]
const largestDot = (sites: Vec3[], u: Vec3): number => Math.max(...sites.map((site) => dot3(site, u)))

describe('a cap tints the pixels whose near directions are in it, and hatches those whose far ones are', () => {
  test.each([-1, -0.999, -0.6, 0, 0.3, Math.SQRT1_2, 0.95, 1])('cosine %d', (cosine) => {
    const projection = view()
    // Facing, opposing and edge on; touching the outline; anywhere.
    for (const centre of [...AXES, unit3([1, 1, 0]), unit3([-1, 0, 1]), ...randomDirections(8, 1)]) {
      const parts = pathsIn(draw({ caps: [{ centre, cosine, tone: 'worst', opacity: 0.2 }] }).shapes, 'worst')
      const fills = parts.filter(({ fill }) => fill).map(filledBy)
      const hatching = parts.flatMap(({ path, stroke }) => (stroke ? path : []))
      // How far a pixel is from the nearest line, if it is beside one.
      const toHatching = ({ x, y }) =>
        hatching.reduce((least, [, endX, endY], k) => {
          const [, startX, startY] = hatching[k - (k % 2)]
          const beside = (x - y - startX + startY) * (x - y - endX + endY) < 0
          return beside ? Math.min(least, Math.abs(x + y - endX - endY) * Math.SQRT1_2) : least
        }, Infinity)
      const wrong = pixels(projection, 200).filter((pixel) => {
        const [near, far] = [pixel.near, pixel.far].map((u) => dot3(u, centre) - cosine)
        const tinted = fills.some((fill) => fill(pixel.x, pixel.y))
        const hatched = toHatching(pixel) <= HATCH.spacing / 2
        const clear = Math.abs(far) > 0.06 && pixel.distance < 0.95
        return (Math.abs(near) > EDGE && tinted !== near > 0) || (clear && hatched !== far > 0)
      })
      expect(wrong).toEqual([])
    }
  })

  test.each([-0.8, 0, 0.6])('as a sector, cosine %d', (cosine) => {
    const projection = view('circle')
    const centre = onParallel(0, 2)
    const figure = draw({ body: 'circle', caps: [{ centre, cosine, tone: 'worst', opacity: 0.2 }] }, projection)
    const fill = filledBy(pathsIn(figure.shapes, 'worst')[0])
    for (const { x, y, near, distance } of pixels(projection, 300)) {
      const excess = dot3(near, centre) / distance - cosine
      if (Math.abs(excess) > EDGE) expect(fill(x, y)).toBe(excess > 0)
    }
  })
})

function checkField(sites: Vec3[], dimension: number, lowest: number, coveringCosine: number, angles: number[]): void {
  const body = dimension === 3 ? 'sphere' : 'circle'
  const projection = view(body, ...angles)
  const field: Field = { cells: cellsFor(sites, dimension), heat: { lowest }, coveringCosine }
  const { shapes, omissions } = draw({ body, field }, projection, { labels: false })
  const bands = pathsIn(shapes, 'heat').map((shape) => ({ name: shape.fill?.name, fills: filledBy(shape) }))
  const covered = filledBy(pathsIn(shapes, 'vector')[0])
  expect(omissions).toEqual([])
  for (const { x, y, near, distance } of pixels(projection, 300)) {
    const painted = bands.findLast(({ fills }) => fills(x, y))?.name
    if (dimension === 2 && distance < FIELD_INNER_RADIUS + EDGE) {
      if (distance < FIELD_INNER_RADIUS - EDGE) expect([painted, covered(x, y)]).toEqual([undefined, false])
      continue
    }
    const f = largestDot(sites, dimension === 3 ? near : unit3([near[0], near[1], 0]))
    const bandAt = (value: number): string =>
      `heat${Math.max(1, Math.min(HEAT_BANDS, Math.ceil((HEAT_BANDS * (value - lowest)) / (1 - lowest))))}`
    expect([bandAt(f - EDGE), bandAt(f + EDGE)]).toContain(painted)
    if (Math.abs(f - coveringCosine) > EDGE) expect(covered(x, y)).toBe(f > coveringCosine)
  }
}

describe('the heat map and the covering follow f', () => {
  test.each<[string, Vec3[], number, number]>([
    ['one vector', [[1, 0, 0]], -1, 0],
    ['an opposite pair', ring(2, 0), 0, 0],
    ['the axes, with caps that just touch', AXES, Math.sqrt(1 / 3), Math.SQRT1_2],
    ['the axes, with caps that just cover', AXES, Math.sqrt(1 / 3), Math.sqrt(1 / 3)],
    ['a great circle', ring(6, 0), 0, 0],
    ['a small circle, twice over', [...ring(5, 0.6), ...ring(5, 0.6)].map(tilt), -0.6, -0.2],
    ['one hemisphere', randomDirections(12, 2).map((v) => scale3(v, Math.sign(v[0]))), -0.4, 0.8],
    ['random directions', randomDirections(60, 3), 0.8, 0.96],
  ])('%s', (_, sites, lowest, covering) => {
    for (const angles of [
      [0, 0],
      [45, 0],
      [180, 90],
      [103, -24],
    ])
      checkField(sites, 3, lowest, covering, angles)
  })

  test('on the circle', () => {
    checkField(
      [0.1, 0.9, 2].map((angle) => onParallel(0, angle)),
      2,
      -0.6,
      0.95,
      [],
    )
    checkField(ring(5, 0), 2, Math.cos(Math.PI / 5), 0.5, [])
  })
})

describe('a region tints just the directions that its vectors reach', () => {
  test.each([
    ['an octant', [AXES[0], AXES[1], AXES[4]]],
    ['a wedge', [AXES[0], AXES[2], AXES[1], AXES[4]]],
    ['a half-space', AXES.slice(0, 5)],
    ['everything', AXES],
    ['a cone at random', randomDirections(9, 3).map(([x, y, z]) => unit3([x, y, Math.abs(z) + 0.1]))],
  ])('%s, on the sphere and on the map', (_, vectors) => {
    const set = toUnitSet(vectors)
    const regions = [{ polygons: [coneOf(set).corners], tone: 'span', opacity: 0.2 }]
    const directions = randomDirections(300, 5)
    for (const sphere of [view(), view('sphere', 0, 90), view('sphere', 200, -35), view('sphere', 40, 25)]) {
      for (const [body, projection] of [
        ['sphere', sphere],
        ['map', { ...sphere, isMap: true }],
      ]) {
        const fills = pathsIn(draw({ body, regions }, projection).shapes, 'span')
          .filter(({ fill }) => fill)
          .map(filledBy)
        const wrong = directions.filter((u) => {
          const { x, y, depth } = project(projection, u)
          const isClear = faceNormals(regions[0].polygons[0]).every((normal) => Math.abs(dot3(normal, u)) > 0.01)
          return depth > 0.05 && isClear && fills.some((fill) => fill(x, y)) !== reach(set, u).reachable
        })
        expect(wrong).toEqual([])
      }
    }
  })
})
