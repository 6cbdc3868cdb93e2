import { expect, test } from 'vitest'
import * as sets from '../../../content/sets'
import { setFromCells } from '../../../document/vectorSet'
import { angleOf, DEGREE, dot3 } from '../../../math/vec3'
import { chooseView, USUAL_CAMERA } from '../chooseView'
import { FLAT_FRAME, makeProjection, mapProjection } from '../projection'
import { RESULT_PARTS, trialOn } from '../subject'
import { seededSet, subjectOf } from '../testing/subjects'
import { composeMap, composePicture } from './composePicture'
import { legendOf } from './legend'

const VIEWPORT = { width: 600, height: 600 }
const D35 = subjectOf(setFromCells(sets.D35))
const FRONT = chooseView(D35, USUAL_CAMERA)
const BACK = { azimuth: FRONT.azimuth + 180, elevation: -FRONT.elevation, zoom: 1 }

function entriesOf(subject, camera = FRONT) {
  const picture = composePicture(subject)
  return legendOf(picture, makeProjection(camera, picture.body, VIEWPORT)).map(([, , text]) => text)
}

test('the first screen has an entry for each kind of mark', () => {
  expect(entriesOf(D35)).toEqual([
    'vector',
    'active',
    'cosine vector $u^*$',
    'empty cap',
    'angle $θ$',
    '15° rings',
    'coplanar',
    'far side',
    'cap behind',
  ])
})

test('there is no entry for a mark that is not drawn', () => {
  const axes = subjectOf(setFromCells(sets.standardBasis(3)))
  // All three are active, and in this view all face the viewer.
  expect(entriesOf(axes, { azimuth: 45, elevation: 35, zoom: 1 })).not.toContain('vector')
  expect(entriesOf({ ...D35, omitted: Object.keys(RESULT_PARTS) })).toEqual(['vector', 'equator', 'far side'])
  const trial = (rows) => ({ ...D35, trial: { ...trialOn(D35, rows), line: 4 } })
  expect(entriesOf(trial([1, 3, 4]))).toContain('inside the cap')
  expect(entriesOf(trial([0, 1, 3]))).not.toContain('inside the cap')
})

test('a direction is called a cosine vector only once the value is exact', () => {
  const cube = subjectOf(setFromCells(sets.CUBE))
  expect(entriesOf(cube)).toEqual(expect.arrayContaining(['cosine vector $u^*$', 'other cosine vectors']))
  const bounded = entriesOf({ ...cube, solution: { ...cube.solution, lowerBound: 0.5 } })
  expect(bounded.filter((text) => text.includes('cosine vector'))).toEqual([])
})

test('there is no entry for a mark that this view does not show', () => {
  const icosahedron = subjectOf(setFromCells(sets.ICOSAHEDRON))
  const [x, y, z] = icosahedron.solution.u
  const facing = { azimuth: Math.atan2(y, x) / DEGREE, elevation: Math.asin(z) / DEGREE, zoom: 1 }
  const behind = { azimuth: facing.azimuth + 180, elevation: -facing.elevation, zoom: 1 }
  expect(entriesOf(icosahedron, facing)).toEqual(expect.arrayContaining(['10° rings', 'other cosine vectors']))
  expect(entriesOf(icosahedron, facing)).not.toContain('cap behind')
  expect(entriesOf(icosahedron, behind)).toContain('cap behind')
  expect(entriesOf(icosahedron, behind)).not.toContain('10° rings')
  expect(entriesOf(D35, { ...BACK, zoom: 20 })).not.toContain('equator')
})

test.each([1, 2, 3, 4, 5, 6, 7, 8])('every colour that is drawn is explained, seed %d', (seed) => {
  const subject = subjectOf(seededSet(2 + (seed % 2), 2 + seed, seed))
  const picture = composePicture(subject)
  const views = [[picture, makeProjection(FRONT, picture.body, VIEWPORT)]]
  if (picture.body === 'sphere') views.push([composeMap(subject), mapProjection(FLAT_FRAME, VIEWPORT)])
  for (const [{ arrows, lines, caps }, projection] of views) {
    const drawn = [...arrows, ...caps, ...lines.filter(({ paths }) => paths.length > 0)].map(({ tone }) => tone)
    const explained = legendOf(projection.isMap ? composeMap(subject) : picture, projection).map(([, tone]) => tone)
    // The axes have their own letters.
    expect(explained).toEqual(expect.arrayContaining(drawn.filter((tone) => tone !== 'guide')))
  }
})

test.each([5, 8, 12, 20])('the rings of a set of %d are at the equal angles that the legend states', (size) => {
  const subject = subjectOf(seededSet(3, size, size))
  const { u, value } = subject.solution
  const { paths, entry } = composePicture(subject).lines.find((lines) => lines.entry?.[0] === 'rings')
  const spacing = Number(/\d+/.exec(entry[2])[0])
  paths.forEach((ring, k) => {
    for (const point of ring) expect(angleOf(dot3(point, u)) / DEGREE).toBeCloseTo((k + 1) * spacing, 6)
  })
  const beyondLastRing = angleOf(value) / DEGREE - paths.length * spacing
  expect(beyondLastRing).toBeGreaterThan(0)
  expect(beyondLastRing).toBeLessThan(spacing + 0.5)
})

test('the arrows are the vectors of the set, and u* is none of them', () => {
  const { arrows } = composePicture(D35)
  expect(arrows.map(({ tone }) => tone).sort()).toEqual(['active', 'active', 'active', 'vector', 'vector'])
})
