import { expect, it } from 'vitest'
import { unitAt } from '../../math/unitSet'
import { dot } from '../../math/vector'
import { composeMap } from '../model/compose/composePicture'
import { PALETTES } from '../model/palette'
import { FLAT_FRAME, mapProjection, project, recentre } from '../model/projection'
import { exampleSets, seededSet, subjectOf } from '../model/testing/subjects'
import { drawFigure } from './drawMap'

/** The even-odd rule, on a path of straight lines. */
function covers(path, { x, y }) {
  let inside = false
  let start
  let last
  for (const step of path) {
    const next = step[0] === 'Z' ? start : step.slice(1)
    if (step[0] === 'M') start = next
    else if (last[1] > y !== next[1] > y && x < last[0] + ((y - last[1]) * (next[0] - last[0])) / (next[1] - last[1]))
      inside = !inside
    last = next
  }
  return inside
}

const named = (title) => exampleSets().find(([other]) => other.includes(title))[1]
const probes = seededSet(3, 300, 9)

// In the solids a vector or a corner of the cells lies exactly opposite u*, where the map is torn open.
it.each([['tetrahedron'], ['octahedron'], ['Standard basis'], ['The paper’s $D^3_5$']])(
  'fills exactly the cap and the lowest band of the heat map, wherever the map is centred: %s',
  (title) => {
    const [plain, heated] = [[], ['heat']].map((layers) => subjectOf(named(title), { layers }))
    const { u, value } = plain.solution
    const f = (v) => Math.max(...Array.from(plain.rows, (_, i) => dot(unitAt(plain.units, i), v)))
    for (const centre of [u, u.map((x) => -x), probes[0]]) {
      const projection = mapProjection(recentre(FLAT_FRAME, centre), { width: 600, height: 600 })
      const filled = (subject, name) =>
        drawFigure(composeMap(subject), projection, PALETTES.light).shapes.findLast(
          (shape) => shape.evenOdd && shape.fill.name === name,
        ).path
      const cap = filled(plain, 'worst')
      const band = filled(heated, 'heat1')
      const regions = [
        [cap, (v) => dot(v, u) - value],
        [band, (v) => value + (1 - value) / 8 - f(v)],
      ]
      for (const [path, depth] of regions) {
        const wrong = probes.filter(
          (v) => Math.abs(depth(v)) > 0.005 && covers(path, project(projection, v)) !== depth(v) > 0,
        )
        expect(wrong).toEqual([])
      }
    }
  },
)
