import { LESSON_FILES as LESSONS } from '../src/features/lessons/builtIn'
import {
  button,
  cell,
  centreOf,
  D35,
  drag,
  expect,
  expectMeasure,
  keyOf,
  open,
  press,
  settled,
  showTab,
  test,
  type,
} from './support/app'

for (const [index, lesson] of LESSONS.entries()) {
  test(`the lesson “${lesson.id}” runs to its end and gives back the user’s set`, async ({ page }) => {
    await open(page, '#v=1,0;0,1;-1/2,-1/2')
    await showTab(page, 'Lessons')
    await page.getByTestId('lesson').nth(index).click()
    for (const [number, step] of lesson.steps.entries()) {
      if (number > 0) await press(page, 'Next')
      await expect(page.getByText(`Step ${number + 1} of ${lesson.steps.length}`)).toBeVisible()
      await settled(page)
      if (!step.task) continue
      await expect(page.getByTestId('task')).toHaveAttribute('data-done', 'false')
      await press(page, step.tool === 'search' ? 'Improve this set' : 'Show me')
      await expect(page.getByTestId('task')).toHaveAttribute('data-done', 'true')
    }
    await press(page, 'Leave the lesson')
    await expectMeasure(page, Math.cos((3 * Math.PI) / 8))
    await expect(cell(page, 'd3 x')).toHaveValue('-1/2')
  })
}

test('a link opens a step, and the solver checks a real drag', async ({ page }) => {
  await open(page, '#lesson=spanning&step=3')
  await expectMeasure(page, 0.5)
  const middle = await centreOf(page, 'scene')
  await drag(page, await centreOf(page, 'tip-1'), { x: middle.x, y: middle.y - 200 })
  await expect(page.getByTestId('task')).toContainText('Done.')
  await page.keyboard.press('PageDown')
  await expect.poll(() => keyOf(page, 'step')).toBe('4')
  await page.reload()
  await expect(page.getByText('Step 4 of 7')).toBeVisible()
  await press(page, 'Leave the lesson')
  await expectMeasure(page, D35)
})

test('a link to a step that does not exist says so', async ({ page }) => {
  await open(page, '#lesson=spanning&step=40')
  await expect(page.getByRole('alert')).toContainText('no step 40')
})

test('when presenting, a clicker shows the answer before it turns the page', async ({ page }) => {
  await open(page, '#lesson=spanning&step=3')
  await expectMeasure(page, 0.5)
  await press(page, 'Present')
  await page.getByTestId('task').waitFor()
  await page.keyboard.press('PageDown')
  await expect(page.getByTestId('task')).toContainText('Done.')
  await page.keyboard.press('PageDown')
  await expect(page.getByText('Step 4 of 7')).toBeVisible()
})

test('text follows a drag, a symbol gives its meaning, and a solved task is kept', async ({ page }) => {
  await open(page, '#lesson=measure&step=1')
  const task = page.getByTestId('task')
  await press(page, 'Show me')
  await expect(task).toContainText('The cosine is now 0.3836')
  await type(page, 'd2 x', '1')
  await type(page, 'd3 y', '-2')
  await expect(task).toContainText('The cosine is now 0.0719')
  await press(page, 'Next')
  await page.getByTestId('lesson-text').locator('[data-symbols="cm"]').first().focus()
  await expect(page.getByRole('tooltip')).toContainText('the cosine measure')
  await press(page, 'Back')
  await expect(task).toHaveAttribute('data-done', 'true')
  await expect(cell(page, 'd2 x')).toHaveValue('1')
  await page.reload()
  await expect(cell(page, 'd2 x')).toHaveValue('1')
  await page.goto('about:blank')
  await open(page, '#lesson=measure&step=1')
  await expect(task).toContainText('Done before')
  await expect(cell(page, 'd2 x')).toHaveValue('0')
  await expect(page.getByRole('img', { name: '1 of 6 done' })).toBeVisible()
})

test('↓ scrolls a step, whose unfinished work is kept until it is started again', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 300 })
  await open(page, '#lesson=spanning&step=2')
  await type(page, 'd3 x', '-3')
  await press(page, 'Next')
  await press(page, 'Back')
  for (let presses = 0; presses < 8; presses++) await page.keyboard.press('ArrowDown')
  expect(await page.getByRole('group', { name: 'This step' }).evaluate((area) => area.scrollTop)).toBeGreaterThan(0)
  await expect(cell(page, 'd3 x')).toHaveValue('-3')
  await press(page, 'Start the step again')
  await expect(cell(page, 'd3 x')).toHaveValue('-1')
  await press(page, 'Undo')
  await expect(cell(page, 'd3 x')).toHaveValue('-3')
})

test('a pasted lesson opens, holds its lock and keeps its text as text; a damaged one is refused', async ({ page }) => {
  const text = String.raw`<img src="x.png"> $\href{x.html}{a} \includegraphics{x.png}$ {constructor} {cm}`
  const task = { ask: 'Pass 0.45.', cmAbove: 0.45, locked: [1] }
  const fileOf = (...steps) => JSON.stringify({ format: 'cosine-measure-lesson', version: 1, title: 'Week 3', steps })
  const step = { scene: 'v=1,0;0,1;-1,-1&tab=search', text, task }
  await open(page)
  await press(page, 'Import')
  await page.getByLabel('Text to import').fill(fileOf(step, { ...step, task: { ...task, cmAbove: 'high' } }))
  await expect(page.getByRole('alert')).toContainText('Step 2: “task.cmAbove” must be a number')
  await page.getByLabel('Text to import').fill(fileOf(step))
  await expect(page.getByTestId('lesson-text')).toHaveText(text.replace('{cm}', '0.3827'))
  await expect(page.getByTestId('lesson-text').locator('img, a')).toHaveCount(0)

  const tip = await centreOf(page, 'tip-1')
  await drag(page, tip, { x: tip.x - 40, y: tip.y - 120 })
  await press(page, '3D')
  await expect(page.getByText('This step stays in 2 dimensions.')).toBeVisible()
  await press(page, 'Improve this set')
  await expect(page.getByTestId('task')).toHaveAttribute('data-done', 'true')
  await expect(cell(page, 'd1 y')).toHaveValue('0')

  await press(page, 'Share')
  const link = await page.getByRole('textbox', { name: 'Link to this lesson' }).inputValue()
  await page.goto('about:blank')
  await page.goto(link.slice(0, -9))
  await expect(page.getByRole('alert')).toContainText('cut short')
  await page.goto(link)
  await expect(page.getByTestId('lesson-text')).toContainText('0.3827')
})

test('a phone shows the scene, the task and Next together, and a tablet eight vectors', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 })
  await open(page, '#lesson=measure&step=3')
  for (const part of [
    page.getByTestId('scene'),
    page.getByTestId('task'),
    page.getByRole('slider'),
    button(page, 'Next'),
  ]) {
    await expect(part).toBeInViewport({ ratio: 0.99 })
  }
  await page.setViewportSize({ width: 768, height: 1024 })
  await page.goto('./#v=1,1,1;1,1,-1;1,-1,1;1,-1,-1;-1,1,1;-1,1,-1;-1,-1,1;-1,-1,-1&layers=caps,probe')
  await expect(cell(page, 'd8 x')).toBeInViewport({ ratio: 0.99 })
})

test('on a phone, a lesson in Present shows both its picture and its text', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 })
  const stageHeight = async () => (await page.locator('.stage').boundingBox()).height
  await open(page, '#lesson=shortcut')
  await press(page, 'More')
  await press(page, 'Present')
  await expect.poll(stageHeight).toBeGreaterThan(0.4 * 640)
  await expect(page.getByTestId('lesson-text')).toBeInViewport({ ratio: 0.95 })
})
