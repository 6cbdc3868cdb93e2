import { readFile } from 'node:fs/promises'
import { writeLesson, type Lesson, type Step } from '../src/features/lessons/format/lesson'
import { randomUnitVector, seededRandom } from '../src/math/random'
import { median, withBuiltSite } from './dragDriver'
import { printTable } from './report'

const LEARNERS = 200
const ROUNDS = 3
const SIZE = 12
const random = seededRandom(LEARNERS)

const randomScene = (): string =>
  `v=${Array.from({ length: SIZE }, () => randomUnitVector(3, random).join()).join(';')}`

/** Ten steps that each need the solver. Every learner hands in another set for each, so no result is used twice. */
const LESSON: Lesson = {
  title: 'Ten tasks',
  steps: Array.from({ length: 10 }, (_, index): Step => {
    const task = [{ cmAbove: 0.4 }, { number: { of: 'cm' } }, { guessWithin: 30 }][index % 3]
    return { scene: randomScene(), text: '', task: { ask: 'Go.', ...task } }
  }),
}

// A timer that asks to run at once shows how long the page's thread is held.
const PROBE_SCRIPT = `{
  window.longestWait = 0
  let last = performance.now()
  setInterval(() => {
    longestWait = Math.max(longestWait, performance.now() - last)
    last = performance.now()
  })
}`

const asFile = (name: string, text: string): { name: string; mimeType: string; buffer: Buffer } => ({
  name,
  mimeType: 'application/json',
  buffer: Buffer.from(text),
})

export async function benchMarking(): Promise<void> {
  await withBuiltSite(async (browser, address) => {
    const [totals, waits]: number[][] = [[], []]
    for (let round = 0; round < ROUNDS; round++) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' })
      await page.goto(address)
      await page.getByRole('button', { name: 'Import' }).click()
      await page.locator('input[type=file]').setInputFiles(asFile('lesson.json', writeLesson(LESSON)))
      await page.getByRole('button', { name: 'Save my answers' }).click()
      await page.getByLabel('Your name').fill('Learner')
      const download = page.waitForEvent('download')
      await page.keyboard.press('Enter')
      const blank = JSON.parse(await readFile(await (await download).path(), 'utf8')) as object
      const files = Array.from({ length: LEARNERS }, (_, learner) => {
        const steps = LESSON.steps.map((_step, index) => ({ step: index + 1, scene: randomScene(), answer: '0.4' }))
        return asFile(`${learner}.json`, JSON.stringify({ ...blank, name: `Learner ${learner}`, steps }))
      })
      await page.getByRole('button', { name: 'Import' }).click()
      const start = performance.now()
      await page.locator('input[type=file]').setInputFiles(files)
      await page.evaluate(PROBE_SCRIPT)
      await page.waitForFunction(
        `document.querySelector('.marks-panel[aria-busy=false] tbody')?.rows.length === ${LEARNERS}`,
        undefined,
        { polling: 100 },
      )
      totals.push(performance.now() - start)
      waits.push(await page.evaluate<number>('longestWait'))
      const judged = await page.locator('[data-outcome=right], [data-outcome=wrong]').count()
      if (judged !== LEARNERS * LESSON.steps.length) throw new Error(`Only ${judged} answers were judged.`)
      await page.close()
    }
    printTable(`Marking ${LEARNERS} files of ten steps, each with its own ${SIZE} vectors in R³`, [
      { 'in all, ms': median(totals), 'the longest hold on the page, ms': median(waits) },
    ])
  })
}
