import { expect, it } from 'vitest'
import { D35 } from '../../content/sets'
import { setFromCells } from '../../document/vectorSet'
import { chooseView } from '../../drawing/model/chooseView'
import { towardOf } from '../../drawing/model/projection'
import { subjectOf } from '../../drawing/model/testing/subjects'
import { captionOf } from './captionText'

const subject = subjectOf(setFromCells(D35))
const MISLEADING = { azimuth: 77, elevation: -38, zoom: 1 }

it('names a tip that only seems to be in the cap', () => {
  expect(captionOf(subject, { toward: towardOf(MISLEADING) })).toContain('$d_{5}$ is behind the cap')
  expect(captionOf(subject, { toward: towardOf(chooseView(subject, MISLEADING)) })).not.toContain('not in it')
})

it('claims spanning on the map only where it is proved', () => {
  const onMap = (change) => captionOf({ ...subject, solution: { ...subject.solution, ...change } }, { isMap: true })
  expect(onMap({})).toContain('**spans**')
  expect(onMap({ spanning: false })).toContain('does not span')
  expect(onMap({ lowerBound: -1 })).toMatch(/^[^.]*found[^.]*\. One that reaches 90°/)
})
