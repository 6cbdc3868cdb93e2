import {
  button,
  D35,
  expect,
  expectMeasure,
  expectRightMeasure,
  measure,
  open,
  press,
  test,
  vectorsInAddress,
} from './support/app'
import { host } from './support/host'

test('Improve leaves a pinned vector, reaches the best value and is one undo step', async ({ page }) => {
  await open(page, '#tab=search')
  await expect(page.getByTestId('best-known')).toContainText(
    /largest possible .* 0\.4472.*lower, by 0\.1457.*is proved/,
  )
  await press(page, 'Pin d4')
  await press(page, 'Improve this set')
  await expect(page.getByText(/^The search has finished/)).toBeVisible({ timeout: 90_000 })
  await expectMeasure(page, 1 / Math.sqrt(5), 6)
  await expectRightMeasure(page)
  expect(vectorsInAddress(page)[3]).toEqual([-0.8, 0, -0.6])
  await expect(page.getByRole('img', { name: /against time/ })).toBeVisible()
  await press(page, 'Undo')
  await expectMeasure(page, D35)
})

test('Find the best refuses an impossible size, and keeps its best when stopped', async ({ page }) => {
  await open(page, '#tab=search')
  await page.getByRole('spinbutton', { name: 'Vectors s' }).fill('9')
  await page.getByLabel('Positive bases only').check()
  await expect(page.getByRole('alert')).toContainText('from 4 to 6')
  await expect(button(page, 'Find the best')).toBeDisabled()
  await page.getByLabel('Positive bases only').uncheck()
  await page.getByLabel('Seconds').fill('600')
  await press(page, 'Find the best')
  await expect.poll(() => measure(page)).toBeGreaterThan(0.69)
  await press(page, 'Stop')
  await expect(page.getByText(/best set so far is kept/)).toBeVisible()
  await expectRightMeasure(page)
  await expect(page.getByTestId('best-known')).toContainText(
    /largest known cosine measure of 9 vectors.*Hardin, Sloane and Smith.*no proof is known to us/,
  )
})

test('an edit stops a search', async ({ page }) => {
  await open(page, '#tab=search')
  await page.getByRole('spinbutton', { name: 'Vectors s' }).fill('9')
  await page.getByLabel('Seconds').fill('600')
  await press(page, 'Find the best')
  await press(page, 'Delete d9')
  await expect(page.getByText('Your edit has stopped the search.')).toBeVisible()
  await expect.poll(() => vectorsInAddress(page).length).toBe(8)
})

test('a set found from within a lesson is the user’s own, and the plot goes with the set', async ({ page }) => {
  await open(page, '#lesson=best&step=4')
  await page.getByText('Step 4 of 4').waitFor()
  await page.getByRole('tab', { name: 'Best set' }).click()
  await page.getByRole('spinbutton', { name: 'Dimension' }).fill('2')
  await page.getByRole('spinbutton', { name: 'Vectors s' }).fill('7')
  await press(page, 'Find the best')
  await expect(page.getByText('Reached the best possible value.')).toBeVisible()
  await expect.poll(() => vectorsInAddress(page).length).toBe(7)
  await press(page, 'Undo')
  await expectMeasure(page, D35)
  await expect(page.getByRole('img', { name: /against time/ })).toHaveCount(0)
})

test('Find the best starts by its button and by Enter in a frame that may not submit forms', async ({
  page,
  baseURL,
}) => {
  const html = `<iframe sandbox="allow-scripts allow-same-origin" width="1240" height="760" src="${baseURL}#tab=search">`
  const course = await host((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html))
  await page.goto(course.origin)
  const frame = page.frameLocator('iframe')
  await frame.getByRole('spinbutton', { name: 'Dimension' }).fill('2')
  await press(frame, 'Find the best')
  await expectMeasure(frame, Math.cos(Math.PI / 5), 6)
  await expect(button(frame, 'Find the best')).toBeEnabled()
  await frame.getByRole('spinbutton', { name: 'Vectors s' }).fill('3')
  await page.keyboard.press('Enter')
  await expectMeasure(frame, 1 / 2, 6)
  course.close()
})
