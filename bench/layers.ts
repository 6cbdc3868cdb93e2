import * as list from '../src/features/layers/list'
import { randomSetLink, timeMoves, withBuiltSite } from './dragDriver'
import { printTable } from './report'

const SIZE = 60
const LAYERS = Object.values(list).toSorted((a, b) => a.order - b.order)

/** What is on show, with the link keys that show it. The first is the measure of the others. */
const SCENES: [name: string, keys: string][] = [
  ['the bare scene', ''],
  ...LAYERS.map(({ name, title }): [string, string] => [title, `layers=${name}`]),
  ['every layer', `layers=${LAYERS.map(({ name }) => name)}`],
  ['the large map', 'view=map'],
]

/** A set that does not positively span has a cone with sides, and a target that it may not reach. */
const SCENES_OF_CONE: typeof SCENES = [SCENES[0], ['Positive span', 'layers=span'], ['a chosen vector', 'vector=1']]

/** In a small set the probe's cap is large, and its bars have labels. */
const SCENES_OF_EXAMPLE: typeof SCENES = [SCENES[0], ['Positive span', 'layers=span'], ['Probe', 'layers=probe']]

const EXAMPLE_LINK = 'v=1,0,0;0,1,0;0,0,1;-0.8,0,-0.6;0,-0.9,-sqrt(0.19)&camera=0,20,1'

const SETS: [title: string, link: string, scenes: typeof SCENES][] = [
  [`${SIZE} vectors`, randomSetLink(SIZE), SCENES],
  [`${SIZE} vectors in a half-space`, randomSetLink(SIZE, true), SCENES_OF_CONE],
  ['the vectors of D³₅', EXAMPLE_LINK, SCENES_OF_EXAMPLE],
]

export async function benchLayers(): Promise<void> {
  await withBuiltSite(async (browser, address) => {
    for (const [title, link, scenes] of SETS) {
      const times = await timeMoves(
        browser,
        scenes.map(([, keys]) => `${address}#${link}&${keys}`),
      )
      printTable(
        `A drag among ${title}, with WebGL in software`,
        scenes.map(([name], k) => ({
          'on show': name,
          'a move, ms': times[k],
          'times the bare scene': times[k] / times[0],
        })),
      )
    }
  })
}
