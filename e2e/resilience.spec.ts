import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import {
  apart,
  centreOf,
  coloursAt,
  countResources,
  D35,
  drag,
  expect,
  expectMeasure,
  expectRightMeasure,
  isCapTint,
  measure,
  open,
  press,
  showTab,
  test,
  type,
} from './support/app'

async function expectCapDrawn(page) {
  const { x, y } = await centreOf(page, 'scene')
  await expect
    .poll(async () =>
      (
        await coloursAt(page, [
          { x: x + 90, y },
          { x: x + 130, y: y - 190 },
        ])
      ).map(isCapTint),
    )
    .toEqual([true, false])
}

test('without WebGL the figure takes the scene’s place, and dragging and orbiting work', async ({ page }) => {
  await page.addInitScript(() => {
    const getContext = HTMLCanvasElement.prototype.getContext
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest)
    }
  })
  await open(page)
  await expect(page.getByTestId('figure-scene')).toBeVisible()
  await expectCapDrawn(page)
  const tip = await centreOf(page, 'tip-2')
  const middle = await centreOf(page, 'scene')
  await drag(page, tip, { x: tip.x - 60, y: tip.y + 60 })
  await expectRightMeasure(page)
  const figure = await page.getByTestId('figure-scene').innerHTML()
  const before = await centreOf(page, 'tip-1')
  await drag(page, { x: middle.x + 120, y: middle.y }, { x: middle.x, y: middle.y + 40 })
  expect(apart(before, await centreOf(page, 'tip-1'))).toBeGreaterThan(20)
  expect(await page.getByTestId('figure-scene').innerHTML()).not.toBe(figure)
})

test('a lost context is recovered', async ({ page }) => {
  await open(page)
  await expectCapDrawn(page)
  await page.locator('.renderer canvas').evaluate((canvas) => {
    canvas.dataset.old = ''
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()
  })
  await expect(page.locator('.renderer canvas:not([data-old])')).toBeVisible()
  await expectCapDrawn(page)
})

test('a part that fails to load leaves the others and the set intact, and Try again loads it', async ({ page }) => {
  await open(page)
  await page.route(/assets\/(?!solver)/, (route) => route.abort())
  await showTab(page, 'Algorithm')
  await expect(page.getByRole('alert')).toContainText('The algorithm panel failed')
  await press(page, 'Try again')
  await expectMeasure(page, D35)
  await type(page, 'd2 x', '0.3')
  await expectRightMeasure(page)
  await page.unrouteAll()
  await press(page, 'Try again')
  await expect(page.getByTestId('basis-row').first()).toBeVisible()
  const rulesOfSheets = (links) => links.map(({ sheet }) => sheet?.cssRules.length ?? 0)
  await expect.poll(() => page.locator('link[rel=stylesheet]').evaluateAll(rulesOfSheets)).not.toContain(0)

  await page.route(/assets\/(?!solver)/, (route) => route.abort())
  await press(page, 'Import')
  await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 })
  await page.unrouteAll()
  await press(page, 'Try again')
  await expect(page.getByLabel('Text to import')).toBeVisible()
})

test('the first screen loads at most 450 kB of gzipped script, and an idle page draws nothing', async ({
  page,
  context,
}) => {
  const scripts = new Set()
  context.on(
    'request',
    (request) => /assets\/.*\.js$/.test(request.url()) && scripts.add(new URL(request.url()).pathname),
  )
  await countResources(page)
  await open(page)
  await expectCapDrawn(page)
  const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist${path}`)).length, 0)
  console.log(`Script of the first screen: ${Math.round(bytes / 1000)} kB gzipped`)
  expect([...scripts].join()).toMatch(/solver\.worker/)
  expect([...scripts].join()).not.toMatch(/Import|Export|Lesson|Search|files/i)
  expect(bytes).toBeLessThanOrEqual(450_000)
  await page.waitForTimeout(1000)
  const draws = await page.evaluate(() => window.counts.draws)
  await page.waitForTimeout(1500)
  expect(draws).toBeGreaterThan(0)
  expect(await page.evaluate(() => window.counts.draws)).toBe(draws)
})

test('a thousand edits leave the buffers, textures, programs and workers as many as before', async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 500 })
  await countResources(page)
  await open(page, '#layers=heat,hull')
  // Whole turns of one tip, so the set stops and starts spanning and ends where it began.
  const countsAfter = async (turns) => {
    await page.getByTestId('tip-4').evaluate(async (tip, edits) => {
      for (let edit = 0; edit < edits; edit++) {
        for (const kind of ['keydown', 'keyup'])
          tip.dispatchEvent(new KeyboardEvent(kind, { key: 'ArrowUp', shiftKey: true, bubbles: true }))
        await (edit % 11 ? undefined : new Promise(requestAnimationFrame))
      }
    }, 24 * turns)
    await expectMeasure(page, D35)
    await page.waitForTimeout(1000)
    const { draws: _, ...counts } = await page.evaluate(() => window.counts)
    return counts
  }
  const before = await countsAfter(2)
  expect(before.Buffer).toBeGreaterThan(0)
  expect(await countsAfter(42)).toEqual(before)
})

test('a gradient too small to square breaks neither this visit nor the next', async ({ page }) => {
  await open(page, '#v=1,0;0,1;-1,-1&tab=direct&objective=exp(-x)&polls=720&layers=probe&probe=5e-324,0,0')
  await type(page, 'd1 y', '0.01')
  await expectRightMeasure(page)
  await open(page)
  await expect(page.getByTestId('direct-sentence')).toContainText('Poll 721')
  await showTab(page, 'Result')
  await expect(page.locator('body')).not.toContainText(/NaN|failed \(/)
})

test('a failed part comes back when the view changes, and Reset the settings keeps the vectors', async ({ page }) => {
  // Only the contour plot of a direct search calls this with so many numbers.
  await page.addInitScript(() => {
    const from = Float64Array.from
    Float64Array.from = function (list, ...rest) {
      if (list.length > 10_000) throw new Error('Broken')
      return from.call(this, list, ...rest)
    }
  })
  await open(page, '#v=1,0;0,1;-1,-1')
  const value = await measure(page)
  for (const leave of [() => showTab(page, 'Result'), () => press(page, 'Reset the settings')]) {
    await showTab(page, 'Direct search')
    await expect(page.getByRole('alert')).toContainText('The scene failed (Broken)')
    await leave()
    await expect(page.getByTestId('tip-1')).toBeVisible()
    await expectMeasure(page, value)
  }
})

test('a failure at the start leaves a page that works', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(History.prototype, 'state', {
      get() {
        throw new Error('Broken')
      },
    }),
  )
  await open(page)
  await expect(page.getByRole('alert')).toContainText('Broken')
  await type(page, 'd2 x', '0.3')
  await expectRightMeasure(page)
})
