// What a user does, for the random walk. A new feature adds its actions to ACTIONS.
import { button, press } from '../support/app'

const CELL_TEXTS = ['0', '1', '-1', '0.25', '-3/7', 'sqrt(2)', '1234.56789', '1e-9', '-2e12', 'sqrt(', '1/0', '']
const TARGETS = ['1, 0', '-1, 2, 0.5', '0, 0, 0', '1e-9, 1e9, 1', '1, 2, 3, 4', 'x']
const OBJECTIVES = ['x^2+3y^2', 'abs(x)+abs(y)', 'sqrt(x)+y^2', 'exp(-x)', 'x*y', 'log(']

/**
 * Their outcome depends on the clock or leaves the page, so a walk that pressed them could not be repeated. The skewed
 * basis in R²⁰ is among them because one edit makes it too hard to solve within the time limit.
 */
const UNREPEATABLE =
  /Improve|Find|Play|Run|CSV|SVG|PNG|TikZ|LaTeX|Copy|Export|Share|Write a lesson|Save my|Mark answers|Edit|Skewed/

/** One of the visible elements of `locator`, if there is any. */
async function anyOf({ pick }, locator) {
  return pick(await locator.filter({ visible: true }).all())
}

async function clickAny(walker, locator) {
  const target = await anyOf(walker, locator)
  if (!target) return false
  const name = await target.evaluate((element) => element.ariaLabel ?? element.textContent)
  if (UNREPEATABLE.test(name)) return false
  await target.click()
  return name
}

async function typeInAny(walker, locator, texts) {
  const field = await anyOf(walker, locator)
  if (!field) return false
  const text = walker.pick(texts)
  await field.fill(text)
  await field.press('Enter')
  return `“${text}”`
}

/** A drag in two moves, with the page checked while the button is still down. */
async function dragFrom({ page, random, check }, start) {
  const reach = 20 + 200 * random() ** 2
  const [dx, dy] = [random(), random()].map((share) => Math.round(reach * (2 * share - 1)))
  await page.mouse.move(start.x, start.y)
  await page.mouse.down()
  await page.mouse.move(start.x + dx / 2, start.y + dy / 2)
  await page.mouse.move(start.x + dx, start.y + dy)
  await check(`while held at (${dx}, ${dy})`)
  if (random() < 0.1) await page.keyboard.press('Escape')
  await page.mouse.up()
  return `by (${dx}, ${dy})`
}

async function sceneBox(page) {
  const scene = page.getByTestId('scene')
  if (!(await scene.isVisible())) return undefined
  await scene.scrollIntoViewIfNeeded()
  return scene.boundingBox()
}

async function dragTip(walker) {
  const scene = await sceneBox(walker.page)
  const tip = scene && (await (await anyOf(walker, walker.page.locator('.tip')))?.boundingBox())
  if (!tip) return false
  const x = tip.x + tip.width / 2
  const y = tip.y + tip.height / 2
  const isInView = x > scene.x && x < scene.x + scene.width && y > scene.y && y < scene.y + scene.height
  return isInView && dragFrom(walker, { x, y })
}

async function turn(walker) {
  const scene = await sceneBox(walker.page)
  if (!scene) return false
  const done = await dragFrom(walker, { x: scene.x + 12, y: scene.y + scene.height - 12 })
  // A small stage has the legend's button in that corner, and a short drag presses it.
  if ((await walker.page.locator('.legend-menu:popover-open').count()) > 0) await walker.page.keyboard.press('Escape')
  return done
}

async function zoom({ page, pick }) {
  const scene = await sceneBox(page)
  if (!scene) return false
  await page.mouse.move(scene.x + scene.width / 2, scene.y + scene.height / 2)
  await page.mouse.wheel(0, pick([-400, -120, 120]))
}

/** Opens a menu, and clicks one of the controls in it. */
async function useMenu(walker, name, controls) {
  const { page } = walker
  if (!(await button(page, name).isVisible())) return false
  await press(page, name)
  const menu = page.getByRole('group', { name, exact: true })
  await menu.waitFor()
  await walker.check(`with ${name} open`)
  const done = await clickAny(walker, menu.locator(controls))
  if (await menu.isVisible()) await page.keyboard.press('Escape')
  return done
}

async function openLesson(walker) {
  const { page } = walker
  await page.getByRole('tab', { name: 'Lessons' }).click()
  await page.getByTestId('lesson').or(page.getByTestId('lesson-text')).first().waitFor()
  return clickAny(walker, page.getByTestId('lesson').or(button(page, 'Leave the lesson')))
}

async function readDefinition(walker) {
  const term = await clickAny(walker, walker.page.locator('.term'))
  if (!term) return false
  await walker.page.getByRole('dialog').waitFor()
  await walker.check(`with the definition of ${term} open`)
  await press(walker.page, 'Close')
  return term
}

async function togglePresent({ page }) {
  if (await button(page, 'Stop presenting').isVisible()) return press(page, 'Stop presenting')
  if (await button(page, 'More').isVisible()) await press(page, 'More')
  await press(page, 'Present')
}

/** Back and Forward, but never out of the explorer. */
async function travel({ page }, direction) {
  const isPossible = await page.evaluate((name) => navigation[`canGo${name}`], direction)
  return isPossible && void (await page[`go${direction}`]())
}

const clicking = (selector, name) => (walker) =>
  clickAny(walker, walker.page.locator(selector).and(walker.page.getByRole('button', { name, disabled: false })))

/**
 * Each action has a weight and a function of the walker. The function returns false if the page offers no such action
 * at the moment. Otherwise it may return what it chose, for the report of a failure.
 */
export const ACTIONS = {
  'drag a tip': [9, dragTip],
  'turn the view': [4, turn],
  zoom: [1, zoom],
  'type in a cell': [4, (walker) => typeInAny(walker, walker.page.locator('.vector input:read-write'), CELL_TEXTS)],
  'type an objective': [2, (walker) => typeInAny(walker, walker.page.locator('.panel .formula input'), OBJECTIVES)],
  'switch a vector': [2, (walker) => clickAny(walker, walker.page.locator('.vector [role=switch]:enabled'))],
  'add or delete a vector': [2, clicking('.editor button', /^(Add|Delete d\d+)$/)],
  'use a tool': [1, (walker) => useMenu(walker, 'Tools', 'button')],
  undo: [3, clicking('.history button', 'Undo')],
  redo: [1, clicking('.history button', 'Redo')],
  'change the dimension': [1, clicking('header button', /^\dD$/)],
  'open an example': [3, (walker) => useMenu(walker, 'Examples', '[data-testid=example]')],
  'switch a layer': [3, (walker) => useMenu(walker, 'Layers', 'label')],
  'use a button under the picture': [3, clicking('.stage-tools button', /Snap|Keep|Map|Face|Reset/)],
  'choose a tab': [5, (walker) => clickAny(walker, walker.page.getByRole('tab'))],
  'use a button in the panel': [6, clicking('.panel button:not([popovertarget], .editor *, .menu *)', /./)],
  'fold or unfold a section': [1.5, (walker) => clickAny(walker, walker.page.locator('.panel summary'))],
  'read a definition': [1.5, readDefinition],
  'pull the panel': [1.5, clicking('.sheet-top button', /^Pull/)],
  'bring back what was removed': [1, clicking('.notice button', 'Bring it back')],
  'choose a basis': [2, (walker) => clickAny(walker, walker.page.getByTestId('basis-row'))],
  'choose a singular subset': [1, (walker) => clickAny(walker, walker.page.getByTestId('singular-row'))],
  'choose a vector': [1.5, clicking('.editor button', /^(Choose vector|Draw the sum|Shade|Return to)/)],
  'take a drag back': [1.5, clicking('.notice button', 'Take it back and keep a positive basis')],
  'let the probe settle': [1.5, clicking('.stage button', 'Settle')],
  'type a target': [1, (walker) => typeInAny(walker, walker.page.locator('.target-field input'), TARGETS)],
  'open or leave a lesson': [1.5, openLesson],
  'go on in a lesson': [5, clicking('.lesson button', /^(Next|Show me)/)],
  'hide or reveal the answer': [2, clicking('.headline button', /the answer$/)],
  'type an answer': [
    3,
    (walker) => typeInAny(walker, walker.page.locator('.question input[type=text]:read-write'), CELL_TEXTS),
  ],
  'choose an option': [3, (walker) => clickAny(walker, walker.page.locator('.question [type=radio]:enabled'))],
  'start or stop presenting': [0.7, togglePresent],
  // Present has no table to compare the value with, so a walk must not stay there for long.
  'stop presenting': [3, clicking('button', 'Stop presenting')],
  'go back': [2, (walker) => travel(walker, 'Back')],
  'go forward': [1, (walker) => travel(walker, 'Forward')],
}
