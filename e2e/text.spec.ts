import { packLesson } from '../src/features/lessons/format/packLesson'
import { button, centreOf, drag, expect, expectMeasure, open, press, showTab, test } from './support/app'
import { spiral } from './support/reference'
import { translatePage, translationFaults } from './support/translator'

const { raw } = String
const caption = (page) => page.locator('.caption')

async function openLesson(page, text, summary) {
  const lesson = { title: 'Week 3', summary, steps: [{ scene: 'v=1,0;0,1;-1,-1', text }] }
  await open(page, `#activity=${await packLesson(lesson)}`)
  return page.getByTestId('lesson-text')
}

test('a formula inside strong words is typeset', async ({ page }) => {
  await open(page)
  const tip = await centreOf(page, 'tip-4')
  await drag(page, tip, { x: tip.x + 14, y: tip.y - 10 })
  await expect(caption(page).locator('strong', { hasText: 'behind' })).toHaveText('d4 is behind the cap')
})

test('valid TeX is typeset, and a wide formula stays inside the lesson', async ({ page }) => {
  const align = raw`$$\begin{align} cm &= \cos\theta \\ &= ${'1 + '.repeat(40)} 0 \end{align}$$`
  const text = await openLesson(page, raw`**$\text{the cm of } D$** is $a\hspace{1cm}b$ ${align}`)
  await expect(text.locator('.katex')).toHaveCount(3)
  await expect(text).not.toContainText('$')
  await expect(text).toBeInViewport({ ratio: 1 })
})

test('a formula that would exhaust the memory or cover the page is shown as written', async ({ page }) => {
  const summary = raw`$\begin{alignedat}{999999999}a\end{alignedat}$`
  const sunk = raw`$\raisebox{-9999999em}{x}$`
  await expect(await openLesson(page, sunk, summary)).toHaveText(sunk)
  await press(page, 'Leave the lesson')
  await page.reload()
  await showTab(page, 'Lessons')
  await expect(page.getByTestId('lesson').first()).toContainText(summary)
  await expect(button(page, 'Remove: Week 3')).toBeVisible()
})

test('a translated page goes on working, and its numbers and symbols are left alone', async ({ page }) => {
  await open(page)
  await translatePage(page)
  await expect(page.locator('.kind font font')).toHaveText('Intermediate positive basis')
  await expect(page.locator('.math font, .label font')).toHaveCount(0)
  await page.getByRole('switch', { name: 'Use d5' }).click()
  await expectMeasure(page, 0)
  await expect(page.locator('.kind font font')).toHaveText(['Does not', 'positively span'])
  await expect(caption(page)).toContainText('This set does not positively span')
  await expect(page.getByTestId('best-known')).toContainText('lower, by 0.3333')
  await expect(page.locator('.failure')).toHaveCount(0)
  expect(await translationFaults(page)).toEqual([])
})

test('the map’s sentences speak only of what it draws', async ({ page }) => {
  await open(page, '#layers=hull')
  await expect(page.locator('.layer-card')).toContainText('ball')
  await press(page, 'Map')
  await expect(page.locator('.layer-card')).not.toContainText('ball')
  await expect(caption(page)).toContainText('within the 90° ring')
  const tip = await centreOf(page, 'map-tip-5')
  await page.mouse.move(tip.x, tip.y)
  await page.mouse.down()
  await page.mouse.move(tip.x + 40, tip.y + 30, { steps: 4 })
  await expect(caption(page)).not.toContainText(/90° ring|true angle/)
  await page.mouse.up()
  await expect(caption(page)).toContainText('90° ring')

  await open(
    page,
    `#v=${spiral(300)
      .map((vector) => vector.map((x) => x.toFixed(3)))
      .join(';')}&view=map&camera=0,0,5`,
  )
  await expect(caption(page)).toContainText('radius is under 90°')
  await expect(page.getByRole('list', { name: 'Legend' })).not.toContainText('90°')
})
