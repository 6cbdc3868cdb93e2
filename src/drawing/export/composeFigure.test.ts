import { expect, test } from 'vitest'
import { sphereGeometry } from '../../math/hull/sphere/sphereGeometry'
import { randomDirections, ring, unitSet } from '../../math/hull/sphere/testing/sets'
import { ARROW_HEAD } from '../model/palette'
import { project } from '../model/projection'
import type { Field, Lines, Marks, Picture, Vec3 } from '../model/types'
import { LIMITS } from './draw/limits'
import { cellsFor, draw, farShapes, filledBy, nearShapes, pathsIn, view } from './testing/inspect'
import type { Figure } from './shapes/types'

// Seen along x, with y to the right and z up.
const projection = view()
const { radius } = projection
const texts = ({ shapes }: Figure): string[] => shapes.flatMap((shape) => (shape.kind === 'text' ? [shape.text] : []))
const dots = (points: Vec3[], tone: Marks['tone']): Marks => ({ points: points.flat(), shape: 'disc', tone, radius: 2 })
const heatOf = (sites: Vec3[], lowest: number): Field => ({ cells: cellsFor(sites), heat: { lowest } })

test('a line turns dashed exactly where it passes to the far side', () => {
  const line: Lines = {
    paths: [
      [
        [0.25, -1, 0],
        [-0.75, 1, 0],
      ],
    ],
    tone: 'hull',
    width: 1,
  }
  const figure = draw({ lines: [line] })
  const [[near], [far]] = [nearShapes(figure), farShapes(figure)].map((shapes) => pathsIn(shapes, 'hull'))
  expect(near.path).toEqual([
    ['M', 400 - radius, 300],
    ['L', 400 - radius / 2, 300],
  ])
  expect(far.path).toEqual([
    ['M', 400 - radius / 2, 300],
    ['L', 400 + radius, 300],
  ])
  expect([near, far].map(({ stroke }) => stroke?.dash !== undefined)).toEqual([false, true])
  expect(farShapes(draw({ lines: [{ ...line, hidden: 'never' }] }))).toEqual([])
})

test('a circle on the outline is near all the way round', () => {
  const figure = draw({ lines: [{ paths: [ring(90, 0)], tone: 'hull', width: 1 }] }, view('sphere', 20, 90))
  expect(farShapes(figure)).toEqual([])
  expect(pathsIn(figure.shapes, 'hull')[0].path).toHaveLength(90)
})

test('arrows are painted from back to front, and the far ones fade', () => {
  const figure = draw({
    arrows: [
      { tip: [0.8, 0.6, 0], tone: 'active', width: 4 },
      { tip: [-0.6, 0.8, 0], tone: 'probe', width: 4 },
      { tip: [0.6, 0.8, 0], tone: 'worst', width: 4 },
    ],
  })
  expect(pathsIn(figure.shapes, '').flatMap(({ fill }) => fill?.name ?? [])).toEqual(['probe', 'worst', 'active'])
  expect(pathsIn(farShapes(figure), '').map(({ fill }) => fill?.name)).toEqual(['probe'])
})

test.each([0, 0.6, -0.9, 0.99, 1])('an arrow at depth %d looks like a rod and a cone', (depth) => {
  const [width, across] = [10, Math.sqrt(1 - depth ** 2)]
  const fills = filledBy(
    pathsIn(draw({ arrows: [{ tip: [depth, across, 0], tone: 'active', width }] }).shapes, 'active')[0],
  )
  // The cone as a stack of discs, each of which projects to an ellipse.
  const inCone = (x: number, y: number, swell: number): boolean =>
    Array.from({ length: 201 }, (_, k) => k / 200).some((t) => {
      const size = Math.max(0, (t * ARROW_HEAD.width * width) / 2 + swell)
      const along = x - (radius - t * ARROW_HEAD.length * width) * across
      return Math.hypot(along / (size * Math.abs(depth) + Math.max(swell, 1e-9)), y / size) < 1
    })
  for (let x = radius * across - 70.3; x < radius * across + 25; x += 3) {
    for (let y = -20.1; y < 20; y += 3) {
      const neck = (radius - ARROW_HEAD.length * width) * across
      const onRod = Math.hypot(Math.min(x, 0), y) < width / 2 && x < neck
      if (onRod || inCone(x, y, -0.5)) expect(fills(400 + x, 300 + y)).toBe(true)
      else if (!inCone(x, y, 0.5)) expect(fills(400 + x, 300 + y)).toBe(false)
    }
  }
})

test('cropping trims to the content, and widens for the colour bar', () => {
  expect(draw({})).toMatchObject({ x: 0, y: 0, width: 800, height: 600 })
  const cropped = draw({}, projection, { crop: true })
  expect(cropped.x + cropped.width / 2).toBeCloseTo(400)
  expect(cropped.width - 2 * radius).toBeGreaterThan(2)
  expect(cropped.width - 2 * radius).toBeLessThan(20)
  expect(draw({ field: heatOf(ring(3, 0), 0) }, projection, { crop: true }).width).toBeGreaterThan(cropped.width + 40)
  expect(draw({}, view('sphere', 0, 0, 3), { crop: true })).toMatchObject({ x: 0, y: 0, width: 800, height: 600 })
  expect(draw({ body: 'chart' }, projection, { crop: true })).toMatchObject({ width: 800, height: 600 })
})

test('labels and the colour bar come and go together', () => {
  const parts: Partial<Picture> = {
    field: heatOf(ring(3, 0), -0.5),
    labels: [{ at: [0, 1, 0], text: 'd', tone: 'ink' }],
  }
  expect(texts(draw(parts))).toEqual(['d', '−0.50', '0.25', '1.00', 'f(u)'])
  expect(texts(draw(parts, projection, { labels: false }))).toEqual([])
  expect(texts(draw({ field: heatOf(ring(3, 0), 0.9996) }))).toEqual(['0.99960', '0.99980', '1.00000', 'f(u)'])
})

test('a crowd of marks is thinned and reported, and lone marks survive', () => {
  const crowd = randomDirections(100_000, 1).filter((v) => v[2] < 0)
  const lone: Vec3 = [0.6, 0, 0.8]
  const { shapes, omissions } = draw({ marks: [dots([...crowd, lone], 'vector'), dots(crowd.slice(0, 3), 'active')] })
  const steps = (colour: string) => pathsIn(shapes, colour).flatMap(({ path }) => path)
  const drawn = steps('vector').length + 3
  expect(drawn).toBeLessThanOrEqual(LIMITS.marks)
  expect(drawn).toBeGreaterThan(LIMITS.marks / 2)
  expect(steps('vector')).toContainEqual(['O', 400, project(projection, lone).y, 2])
  expect(steps('active')).toHaveLength(3)
  expect(omissions).toEqual([
    `Only ${drawn.toLocaleString('en')} of ${(crowd.length + 4).toLocaleString('en')} points are drawn.`,
  ])
})

test('the layers of a large set stay bounded, and say what they lack', () => {
  const sites = randomDirections(6000, 2)
  const { hull } = sphereGeometry(unitSet(sites))
  const corners = (indices: readonly number[]): Vec3[] => indices.map((i) => sites[i])
  const { shapes, omissions } = draw({
    field: { ...heatOf(sites, 0.996), coveringCosine: 0.9999 },
    faces: [{ polygons: hull.facets.map(corners), tone: 'hull', opacity: 0.1 }],
    lines: [
      { paths: hull.edges.map(corners), tone: 'hull', width: 1 },
      { paths: [ring(60, 0)], tone: 'worst', width: 1 },
    ],
  })
  expect(omissions).toEqual([/lines/, /heat map/, /caps/, /11,996 faces/].map((text) => expect.stringMatching(text)))
  expect(pathsIn(shapes, '').flatMap(({ path }) => path).length).toBeLessThan(10_000)
  expect(pathsIn(shapes, 'worst')).toHaveLength(2)
})
