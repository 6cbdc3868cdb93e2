import {
  apart,
  button,
  centreOf,
  choose,
  D35,
  drag,
  expect,
  expectMeasure,
  measure,
  open,
  press,
  test,
} from './support/app'

const AXES = '#v=1,0,0;0,1,0;0,0,1;-1,0,0;0,-1,0;0,0,-1'
const PAPER_SET = '#v=1,0,0;0,1,0;0,0,1;-0.8,0,-0.6;0,-0.9,-sqrt(0.19)'

const linkField = (page) => page.getByRole('textbox', { name: 'Link to this set and view' })

/** Opens the link that Share gives in another browser. */
async function openShared(page, browser) {
  await press(page, 'Share')
  const link = await linkField(page).inputValue()
  await press(page, 'Close')
  const other = await browser.newPage()
  await open(other, new URL(link).hash)
  return other
}

/** Where the tips are, from the middle of the scene and in units of its height. */
async function tipsOf(page, count) {
  const { height } = await page.getByTestId('scene').boundingBox()
  const middle = await centreOf(page, 'scene')
  const tips = await Promise.all(Array.from({ length: count }, (_, row) => centreOf(page, `tip-${row + 1}`)))
  return tips.map(({ x, y }) => ({ x: (x - middle.x) / height, y: (y - middle.y) / height }))
}

const largestShift = (tips, others) => Math.max(...tips.map((tip, row) => apart(tip, others[row])))

test('after a drag with no turn, a link and a reload show the set from the same side', async ({ page, browser }) => {
  await open(page, PAPER_SET)
  const tip = await centreOf(page, 'tip-1')
  await drag(page, tip, { x: tip.x - 150, y: tip.y + 90 })
  const other = await openShared(page, browser)
  const tips = await tipsOf(page, 5)
  await expect.poll(async () => largestShift(tips, await tipsOf(other, 5))).toBeLessThan(0.01)
  await other.close()
  await page.reload()
  await expect.poll(async () => largestShift(tips, await tipsOf(page, 5))).toBeLessThan(0.01)
})

test('a link keeps the cap that was chosen among ties', async ({ page, browser }) => {
  await open(page, AXES)
  const first = await page.locator('.worst').innerText()
  await press(page, 'Next cap')
  await expect(page.locator('.worst')).not.toHaveText(first, { useInnerText: true })
  const other = await openShared(page, browser)
  await expect(other.locator('.worst')).toHaveText(await page.locator('.worst').innerText(), { useInnerText: true })
  await other.close()
})

test('Undo of a large example gives back the view, and Share follows Back', async ({ page }) => {
  await open(page, PAPER_SET)
  const tips = await tipsOf(page, 5)
  await choose(page, 'Examples', /5,000 random/)
  await expect.poll(() => measure(page)).toBeGreaterThan(0.9)
  await press(page, 'Undo')
  await expectMeasure(page, D35)
  await expect.poll(async () => largestShift(tips, await tipsOf(page, 5))).toBeLessThan(0.01)

  await choose(page, 'Examples', /tetrahedron/i)
  await press(page, 'Share')
  await expect(linkField(page)).not.toHaveValue(/-0\.8,0,-0\.6/)
  await page.goBack()
  await expect(linkField(page)).toHaveValue(/-0\.8,0,-0\.6/)
})

test.describe('a frame of 760 × 560', () => {
  test.use({ viewport: { width: 760, height: 560 } })

  test('gives the sphere its room with two layers on', async ({ page }) => {
    await open(page, `${PAPER_SET}&layers=hull,caps&embed=1`)
    const { width, height } = await page.getByTestId('scene').boundingBox()
    expect(Math.min(width, height)).toBeGreaterThan(400)
    await expect(page.getByRole('slider')).toBeInViewport()
    await expect(page.getByRole('tab')).toHaveCount(0)
  })

  test('offers Undo after a drag', async ({ page }) => {
    await open(page, `${PAPER_SET}&embed=1`)
    await expect(button(page, 'Undo')).toHaveCount(0)
    const tip = await centreOf(page, 'tip-1')
    await drag(page, tip, { x: tip.x - 50, y: tip.y + 50 })
    await expect.poll(() => measure(page)).not.toBeCloseTo(D35, 3)
    await press(page, 'Undo')
    await expectMeasure(page, D35)
  })

  test('has the stepper of the algorithm, or the contour plot of a search', async ({ page }) => {
    await open(page, `${PAPER_SET}&tab=algorithm&embed=1`)
    await expect(button(page, 'Play')).toBeInViewport()
    await page.goto('about:blank')
    await open(page, '#v=1,0;0,1;-1,-1&tab=direct&embed=1')
    await expect(button(page, 'Whole path')).toBeInViewport()
    await press(page, 'Step')
    await expect(page).toHaveURL(/polls=1.*embed=1/)
  })

  test('holds the lesson that Share gives it, keeps to that lesson, and stores nothing', async ({ page, browser }) => {
    const author = await browser.newPage({ viewport: { width: 1280, height: 720 } })
    await open(author, '#lesson=spanning&step=2')
    const text = await author.getByTestId('lesson-text').innerText()
    await press(author, 'Share')
    const markup = await author.getByRole('textbox', { name: 'Frame for a web page' }).inputValue()
    await author.close()

    await open(page, /#[^"]*/.exec(markup)[0].replaceAll('&amp;', '&'))
    await expect(page.getByTestId('lesson-text')).toHaveText(text, { useInnerText: true })
    await press(page, 'Show me')
    await expect.poll(() => measure(page)).toBeGreaterThan(0)
    for (let step = 2; step < 7; step++) await press(page, 'Next')
    await expect(page.getByText('Step 7 of 7')).toBeVisible()
    await expect(button(page, 'Next')).toBeDisabled()
    await expect(button(page, 'Leave the lesson')).toHaveCount(0)
    expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([])
  })
})

test('in a frame on a phone, a lesson has both its picture and its text in view', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 560 })
  await open(page, '#embed=1&lesson=algorithm&step=2')
  await expect(page.getByTestId('lesson-text')).toBeInViewport({ ratio: 0.5 })
  expect((await page.getByTestId('scene').boundingBox()).height).toBeGreaterThan(170)
})
