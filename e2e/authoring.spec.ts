import { readFileSync } from 'node:fs'
import {
  cell,
  centreOf,
  choose,
  D35,
  drag,
  expect,
  expectMeasure,
  open,
  press,
  showTab,
  test,
  type,
} from './support/app'
import { openFromDisk } from './support/files'

const write = (page, label, text) => page.getByLabel(label, { exact: true }).fill(text)

test('a teacher writes three steps and exports one page, which a learner opens from disk and solves', async ({
  page,
  browser,
}) => {
  await open(page)
  await showTab(page, 'Lessons')
  await press(page, 'Write a lesson')
  await write(page, 'Title of the lesson', 'Week 3')

  await choose(page, 'Examples', 'Triangle')
  await press(page, 'Add scene as step')
  await write(page, 'Text', 'Three even vectors have $cm = {cm}$.')

  await type(page, 'd3 y', '-4')
  await press(page, 'Add scene as step')
  await write(page, 'Text', 'Now one gap is wider, and the measure is {cm}.')
  await press(page, 'Lock d1')
  await press(page, 'Set a task')
  await write(page, 'What to do', 'Pass 0.45 without moving $d_1$.')
  await write(page, 'the cosine measure is above', '0.45')
  await press(page, 'Record the answer')
  await expect(page.getByText(/answer does not meet the task/)).toBeVisible()
  await type(page, 'd3 y', '-0.9')
  await press(page, 'Record the answer')
  await expect(page.getByText(/answer does not meet the task/)).toBeHidden()

  await choose(page, 'Examples', 'Pentagon')
  await press(page, 'Add scene as step')
  await write(page, 'Text', 'These {size} vectors have some to spare.')
  await press(page, 'Set a task')
  await write(page, 'What to do', 'Delete vectors until a minimal positive basis is left.')
  await press(page, 'Remove the condition: the number of vectors is')
  await page.getByLabel('Condition 1').selectOption('the kind of set is')
  await press(page, 'Remove the task')
  await press(page, 'Move the step up')
  await press(page, 'Bring it back')

  await page.reload()
  await expect(page.getByTestId('draft-step')).toHaveText([/Three even/, /some to spare/, /one gap is wider/])
  await press(page, 'Preview')
  await expect(page.getByTestId('lesson-text')).toContainText('0.5000')
  await press(page, 'End the preview')
  await press(page, 'Share the lesson')
  const download = page.waitForEvent('download')
  await press(page, 'Export as one page')
  expect((await download).suggestedFilename()).toBe('week-3.html')
  await page.keyboard.press('Escape')
  await press(page, 'Close the editor')
  await expectMeasure(page, D35)

  const faults = []
  const learner = await openFromDisk(browser, 'week-3.html', readFileSync(await (await download).path()), faults)
  const task = learner.getByTestId('task')
  await expect(learner.getByTestId('lesson-text')).toContainText('Three even vectors')
  await press(learner, 'Next')
  await press(learner, 'Delete d2')
  await expect(learner.getByTestId('lesson-text')).toHaveText('These 4 vectors have some to spare.')
  await expect(task).toHaveAttribute('data-done', 'false')
  await press(learner, 'Delete d3')
  await expect(task).toHaveAttribute('data-done', 'true')

  await press(learner, 'Next')
  await expect(task).toHaveAttribute('data-done', 'false')
  await expect(cell(learner, 'd1 x')).not.toBeEditable()
  const first = await centreOf(learner, 'tip-1')
  const second = await centreOf(learner, 'tip-2')
  await drag(learner, await centreOf(learner, 'tip-3'), { x: second.x, y: 2 * first.y - second.y })
  await expect(task).toHaveAttribute('data-done', 'true')
  await expectMeasure(learner, 0.5, 1)
  await press(learner, 'Finish')
  await expect(learner.getByTestId('lesson').filter({ hasText: 'Week 3' })).toContainText('Done')
  expect(faults).toEqual([])
  await learner.close()
})

test('a copied lesson keeps its convergence plot below the editor’s fields', async ({ page }) => {
  await open(page, '#tab=lessons')
  await page.getByRole('button', { name: /copy/i }).last().click()
  await page.getByLabel('Beside the text').selectOption('direct')
  const plot = await page.getByTestId('convergence').boundingBox()
  expect(plot.y).toBeGreaterThan((await page.getByLabel('Beside the text').boundingBox()).y)
})
