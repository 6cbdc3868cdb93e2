import { cell, coloursAt, expect, isCapTint, linkTo, open, press, showTab, test } from './support/app'
import { spiral } from './support/reference'

/** What the page shows as the browser lays it out for paper, and the number of pages on A4 and on Letter. */
async function print(page) {
  const pages = []
  await page.evaluate(() =>
    addEventListener('beforeprint', () => (window.figures = document.querySelectorAll('figure svg svg').length)),
  )
  for (const format of ['A4', 'Letter'])
    pages.push((await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g).length)
  expect(pages).toEqual([1, 1])
  // The figure is there as soon as the event has been handled, since the browser waits for nothing.
  expect(await page.evaluate(() => window.figures)).toBe(1)

  await page.emulateMedia({ media: 'print' })
  await expect(page.getByRole('figure')).toBeVisible()
  await expect(page.getByTestId('cosine-measure')).toBeVisible()
  await expect(page.locator('button:visible, input:visible, select:visible, canvas:visible')).toHaveCount(0)
  return page.locator('body').innerText()
}

test('the dark theme prints light, with the figure, the result and the vectors', async ({ page }) => {
  await open(page)
  await press(page, 'Dark theme')
  const text = await print(page)
  expect(text).toMatch(/0\.3015.*Intermediate positive basis.*5 vectors.*\(0, −0\.9, −sqrt\(0\.19\)\)/s)
  expect(text).not.toMatch(/Drag|left out/)
  const { x, y, width, height } = await page.getByRole('figure').boundingBox()
  const [paper, cap] = await coloursAt(page, [
    { x: 2, y: 2 },
    { x: x + 0.48 * width, y: y + 0.6 * height },
  ])
  expect(paper).toEqual([255, 255, 255])
  expect(isCapTint(cap) && cap[0] > 200).toBe(true)
  await expect(page.getByTestId('cosine-measure')).toHaveCSS('color', 'rgb(28, 36, 48)')
})

test('a large set says how many vectors are left out, and the screen is as before afterwards', async ({ page }) => {
  await open(page, `${linkTo(spiral(100))}&view=map`)
  await showTab(page, 'Best set')
  await cell(page, 'd9 x').fill('1/')
  const scroller = page.locator('.vector-scroller')
  await scroller.evaluate((element) => element.scrollTo(0, 120))
  await page.pdf()
  await expect(cell(page, 'd9 x')).toBeFocused()
  await expect(cell(page, 'd9 x')).toHaveValue('1/')
  await expect(scroller).toHaveJSProperty('scrollTop', 120)
  await expect(page.locator('.printed')).toHaveCount(0)
  expect(await print(page)).toMatch(/100 vectors.*72 more vectors are left out/s)
  await page.emulateMedia({ media: 'screen' })
  await expect(cell(page, 'd9 x')).toBeFocused()
})

test('on a phone a lesson prints its step in place of the vectors', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 })
  await open(page, '#lesson=best&step=2')
  const step = await page.getByTestId('lesson-text').innerText()
  await showTab(page, 'Vectors')
  const text = await print(page)
  expect(text).toContain(step)
  expect(text).toContain('Step 2 of 4')
  expect(text).not.toContain('5 vectors')
})

test('a printed direct search names its objective', async ({ page }) => {
  await open(page, '#v=1,0;0,1;-1,-1&tab=direct&objective=x%5E2%2B7y%5E2&polls=5')
  await page.getByTestId('direct-search').waitFor()
  expect(await print(page)).toContain('x^2+7y^2')
})
