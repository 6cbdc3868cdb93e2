import type { Browser, Page } from '@playwright/test'
import { execSync } from 'node:child_process'
import { withSiteInBrowser } from '../scripts/serveSite.mjs'
import { randomUnitVector, seededRandom } from '../src/math/random'

const FIRST_TIP = /^(map-)?tip-1$/
const ROUNDS = 5
const MOVES_IN_A_ROUND = 16

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]

let built = false

export async function withBuiltSite(visit: (browser: Browser, address: string) => Promise<void>): Promise<void> {
  if (!built) execSync('npm run --silent build:site -- --logLevel warn', { stdio: 'inherit' })
  built = true
  await withSiteInBrowser(visit)
}

/**
 * The part of a link that holds the same random vectors of R³ in every run, seen whole and with the first in front.
 * With `inHalfSpace`, none of them has a negative x.
 */
export function randomSetLink(size: number, inHalfSpace = false): string {
  const random = seededRandom(size)
  const others = Array.from({ length: size - 1 }, () => randomUnitVector(3, random))
  const placed = inHalfSpace ? others.map(([x, y, z]) => [Math.abs(x), y, z]) : others
  return `v=1,0.2,0.6;${placed.join(';')}&camera=24,20,1`
}

/** Reading a pixel waits until every frame that was asked for has been drawn. */
const FINISH_DRAWING = `new Promise(requestAnimationFrame).then(() => {
  const gl = document.querySelector('.renderer canvas')?.getContext('webgl2')
  gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
})`

export interface Drag {
  page: Page
  /** Goes on round a circle. Each move is sent as soon as the page has taken the last, which is once a frame. */
  move(count: number): Promise<void>
}

/** Opens a link at 1280 × 720 and takes hold of the first vector's tip. */
export async function startDrag(browser: Browser, link: string, initScript?: string): Promise<Drag> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' })
  if (initScript) await page.addInitScript(initScript)
  await page.goto(link)
  await page.locator('[data-testid=cosine-measure][aria-busy=false]').waitFor()
  await page.locator('.renderer > :is(canvas:only-child, .live-figure)').waitFor()
  await page.locator('[data-row="0"] input').first().click()
  const { x, y, width, height } = (await page.getByTestId('scene').boundingBox())!
  await page.getByTestId(FIRST_TIP).hover({ force: true })
  await page.mouse.down()
  let step = 0
  const move = async (count: number): Promise<void> => {
    for (const end = step + count; step < end; step++) {
      await page.mouse.move(x + width / 2 + 120 * Math.cos(step / 8), y + height / 2 + 120 * Math.sin(step / 8))
    }
  }
  await move(8)
  await page.evaluate(FINISH_DRAWING)
  const tip = (await page.getByTestId(FIRST_TIP).boundingBox())!
  // On a circle the tip takes only the pointer's bearing.
  const bearing = Math.atan2(tip.y + tip.height / 2 - (y + height / 2), tip.x + tip.width / 2 - (x + width / 2))
  if (Math.abs(bearing - 7 / 8) > 0.1) throw new Error('The first vector does not follow the drag.')
  return { page, move }
}

/**
 * The wall time of a move, in ms, for each link. The links take turns, so that a busy machine slows them alike; the
 * first round warms up, and the median of the others counts.
 */
export async function timeMoves(browser: Browser, links: string[]): Promise<number[]> {
  const drags: Drag[] = []
  for (const link of links) drags.push(await startDrag(browser, link))
  const times = links.map((): number[] => [])
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, { page, move }] of drags.entries()) {
      const start = performance.now()
      await move(MOVES_IN_A_ROUND)
      await page.evaluate(FINISH_DRAWING)
      if (round > 0) times[index].push((performance.now() - start) / MOVES_IN_A_ROUND)
    }
  }
  for (const { page } of drags) await page.close()
  return times.map(median)
}
