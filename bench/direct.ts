import { timeMoves, withBuiltSite } from './dragDriver'
import { printTable } from './report'

const DOZEN_IN_PLANE = Array.from({ length: 12 }, (_, k) => [Math.cos(0.1 + 0.52 * k), Math.sin(0.1 + 0.52 * k)])
const DOZEN_IN_SPACE = DOZEN_IN_PLANE.map((vector, k) => [...vector, [0.9, -0.1, -1.1][k % 3]])
/** With so short a step no run can reach the minimum, and end, before its thousandth poll. */
const LONG_RUN = 'delta=0.001&polls=1000'
const TYPED = encodeURIComponent('100(y - x^2)^2 + (1 - x)^2')

/** What is on show, with the link keys that show it. The first is the measure of the others. */
const SCENES = [
  ['the bare scene', ''],
  ['the tab, no polls', 'tab=direct&objective=rosenbrock'],
  ['1,000 polls on Rosenbrock', `tab=direct&objective=rosenbrock&${LONG_RUN}`],
  ['1,000 polls on a typed formula', `tab=direct&objective=${TYPED}&${LONG_RUN}`],
]

export async function benchDirect(): Promise<void> {
  await withBuiltSite(async (browser, address) => {
    const rows: Record<string, string | number>[] = []
    for (const vectors of [DOZEN_IN_PLANE, DOZEN_IN_SPACE]) {
      const times = await timeMoves(
        browser,
        SCENES.map(([, keys]) => `${address}#v=${vectors.join(';')}&camera=24,20,1&${keys}`),
      )
      rows.push(
        ...SCENES.map(([name], k) => ({
          n: vectors[0].length,
          'on show': name,
          'a move, ms': times[k],
          'times the bare scene': times[k] / times[0],
        })),
      )
    }
    printTable('A drag among a dozen vectors with a direct search on show, with WebGL in software', rows)
  })
}
