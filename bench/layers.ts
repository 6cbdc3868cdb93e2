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

export async function benchLayers(): Promise<void> {
  await withBuiltSite(async (browser, address) => {
    const links = SCENES.map(([, keys]) => `${address}#${randomSetLink(SIZE)}&${keys}`)
    const times = await timeMoves(browser, links)
    printTable(
      `A drag among ${SIZE} vectors, with WebGL in software`,
      SCENES.map(([name], k) => ({
        'on show': name,
        'a move, ms': times[k],
        'times the bare scene': times[k] / times[0],
      })),
    )
  })
}
