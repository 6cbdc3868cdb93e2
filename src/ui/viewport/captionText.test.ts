import { expect, it } from 'vitest'
import { D35 } from '../../content/sets'
import { setFromCells } from '../../document/vectorSet'
import { chooseView } from '../../drawing/model/chooseView'
import { cameraFrame, FLAT_FRAME, mapProjection, recentre, towardOf } from '../../drawing/model/projection'
import { subjectOf } from '../../drawing/model/testing/subjects'
import { captionOf } from './captionText'

const subject = subjectOf(setFromCells(D35))
const MISLEADING = { azimuth: 77, elevation: -38, zoom: 1 }

it('names a tip that only seems to be in the cap', () => {
  expect(captionOf(subject, { toward: towardOf(MISLEADING) })).toContain('$d_{5}$ is behind the cap')
  expect(captionOf(subject, { toward: towardOf(chooseView(subject, MISLEADING)) })).not.toContain('not in it')
})

const VIEWPORT = { width: 600, height: 500 }
const centred = recentre(FLAT_FRAME, subject.solution.u)

it('claims spanning on the map only where it is proved', () => {
  const onMap = (change) =>
    captionOf({ ...subject, solution: { ...subject.solution, ...change } }, mapProjection(centred, VIEWPORT))
  expect(onMap({})).toContain('stays within the 90° ring, so the set **positively spans**')
  expect(onMap({ spanning: false })).toContain('does not positively span')
  expect(onMap({ lowerBound: -1 })).toMatch(/^[^.]*found[^.]*\. An empty cap of radius 90°/)
})

it.each([
  ['is off the cap’s centre', mapProjection(cameraFrame(MISLEADING), VIEWPORT)],
  ['is zoomed in past the ring', mapProjection(centred, VIEWPORT, 6)],
])('claims neither true distances nor a 90° ring for a map that %s', (_, projection) => {
  expect(captionOf(subject, projection)).not.toMatch(/true angle|90° ring/)
  expect(captionOf(subject, projection)).toContain('under 90°')
})

it('points to the dashed line in the plane, unless two opposite arrows cover it', () => {
  const captionFor = (second) => captionOf(subjectOf(setFromCells([['1', '0'], second])), FLAT_FRAME)
  expect(captionFor(['0', '1'])).toContain('dashed line')
  expect(captionFor(['-1', '0'])).not.toContain('dashed')
})
