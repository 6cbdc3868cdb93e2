import AxeBuilder from '@axe-core/playwright'
import { readFileSync } from 'node:fs'
import { cell, centreOf, drag, expect, expectMeasure, open, press, showTab, test, type } from './support/app'
import { importFile } from './support/files'

const write = (page, label, text) => page.getByLabel(label, { exact: true }).fill(text)

async function downloaded(page, action) {
  const download = page.waitForEvent('download')
  await action()
  return readFileSync(await (await download).path(), 'utf8')
}

/** Four steps on one set: its measure, a choice, a guess, and a task with d₁ locked. Returns the lesson's file. */
async function writeLesson(page) {
  const ask = async (kind) => {
    await press(page, 'Add scene as step')
    await page.getByLabel('Ask a question').selectOption(kind)
  }
  await open(page, '#v=1,0;0,1;-1,-1&probe=1,1,0')
  await showTab(page, 'Lessons')
  await press(page, 'Write a lesson')
  await write(page, 'Title of the lesson', 'Week 4')

  await ask('A number')
  await write(page, 'Text', 'The measure is {cm}.')
  await write(page, 'Hint', 'Halve the widest gap.')
  await write(page, 'Explanation', 'That gap is 135°.')

  await ask('A choice among options')
  await write(page, 'What to do', 'Which kind of positive basis is it?')
  await write(page, 'Option 1', 'Maximal')
  await write(page, 'Option 2', 'Minimal')
  await page.getByLabel('Option 2 is right').check()
  await write(page, 'Why option 1 is wrong', 'That takes four vectors.')

  await ask('A guess at the cosine vector')

  await press(page, 'Add scene as step')
  await press(page, 'Lock d1')
  await press(page, 'Set a task')
  await write(page, 'What to do', 'Pass 0.45.')
  await write(page, 'the cosine measure is above', '0.45')
  await expect(page.getByRole('img', { name: 'needs attention' })).toHaveCount(0)

  await press(page, 'Share the lesson')
  await expect(page.getByRole('dialog')).toContainText('not an exam')
  const file = await downloaded(page, () => press(page, 'Save the lesson as a file'))
  await page.keyboard.press('Escape')
  return file
}

/** Opens the lesson in a new profile, lets `work` do it, and returns the file of answers. */
async function handIn(browser, address, lesson, name, work) {
  const page = await browser.newPage({ serviceWorkers: 'block' })
  await page.goto(address)
  await importFile(page, 'week-4.json', lesson)
  await expectMeasure(page, Math.cos((3 * Math.PI) / 8))
  await work(page, page.getByTestId('task'))
  await press(page, 'Save my answers')
  await page.getByLabel('Your name').fill(name)
  const file = await downloaded(page, () => press(page, 'Save'))
  await page.close()
  return file
}

async function answer(page, text) {
  await page.getByTestId('answer').fill(text)
  await press(page, 'Check')
}

async function chooseOption(page, name) {
  await page.getByRole('radio', { name }).check()
  await press(page, 'Check')
}

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer()
    for (const [name, text] of entries) transfer.items.add(new File([text], name))
    return transfer
  }, Object.entries(files))
  await page.locator('main').dispatchEvent('drop', { dataTransfer })
}

test('a teacher sets questions, two learners hand in, one edits the file, and both are marked', async ({
  page,
  browser,
}) => {
  test.slow()
  const lesson = await writeLesson(page)
  const address = page.url().split('#')[0]

  const ada = await handIn(browser, address, lesson, 'Ada', async (learner, task) => {
    await expect(learner.getByTestId('lesson-text')).toHaveText('The measure is ?.')
    await answer(learner, 'cos(')
    await expect(task.getByRole('alert')).toContainText('not a number')
    await answer(learner, '0.9')
    await expect(task).toContainText(/too large.*Halve the widest gap/)
    await answer(learner, 'cos(3pi/8)')
    await expect(task).toContainText('That gap is 135°.')
    await expect(learner.getByTestId('lesson-text')).toHaveText('The measure is 0.3827.')
    await press(learner, 'Hide the answer')
    await expect(learner.locator('main')).not.toContainText(/0\.38|135/)
    await expect(learner.getByTestId('answer')).toHaveCount(0)
    await press(learner, 'Next')
    await chooseOption(learner, 'Maximal')
    await expect(task).toContainText('That takes four vectors.')
    await chooseOption(learner, 'Minimal')
    await press(learner, 'Next')
    const [middle, first] = [await centreOf(learner, 'scene'), await centreOf(learner, 'tip-1')]
    const radius = first.x - middle.x
    await drag(learner, await centreOf(learner, 'probe'), { x: middle.x - 0.9 * radius, y: middle.y - 0.43 * radius })
    await expect(task).toContainText(/The guess was [23]\.\d° off/)
    await press(learner, 'Next')
    await type(learner, 'd2 x', '-0.55')
    await type(learner, 'd3 y', '-1.7')
    await expect(task).toHaveAttribute('data-done', 'true')
  })

  const name = '=1+1 <b>Eve</b>'
  const eve = JSON.parse(
    await handIn(browser, address, lesson, name, async (learner) => {
      await answer(learner, '0.5')
      await press(learner, 'Next')
      await chooseOption(learner, 'Minimal')
    }),
  )
  // Eve claims that her number is right for another set, and solves the last task by moving the locked vector.
  Object.assign(eve.steps[0], { scene: 'v=1,0;-1,sqrt(3);-1,-sqrt(3)', isRight: true })
  Object.assign(eve.steps[3], { scene: 'v=0,1;1.7,-1;-1.7,-1', done: true })

  await drop(page, { 'cut.json': ada.slice(0, 20), 'eve.json': JSON.stringify(eve), 'ada.json': ada, 'copy.json': ada })
  const marking = page.getByRole('region', { name: 'Marking' })
  await expect(page.getByTestId('learner')).toHaveText([`${name}✗✓–✗1/4`, 'Ada✓✓✓✓4/4'])
  await expect(marking).toContainText(
    /not an exam.*cut\.json: It is .*damaged.*copy\.json: It is a duplicate of “ada\.json”/,
  )
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await press(page, `${name}, step 4: wrong`)
  await expect(page.getByTestId('mark-details')).toContainText('Vector 1 is locked')
  await expect(cell(page, 'd1 y')).toHaveValue('1')
  await page.keyboard.press('ArrowDown')
  await expect(cell(page, 'd2 x')).toHaveValue('-0.55')

  const csv = await downloaded(page, () => press(page, 'Export as CSV'))
  const [heading, ...lines] = csv.trim().split('\r\n')
  expect(heading).toMatch(/^Name,Step 1,Step 2,Step 3,Step 4,Score,Out of,Answer 1,Tries 1,/)
  expect(lines).toEqual([
    expect.stringContaining(`"'${name}",wrong,right,no answer,wrong,1,4,0.5,1,Minimal,1,,,,eve.json,20`),
    expect.stringContaining('Ada,right,right,right,right,4,4,cos(3pi/8),2,Minimal,2,The guess was'),
  ])
  await press(page, 'Close the marks')
  await expect(page.getByTestId('draft-step')).toHaveCount(4)
  await press(page, 'Bring it back')
  await expect(page.getByTestId('learner')).toHaveCount(2)
})
