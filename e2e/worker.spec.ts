import {
  apart,
  centreOf,
  choose,
  countResources,
  D35,
  drag,
  expect,
  exported,
  expectMeasure,
  keyOf,
  linkTo,
  open,
  press,
  settled,
  test,
  type,
} from './support/app'
import { scattered, spiral } from './support/reference'

const HOPELESS = linkTo(scattered(40, 160))

const setTimeLimit = (page, timeLimitMs) =>
  page.addInitScript((limit) => {
    const post = Worker.prototype.postMessage
    Worker.prototype.postMessage = function (request) {
      post.call(this, { ...request, timeLimitMs: limit })
    }
  }, timeLimitMs)

test('a long run shows a proved interval that tightens, and keeps it when cancelled', async ({ page }) => {
  await setTimeLimit(page, 170_000)
  await page.addInitScript(() => {
    window.widths = new Set()
    new MutationObserver(() => {
      const { lowerBound, value } = document.querySelector('[data-lower-bound]')?.dataset ?? {}
      if (value) window.widths.add(value - lowerBound)
    }).observe(document, { subtree: true, attributeFilter: ['data-lower-bound', 'data-value'] })
  })
  await page.goto(`./${linkTo(scattered(24, 80))}`)
  const value = page.getByTestId('cosine-measure')
  await expect(page.getByText(/Computing: [\d,]+ bas/)).toBeVisible()
  await expect(page.locator('.kind')).toHaveText('Positively spans')
  await page.waitForFunction(() => window.widths.size > 1)
  await expect(value).toHaveAttribute('aria-busy', 'true')

  await press(page, 'Cancel')
  await expect(page.getByText(/stopped before the end/)).toBeVisible()
  await expect(value).toHaveAttribute('data-exact', 'false')
  const widths = await page.evaluate(() => [...window.widths])
  expect(widths).toEqual(widths.toSorted((a, b) => b - a))
  const [lower, upper] = await value.evaluate(({ dataset }) => [dataset.lowerBound, dataset.value].map(Number))
  const [a, b] = [Math.floor(1e4 * lower), Math.ceil(1e4 * upper)].map((end) => (end / 1e4).toFixed(4))
  await expect(page.locator('.measure')).toHaveText(`${a} ≤ cm ≤ ${b}`)
  await expect(page.getByTestId('announcement')).toContainText(`between ${a} and ${b}`)
  await expect(page.getByTestId('worst-case-cost')).toHaveCount(0)
  expect(JSON.parse(await exported(page, 'result.json'))).toMatchObject({
    exact: false,
    lowerBound: lower,
    value: upper,
  })
})

test('an edit ends a long run', async ({ page }) => {
  await page.goto(`./${HOPELESS}`)
  await expect(page.getByRole('progressbar')).toBeVisible()
  await choose(page, 'Examples', /The paper’s/)
  await expect(page.getByTestId('cosine-measure')).toHaveText('0.3015', { timeout: 10_000 })
})

test('an interval that still includes 0 at the time limit leaves spanning undecided', async ({ page }) => {
  await setTimeLimit(page, 300)
  await open(page, linkTo(scattered(30, 120).map((vector) => vector.with(0, vector[0] * 2e-11))))
  await expect(page.getByText(/No exact value was found in/)).toBeVisible()
  await expect(page.locator('.measure')).toContainText('≤ cm ≤')
  await expect(page.locator('.kind')).toHaveText('Positive spanning is undecided')
  await expect(page.getByText(/does not (positively )?span/i)).toHaveCount(0)
})

test('a crashed worker is reported and restarted', async ({ page }) => {
  await open(page)
  await page.workers()[0].evaluate(() => {
    self.postMessage = () => {
      throw new Error('out of order')
    }
  })
  await type(page, 'd3 z', '2')
  await expect(page.getByText(/solver crashed and was restarted/)).toBeVisible()
  await expectMeasure(page, D35)
})

test('a large set has a virtual table and stays draggable, with no more draw calls', async ({ page }) => {
  await countResources(page)
  const drawsInAFrame = async () => {
    await page.waitForTimeout(700)
    return page.evaluate(async () => {
      const before = window.counts.draws
      document.querySelector('[data-testid=scene]').dispatchEvent(new WheelEvent('wheel', { deltaY: 1 }))
      while (window.counts.draws === before) await new Promise(requestAnimationFrame)
      return window.counts.draws - before
    })
  }
  await open(page)
  const few = await drawsInAFrame()
  await page.goto(`./${linkTo(spiral(5000))}&camera=20,20,1`)
  await expect(page.getByText('5,000 in')).toBeVisible()
  await settled(page)
  expect(await drawsInAFrame()).toBe(few)
  expect(await page.locator('[data-row]').count()).toBeLessThan(50)

  const middle = await centreOf(page, 'scene')
  await page.mouse.click(middle.x, middle.y)
  const row = Number(await page.locator('[data-lit=true]').getAttribute('data-row'))
  const to = { x: middle.x + 70, y: middle.y - 50 }
  await drag(page, await centreOf(page, `tip-${row + 1}`), to)
  expect(apart(await centreOf(page, `tip-${row + 1}`), to)).toBeLessThan(1.5)
  await expect.poll(() => keyOf(page, 'v')).toBeUndefined()
  await press(page, 'Share')
  await expect(page.getByText(/too large for a link/)).toBeVisible()
})
