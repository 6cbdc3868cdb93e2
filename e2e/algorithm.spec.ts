import { centreOf, choose, expect, linkTo, open, press, showTab, test } from './support/app'
import { spiral } from './support/reference'

const row = (page, basis) => page.getByTestId('basis-row').filter({ hasText: basis })
const litLine = (page) => page.locator('[aria-current=step]')

test('the table has the paper’s figures, and sorts', async ({ page }) => {
  await open(page)
  await showTab(page, 'Algorithm')
  await expect(page.getByTestId('basis-row')).toHaveCount(8)
  await expect(page.getByTestId('basis-counts')).toContainText('10 subsets: 8 bases, 2 singular')
  await expect(row(page, '{2,4,5}').getByRole('gridcell')).toHaveText([
    '{2,4,5}',
    '0.2038',
    '(0.4115, 0.2038, −0.8883)',
    '0.4115',
    'not empty',
  ])
  await expect(row(page, '{1,2,4}').getByRole('gridcell')).toHaveText([
    '{1,2,4}',
    '0.3015',
    '(0.3015, 0.3015, −0.9045)',
    '0.3015',
    'empty',
  ])
  await press(page, 'Sort by gamma')
  await expect(page.getByTestId('basis-row').first()).toContainText('{2,4,5}')
  await press(page, 'Sort by largest dot product')
  await expect(page.getByTestId('basis-row').first()).toContainText('{1,2,4}')
  await row(page, '{1,2,4}').click()
  await expect(page.locator('.bars')).toContainText('0.1229')
})

test('one click shows why the shortcut fails, and the table stays live in a drag', async ({ page }) => {
  await open(page, '#tab=algorithm')
  await press(page, /Abridged.*0\.2038 at \{2,4,5\}/)
  await expect(page.getByText('has d1 inside its cap')).toBeVisible()
  await expect(page.getByText(/The shortcut fails here/)).toBeVisible()
  const { x, y } = await centreOf(page, 'tip-2')
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + 30, y + 30, { steps: 3 })
  await expect(row(page, '{2,4,5}')).not.toContainText('0.2038')
  await expect(row(page, '{2,4,5}')).toHaveAttribute('aria-selected', 'true')
})

test('the run steps by key, plays, and ends on the cosine measure', async ({ page }) => {
  await open(page)
  await showTab(page, 'Algorithm')
  await expect(page.getByTestId('basis-row')).toHaveCount(8)
  for (const [key, line] of [
    ['PageDown', '1.1'],
    ['ArrowRight', '1.2'],
    ['PageUp', '1.1'],
    ['ArrowDown', '1.1'],
  ]) {
    await page.keyboard.press(key)
    await expect(litLine(page)).toContainText(line)
  }
  await expect(page.getByTestId('best-so-far')).toContainText('0.5774 at {1,2,3}')
  await page.getByLabel('Speed').selectOption('64')
  await press(page, 'Play')
  await expect(litLine(page)).toContainText('2.2')
  await expect(page.getByTestId('best-so-far')).toContainText('0.3015 at {1,2,4}')
})

test('a set that does not span gets the reason', async ({ page }) => {
  await open(page, '#v=1,0,0;0,1,0;0,0,1&tab=algorithm')
  await expect(page.getByText(/does not apply.*would return 0\.5774.*−0\.5774/)).toBeVisible()
})

test('a long table scrolls to its last row, and a longer one says what it leaves out', async ({ page }) => {
  await open(page, `${linkTo(spiral(90))}&tab=algorithm`)
  await expect(page.getByTestId('basis-counts')).toContainText('117,480 subsets')
  await page.getByRole('grid').press('End')
  await expect(row(page, '{88,89,90}')).toBeInViewport()
  expect(await page.getByTestId('basis-row').count()).toBeLessThan(40)
  await page.goto(`./${linkTo(spiral(150))}&tab=algorithm`)
  await expect(page.getByTestId('basis-counts')).toContainText(/Only the first .* of 551,300 subsets/)
})

test('a clicker goes by bases after the first, and deleting a vector ends the run', async ({ page }) => {
  await open(page, '#tab=algorithm')
  await expect(page.getByTestId('basis-row')).toHaveCount(8)
  for (let click = 0; click < 10; click++) await page.keyboard.press('PageDown')
  await expect(row(page, '{2,4,5}')).toHaveAttribute('aria-selected', 'true')
  await press(page, 'Delete d1')
  await expect(page.getByText(/For each basis/)).toBeVisible()
})

test('Present fills the table as a clicker steps, and gives the ending last', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 })
  await open(page, '#tab=algorithm')
  await press(page, 'Present')
  const measure = page.getByTestId('cosine-measure')
  await expect(row(page, '{3,4,5}')).toBeInViewport({ ratio: 0.9 })
  await expect(page.locator('main')).not.toContainText(/0\.3015|72\.45/)
  for (let click = 0; click < 11; click++) await page.keyboard.press('PageDown')
  await expect(row(page, '{2,4,5}')).toContainText('0.2038')
  await expect(measure).toHaveText('?')
  await page.keyboard.press('PageDown')
  await expect(measure).toHaveText('0.3015')
  await expect(page.getByText(/The shortcut fails here/)).toBeInViewport({ ratio: 0.9 })
  await choose(page, 'Examples', 'Regular simplex')
  await expect(measure).toHaveText('?')
  await press(page, 'Stop and show the result')
  await expect(measure).toHaveText('0.3333')
})
