import { describe, expect, test } from 'vitest'
import * as sets from '../../content/sets'
import { setFromCells } from '../../document/vectorSet'
import { cross3, dot3, minus3, pointAt, scale3, unit3 } from '../../math/vec3'
import { composePicture } from '../../drawing/model/compose/composePicture'
import { seenEdges, seenFaces } from '../../drawing/model/depth/solids'
import { makeProjection } from '../../drawing/model/projection'
import { tipsOf } from '../../drawing/model/shapes'
import { seededSet, subjectOf } from '../../drawing/model/testing/subjects'

const SETS = [
  ['D³₅', setFromCells(sets.D35)],
  ['the cube', setFromCells(sets.CUBE)],
  ['40 random', seededSet(3, 40, 1)],
  ['a hemisphere', seededSet(3, 9, 2).map(([x, y, z]) => [x, y, Math.abs(z) + 0.2])],
  ['7 in the plane', seededSet(2, 7, 3)],
]
const DIRECTIONS = seededSet(3, 60, 4)
const close = (value) => expect.closeTo(value, 9)

function drawn(set, layer, more = {}) {
  const subject = subjectOf(set, { layers: [layer], ...more })
  const tips = Array.from({ length: subject.units.size }, (_, i) => pointAt(tipsOf(subject.units), i))
  const picture = composePicture(subject)
  const inTone = (kind, tone) => picture[kind].filter((group) => group.tone === tone)
  const f = (u) => Math.max(...tips.map((tip) => dot3(tip, u)))
  return { ...subject, picture, tips, inTone, f }
}

describe.each(SETS)('%s', (_, set) => {
  test('each direction lies in one cell of the heat map, where f is the dot product with its site', () => {
    const { picture, solution, f } = drawn(set, 'heat')
    expect(picture.field.heat).toEqual({ lowest: close(f([...solution.u, 0])) })
    for (const u of DIRECTIONS) {
      const holding = picture.field.cells.filter(({ corners }) =>
        corners.every((corner, k) => dot3(u, cross3(corner, corners[(k + 1) % corners.length])) > 0),
      )
      expect(holding.map(({ site }) => dot3(site, u))).toEqual([close(f(u))])
    }
    expect(picture.caps).toEqual([])
  })

  test('every point of a Voronoi edge is nearest to two vectors', () => {
    const { inTone, tips, f } = drawn(set, 'voronoi')
    const points = inTone('lines', 'ink')[0].paths.flat()
    expect(points.length).toBeGreaterThan(tips.length)
    for (const point of points)
      expect(tips.filter((tip) => dot3(tip, point) > f(point) - 1e-9).length).toBeGreaterThan(1)
  })

  test('the hull’s ball reaches its nearest facet, and touches it at the mark', () => {
    const { picture, inTone, solution, units, tips, f } = drawn(set, 'hull')
    const touching = inTone('marks', 'hull')[0].points
    const u = [...solution.u, 0].slice(0, 3)
    expect([...touching]).toEqual(scale3(u, f(u)).map(close))
    if (!solution.spanning) return expect(picture.balls).toEqual([])
    const distances =
      units.dimension === 3
        ? inTone('faces', 'hull')[0].polygons.map(([a, b, c]) => dot3(a, unit3(cross3(minus3(b, a), minus3(c, a)))))
        : inTone('lines', 'hull')[0].paths.map(([a, b]) => Math.sqrt((1 + dot3(a, b)) / 2))
    expect(distances.length).toBeGreaterThan(tips.length / 2)
    expect(picture.balls).toEqual([{ radius: close(Math.min(...distances)), tone: 'hull' }])
  })

  test('the covering caps have the radius that was asked for', () => {
    const { picture, inTone, tips, units } = drawn(set, 'caps', { settings: { capRadius: 60 } })
    expect(picture.field.coveringCosine).toBeCloseTo(0.5, 12)
    const rims = inTone('lines', 'vector').flatMap(({ paths }) => paths)
    expect(rims).toHaveLength(units.dimension === 3 ? tips.length : 0)
    rims.forEach((rim, i) => {
      expect(rim.map((point) => dot3(point, tips[i]))).toEqual(rim.map(() => close(0.5)))
      expect(rim.at(-1)).toEqual(rim[0].map(close))
    })
  })

  test('the probe rings the vectors that descend, and its arc ends at the best', () => {
    const probe = [0.6, -0.8, 0]
    const { inTone, tips, f } = drawn(set, 'probe', { probe, omitted: ['probeCap'] })
    expect(inTone('marks', 'probe')[0].points).toEqual(tips.filter((tip) => dot3(tip, probe) > 0).flat())
    const [level, arc] = inTone('lines', 'probe').map(({ paths }) => paths[0])
    expect(level.map((point) => dot3(point, probe))).toEqual(level.map(() => close(0)))
    expect([dot3(arc[0], probe), dot3(arc.at(-1), probe), f(arc.at(-1))]).toEqual([1, f(probe), 1].map(close))
  })

  test('the probe’s cap is the only one that is tinted, and reaches just to the nearest vector', () => {
    const probe = [0.6, -0.8, 0]
    const { picture, f } = drawn(set, 'probe', { probe })
    expect(picture.caps).toMatchObject([{ centre: probe, cosine: close(f(probe)), tone: 'probe' }])
  })

  test('the terms of the target lie along their vectors, tip to tail; or else a plane separates it', () => {
    for (const target of DIRECTIONS.slice(0, 12)) {
      const { inTone, tips, picture } = drawn(set, 'span', { settings: { target } })
      const [{ tip: v }] = inTone('arrows', 'ink')
      const terms = inTone('arrows', 'span')
      const separator = picture.lines.find(({ entry }) => entry?.[2].startsWith('separating'))
      expect(terms.length === 0).toBe(separator !== undefined)
      if (separator) {
        const [edge] = separator.paths
        const normal = cross3(edge[0], edge.length > 2 ? edge[9] : [0, 0, 1])
        expect(Math.max(...tips.map((tip) => dot3(tip, normal) * dot3(v, normal)))).toBeLessThan(1e-12)
        continue
      }
      // A long sum is drawn smaller, by the factor that the legend states.
      const shrinking = Number(/1\/(\d+)/.exec(terms[0].entry[2])?.[1] ?? 1)
      expect(Math.max(...terms.map(({ tip }) => Math.hypot(...tip)))).toBeLessThan(1.13)
      expect([...terms.map(({ tail }) => tail), scale3(v, 1 / shrinking)]).toEqual([
        [0, 0, 0],
        ...terms.map(({ tip }) => tip.map(close)),
      ])
      for (const { tail, tip } of terms) {
        expect(Math.max(...tips.map((d) => dot3(d, unit3(minus3(tip, tail)))))).toBeCloseTo(1, 9)
      }
    }
  })
})

describe('a solid shows its edges', () => {
  const edgesOf = (set, layers = []) =>
    composePicture(subjectOf(set, { layers })).lines.filter(({ tone, opacity }) => tone === 'hull' && !opacity)
  const name = (path) => path.map(String).sort().join()

  test.each([
    ['tetrahedron', sets.regularSimplex(3), 6],
    ['octahedron', sets.coordinateDirections(3), 12],
    ['cube', sets.CUBE, 12],
    ['icosahedron', sets.ICOSAHEDRON, 30],
    ['dodecahedron', sets.DODECAHEDRON, 30],
  ])('the %s, with the hull’s layer or without, hides the same ones', (_, cells, count) => {
    for (const toward of DIRECTIONS.slice(0, 8)) {
      const [plain, layered] = [[], ['hull']].map((layers) =>
        seenEdges(edgesOf(setFromCells(cells), layers), toward).map(({ paths }) => paths.map(name).sort()),
      )
      expect(plain.flat()).toHaveLength(count)
      expect(plain).toEqual(layered)
    }
  })

  test('and no tint of a solid lies over that of the cap', () => {
    const [plain, layered] = [[], ['hull']].map((layers) =>
      composePicture(subjectOf(setFromCells(sets.CUBE), { layers })),
    )
    expect([plain.caps.length, plain.faces.length]).toEqual([1, 0])
    expect([layered.caps.length, layered.faces.length]).toEqual([0, 2])
  })

  test('from near a corner, a cube shows three faces and hides the three edges of the opposite corner', () => {
    const projection = makeProjection({ azimuth: 40, elevation: 25, zoom: 1 }, 'sphere', { width: 600, height: 600 })
    const [hidden] = seenEdges(edgesOf(setFromCells(sets.CUBE)), projection.toward)
    expect(hidden.hidden).toBe('always')
    expect(hidden.paths.map((path) => path.some((end) => Math.max(...end) < 0))).toEqual([true, true, true])
    const [solid] = drawn(setFromCells(sets.CUBE), 'hull').picture.faces
    const faces = seenFaces([solid], projection).flatMap(({ polygons }) => polygons)
    expect(faces.map((face) => face.some((corner) => Math.min(...corner) > 0))).toEqual([true, true, true])
  })

  test('no other set does', () => {
    const repeats = Array.from({ length: 4 }, () => [0, 0, 1])
    const others = [sets.D35, sets.BIPYRAMID, sets.CUBE.slice(1), sets.polygon(6)].map((cells) => setFromCells(cells))
    for (const set of [...others, repeats, seededSet(3, 12, 5)]) expect(edgesOf(set)).toEqual([])
  })
})
