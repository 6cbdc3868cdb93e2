import { readFileSync } from 'node:fs'
import {
  button,
  cell,
  centreOf,
  choose,
  drag,
  expect,
  exported,
  keyOf,
  open,
  press,
  showTab,
  test,
  type,
  vectorsInAddress,
} from './support/app'

const f = ([x, y]) => Math.max((x - 1) ** 2, (x * x) / 2) + 3 * (y + 0.4) ** 2
const LINK = `#v=2,0.3;-1,2;-1,-3&tab=direct&objective=${encodeURIComponent('max((x-1)^2, x^2/2) + 3(y+0.4)^2')}&start=1,2&delta=0.5`

/** The default rule, written apart from the app. */
function reference(vectors, start, polls) {
  let x = start
  let delta = 0.5
  for (let k = 0; k < polls; k++) {
    const points = vectors.map((d) => x.map((part, i) => part + (delta * d[i]) / Math.hypot(...d)))
    const [lowest] = points.sort((a, b) => f(a) - f(b))
    if (f(lowest) < f(x)) x = lowest
    else delta /= 2
  }
  return [...x, delta, 1 + polls * vectors.length]
}

async function expectRun(page, polls) {
  await expect(async () => {
    const { x, delta, evaluations } = await page
      .getByTestId('direct-search')
      .evaluate(({ dataset }) => ({ ...dataset }))
    const expected = reference(vectorsInAddress(page), keyOf(page, 'start').split(',').map(Number), polls)
    expect([...x.split(','), delta, evaluations].map(Number)).toEqual(
      expected.map((value) => expect.closeTo(value, 12)),
    )
  }).toPass({ timeout: 20_000 })
}

test('a search steps by button and clicker, follows drags of the start and of a vector, and exports its plots', async ({
  page,
}) => {
  await open(page, LINK)
  await press(page, 'Step')
  await expectRun(page, 1)
  for (let k = 0; k < 9; k++) await page.keyboard.press('PageDown')
  await expectRun(page, 10)

  await press(page, 'Whole path')
  await page.getByTestId('direct-start').hover()
  const start = await centreOf(page, 'direct-start')
  await drag(page, start, { x: start.x - 60, y: start.y + 20 })
  const tip = await centreOf(page, 'tip-2')
  await drag(page, tip, { x: tip.x - 25, y: tip.y + 15 })
  await expect.poll(() => vectorsInAddress(page)[1]).not.toEqual([-1, 2])
  expect(keyOf(page, 'start')).not.toBe('1,2')
  await expectRun(page, 10)

  const saved = async (format) => {
    const download = page.waitForEvent('download')
    await choose(page, 'Save the plot', format)
    return readFileSync(await (await download).path(), 'latin1')
  }
  const x = await page.getByTestId('direct-search').getAttribute('data-x')
  expect(await saved('CSV')).toMatch(new RegExp(`\nyour set,10,31,[^,]+,[^,]+,${x}\ncoordinate directions,0,1,`))
  expect(await saved('SVG')).toContain('>evaluations<')
  expect(keyOf(page, 'path')).toBe('whole')

  // The exported plot has the window of the screen, so the start lies at the same fraction of its width.
  const svg = String(await exported(page, 'SVG'))
  const [, frameWidth] = /<clipPath[^>]*><path d="M0 0L([\d.]+)/.exec(svg)
  const [, startLeft, startRight] = /d="M([\d.]+) [\d.]+L([\d.]+) [^"]*"\/><\/g>/.exec(svg)
  const plot = await page.getByTestId('landscape').boundingBox()
  const shareOnScreen = ((await centreOf(page, 'direct-start')).x - plot.x) / plot.width
  expect((Number(startLeft) + Number(startRight)) / 2 / frameWidth).toBeCloseTo(shareOnScreen, 2)
  await press(page, 'Export')
  await page.getByRole('radio', { name: 'the circle' }).check()
  await page.keyboard.press('Escape')
  expect(String(await exported(page, 'SVG'))).toContain('unit circle')
  await press(page, 'Reset')
  await expectRun(page, 0)
})

test('on a phone the tabs fit, and the search explains a failed poll, a bad formula and its end', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 })
  await open(page, '#v=1,0;0,1;-1,0;0,-1&tab=direct&start=0.3,0.4')
  expect(await page.getByRole('tablist').evaluate((list) => list.getBoundingClientRect().right)).toBeLessThanOrEqual(
    390,
  )
  await expect(page.getByTestId('gradient-bound')).toContainText(/‖∇f‖ = 1 ≤ .* = 1\.41/)
  await page.getByLabel('Objective', { exact: true }).selectOption('Your formula')
  await type(page, 'Formula', 'x^2 + * y')
  await expect(page.getByRole('alert')).toContainText('At character 7')
  await expect(button(page, 'Step')).toBeDisabled()
  await type(page, 'Formula', 'sqrt(x) + y')
  await expect(page.getByTestId('direct-search')).toContainText('not finite at 1 of')
  await type(page, 'Polls', '5000')
  await expect(page.getByTestId('direct-sentence')).toContainText('Unbounded')
  await expect(cell(page, 'Polls')).toHaveValue('100')
  await showTab(page, 'Vectors')
  await type(page, 'd3 y', '0.5')
  await expect(page.getByTestId('landscape')).toBeVisible()
})

test('Escape takes back a drag of the start', async ({ page }) => {
  await open(page, '#v=1,0;0,1;-1,-1&tab=direct&start=2,1')
  const handle = page.getByTestId('direct-start')
  await handle.hover()
  const { x, y } = await handle.boundingBox()
  await page.mouse.down()
  await page.mouse.move(x - 40, y + 60)
  await expect(handle).not.toHaveAccessibleName(/\(2, 1\)/)
  await page.keyboard.press('Escape')
  await page.mouse.move(x - 60, y + 60)
  await page.mouse.up()
  await expect(handle).toHaveAccessibleName(/\(2, 1\)/)
})
