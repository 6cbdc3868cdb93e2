import { expect, test } from 'vitest'
import { sphereGeometry } from '../../math/hull/sphere/sphereGeometry'
import { randomDirections, ring, unitSet } from '../../math/hull/sphere/testing/sets'
import { project } from '../model/projection'
import type { Field, Lines, Marks, Picture, Vec3 } from '../model/types'
import { LIMITS } from './draw/context'
import type { Figure } from './shapes/types'
import { cellsFor, draw, filledBy, pathsIn, view } from './testing/inspect'

// Seen along x, with y to the right and z up.
const projection = view()
const { radius } = projection
const texts = ({ shapes }: Figure): string[] => shapes.flatMap((shape) => (shape.kind === 'text' ? [shape.text] : []))
const isDashed = ({ stroke }): boolean => stroke?.dash !== undefined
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
  const hull = (more) => pathsIn(draw({ lines: [{ ...line, ...more }] }).shapes, 'hull')
  const [far, near] = hull({})
  expect(near.path).toEqual([
    ['M', 400 - radius, 300],
    ['L', expect.closeTo(400 - radius / 2, 9), 300],
  ])
  expect(far.path).toEqual([
    ['M', expect.closeTo(400 - radius / 2, 9), 300],
    ['L', 400 + radius, 300],
  ])
  expect([near, far].map(isDashed)).toEqual([false, true])
  expect(hull({ hidden: 'never' }).map(isDashed)).toEqual([false])
  expect(hull({ hidden: 'always' }).map(isDashed)).toEqual([true])
  expect(hull({ nearOnly: true })).toEqual([near])
})

test('a circle on the outline is near all the way round', () => {
  const figure = draw({ lines: [{ paths: [ring(90, 0)], tone: 'hull', width: 1 }] }, view('sphere', 20, 90))
  expect(pathsIn(figure.shapes, 'hull').map(isDashed)).toEqual([false])
  expect(pathsIn(figure.shapes, 'hull')[0].path).toHaveLength(90)
})

test('arrows are painted from back to front, and a far one has a dashed shaft and a paler head', () => {
  const figure = draw({
    arrows: [
      { tip: [0.8, 0.6, 0], tone: 'active', width: 4 },
      { tip: [-0.6, 0.8, 0], tone: 'probe', width: 4 },
      { tip: [0.6, 0.8, 0], tone: 'worst', width: 4 },
    ],
  })
  const [far, farHead, ...near] = pathsIn(figure.shapes, '').slice(1)
  expect(near.map(({ fill }) => fill?.name)).toEqual(['worst', 'worst', 'active', 'active'])
  expect([far.stroke.colour.name, far.fill, isDashed(far)]).toEqual(['probe', undefined, true])
  expect(farHead.fill.name).toBe('probe')
  expect(farHead.opacity).toBeLessThan(near[1].opacity)
})

test.each([0, 0.6, 0.95])('a near arrow at depth %d runs unbroken to its tip, and has a head', (depth) => {
  const across = Math.sqrt(1 - depth ** 2)
  const parts = pathsIn(draw({ arrows: [{ tip: [depth, across, 0], tone: 'active', width: 4 }] }).shapes, 'active')
  const fills = (x: number, y: number): boolean => parts.some((part) => filledBy(part)(400 + x, 300 + y))
  const along = Array.from({ length: Math.floor(radius * across) - 3 }, (_, k) => k + 0.5)
  expect(along.filter((x) => !fills(x, 0.01))).toEqual([])
  const wide = along.filter((x) => fills(x, 4))
  expect(wide.length).toBeGreaterThan(3)
  expect(radius * across - wide[0]).toBeLessThan(24)
  expect(fills(radius * across + 1, 0.01)).toBe(false)
})

test.each(['disc', 'diamond'] as const)('a %s is hollow on the far side, and as strong as on the near', (shape) => {
  const paint = (x: number, nearOnly?: boolean) =>
    pathsIn(draw({ marks: [{ points: [x, 0, 0], shape, tone: 'worst', radius: 6, nearOnly }] }).shapes, 'worst').map(
      ({ fill, stroke, opacity }) => [fill?.name, stroke?.colour.name, opacity],
    )
  expect(paint(1)).toEqual([['worst', undefined, 1]])
  expect(paint(-1)).toEqual([[undefined, 'worst', 1]])
  expect([paint(1, true), paint(-1, true)]).toEqual([paint(1), []])
})

test('cropping trims to the content', () => {
  expect(draw({})).toMatchObject({ x: 0, y: 0, width: 800, height: 600 })
  const cropped = draw({}, projection, { crop: true })
  expect(cropped.x + cropped.width / 2).toBeCloseTo(400)
  expect(cropped.width - 2 * radius).toBeGreaterThan(2)
  expect(cropped.width - 2 * radius).toBeLessThan(20)
  expect(draw({}, view('sphere', 0, 0, 3), { crop: true })).toMatchObject({ x: 0, y: 0, width: 800, height: 600 })
  expect(draw({ body: 'map' }, projection, { crop: true })).toMatchObject({ width: 800, height: 600 })
})

test('labels can be left to the page', () => {
  const parts: Partial<Picture> = { labels: [{ at: [0, 1, 0], text: 'd', tone: 'ink' }] }
  expect(texts(draw(parts))).toEqual(['$d$'])
  expect(texts(draw(parts, projection, { labels: false }))).toEqual([])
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
