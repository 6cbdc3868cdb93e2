import { expect, test } from 'vitest'
import * as sets from '../../../content/sets'
import { setFromCells } from '../../../document/vectorSet'
import { composeMap, composePicture } from '../../model/compose/composePicture'
import { allEntries } from '../../model/compose/legend'
import { PALETTES } from '../../model/palette'
import { FLAT_FRAME, mapProjection } from '../../model/projection'
import { LAYER_NAMES, seededSet, subjectOf } from '../../model/testing/subjects'
import { figureToTikz } from '../figureToTikz'
import { boundsOf, intersect, isEmpty } from '../shapes/bounds'
import { draw, view } from '../testing/inspect'
import { withFooter } from './withFooter'

const bare = draw({}, view(), { crop: true })
const figureWith = (footer, figure = bare) =>
  withFooter(figure, { statements: [], legend: [], ...footer }, PALETTES.light)
const textsOf = ({ shapes }) => shapes.filter(({ kind }) => kind === 'text')

test.each([
  ['D³₅', setFromCells(sets.D35)],
  ['the cube', setFromCells(sets.CUBE)],
  ['a set that does not span', seededSet(3, 3, 1)],
  ['a set in the plane', seededSet(2, 9, 1)],
])('the legend of %s fits in the footer, with any layers', (_, set) => {
  for (const layers of [[], ...LAYER_NAMES.map((layer) => [layer]), LAYER_NAMES]) {
    const subject = subjectOf(set, { layers })
    const views = [[composePicture(subject), view()]]
    if (subject.units.dimension === 3) views.push([composeMap(subject), mapProjection(FLAT_FRAME, view())])
    for (const [picture, projection] of views) {
      const legend = allEntries(subject, picture, projection)
      const figure = figureWith({ statements: ['$cm = 0.3015$'], legend, lowestHeat: 0.3 })
      const boxes = textsOf(figure).map((text) => boundsOf([text]))
      const frame = {
        left: figure.x,
        right: figure.x + figure.width,
        top: bare.y + bare.height,
        bottom: figure.y + figure.height,
      }
      expect(boxes.map((box) => intersect(box, frame))).toEqual(boxes)
      expect(boxes.filter((a, k) => boxes.slice(0, k).some((b) => !isEmpty(intersect(a, b))))).toEqual([])
      expect(figureToTikz(figure)).not.toMatch(/[^\n -~]|\?/)
    }
  }
})

test('with nothing to say, the figure is as it was', () => expect(figureWith({})).toBe(bare))

test('the heat map’s scale has enough places to tell its ticks apart', () => {
  const ticks = (lowestHeat) => textsOf(figureWith({ lowestHeat })).flatMap(({ text, anchor }) => (anchor ? [] : text))
  expect(ticks(-0.5)).toEqual(['−0.50', '0.25', '1.00'])
  expect(ticks(0.9996)).toEqual(['0.99960', '0.99980', '1.00000'])
})

test('only a picture that runs past its frame gets an opaque box behind the footer', () => {
  const hasBacking = (figure) =>
    figureWith({ statements: ['a'] }, figure).shapes.some(({ fill }) => fill?.name === 'paper')
  expect([bare, draw({}, view('sphere', 0, 0, 3), { crop: true })].map(hasBacking)).toEqual([false, true])
})
