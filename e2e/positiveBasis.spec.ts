// The first half of the paper: positive bases, the positive span, positive independence, the probe and the hand calculation.
import { PALETTES } from '../src/drawing/model/palette'
import {
  button,
  cell,
  centreOf,
  choose,
  coloursAt,
  D35,
  drag,
  expect,
  expectMeasure,
  expectRightMeasure,
  exported,
  keyOf,
  open,
  press,
  showTab,
  test,
  type,
  vectorsInAddress,
} from './support/app'

const AXES = '#v=1,0,0;0,1,0;0,0,1'
const kind = (page) => page.locator('.kind')
const legend = (page) => page.getByRole('list', { name: 'Legend' })
const attributeOf = (page, testId, name) => page.getByTestId(testId).getAttribute(`data-${name}`)

async function dragBy(page, testId, dx, dy) {
  const from = await centreOf(page, testId)
  await drag(page, from, { x: from.x + dx, y: from.y + dy })
}

test('a free drag says why D³₅ is lost, and one click takes it back and keeps it from then on', async ({ page }) => {
  await open(page)
  await expect(legend(page)).toContainText('coplanar')
  await dragBy(page, 'tip-5', 30, -50)
  await expect(page.locator('.notice')).toContainText('d5 has left the plane of d2 and d3, and d1 now lies in')
  await expect(button(page, 'Keep positive basis')).toBeHidden()
  await press(page, 'Take it back and keep a positive basis')
  await expect(cell(page, 'd5 z')).toHaveValue('-sqrt(0.19)')
  await expect(button(page, 'Keep positive basis')).toHaveAttribute('aria-pressed', 'true')
  for (const number of [5, 1, 2, 3, 4]) await dragBy(page, `tip-${number}`, 20, -25)
  await page.keyboard.press('Shift+ArrowLeft')
  await expectRightMeasure(page)
  await expect(kind(page)).toHaveText('Intermediate positive basis')
  expect([keyOf(page, 'keep'), vectorsInAddress(page).flat().includes(1)]).toEqual(['1', false])
})

test('Snap catches a circle, during the drag that leaves it and in a later one', async ({ page }) => {
  await open(page, '#snap=1&camera=0,0,1')
  // Seen from the x-axis, the circle of d4 is an upright line.
  await dragBy(page, 'tip-4', 6, 25)
  await expect(cell(page, 'd4 z')).not.toHaveValue('-0.6')
  await expect(kind(page)).toHaveText('Intermediate positive basis')
  await dragBy(page, 'tip-4', 50, -50)
  await expect(kind(page)).toHaveText('Positive spanning set')
  await dragBy(page, 'tip-4', -44, 0)
  await expect(kind(page)).toHaveText('Intermediate positive basis')
})

test('a singular subset is listed, shows its plane, and comes back from a link', async ({ page }) => {
  await open(page, '#tab=algorithm')
  await expect(page.getByTestId('basis-row')).toHaveCount(8)
  await expect(page.getByTestId('singular-row')).toHaveText([/\{1,3,4\}/, /\{2,3,5\}/])
  await page.getByTestId('singular-row').last().click()
  await expect.poll(() => keyOf(page, 'singular')).toBe('2,3,5')
  await page.reload()
  await expect(page.locator('.caption')).toContainText('{2,3,5} is singular')
  expect(String(await exported(page, /SVG/))).toContain(`stroke="${PALETTES.light.hull}"`)
  await page.getByRole('grid').press('Home')
  await expect(legend(page)).not.toContainText('plane of the subset')
})

test('the positive span of the axes is an octant, and the target is dragged out of it', async ({ page }) => {
  await open(page, AXES)
  await press(page, 'Show its positive span')
  await expect(page.locator('.caption')).toContainText('a cone with 3 edges')
  const isShaded = async (spot) => (await coloursAt(page, [spot])).map(([red, green]) => green - red > 12)[0]
  // The camera turns to the octant, which then lies between the tips.
  await expect(async () => {
    const [a, b, c] = [await centreOf(page, 'tip-1'), await centreOf(page, 'tip-2'), await centreOf(page, 'tip-3')]
    const mix = (share) =>
      Object.fromEntries(['x', 'y'].map((k) => [k, share * a[k] + ((1 - share) * (b[k] + c[k])) / 2]))
    expect([await isShaded(mix(0.04)), await isShaded(mix(1.25))]).toEqual([true, false])
  }).toPass()
  const scene = await page.getByTestId('scene').boundingBox()
  await drag(page, await centreOf(page, 'target'), {
    x: scene.x + scene.width / 2 - 170,
    y: scene.y + scene.height / 2 + 170,
  })
  await expect(page.getByTestId('span-reading')).toHaveAttribute('data-reachable', 'false')
  await expect(legend(page)).toContainText('separating plane')
  await expect.poll(() => keyOf(page, 'target')).toBeDefined()
  expect(String(await exported(page, /TikZ/))).toContain('positive span')
})

test('the weights are for the vectors as typed, in any dimension, and a bad target is refused', async ({ page }) => {
  await open(page, '#v=2,0,0,0;9,9,9,9;0,4,0,0;0,0,1,0;0,0,0,-0.5&off=2&layers=span&target=1,1,1,-1')
  await expect(page.getByTestId('span-reading')).toContainText(/v = 0.25\sd1 \+ 0.125\sd3 \+ 0.5\sd4 \+ d5/)
  const weights = (await attributeOf(page, 'span-reading', 'weights')).split(',').map(Number)
  expect(weights).toEqual([0.25, 0.125, 0.5, 1].map((weight) => expect.closeTo(weight, 14)))
  await type(page, 'Coordinates of the target', '1, 2')
  await expect(page.getByRole('alert')).toContainText('needs 4 coordinates')
  await type(page, 'Coordinates of the target', '1, 2, 3, 4')
  await expect(page.getByTestId('span-reading')).toHaveAttribute('data-reachable', 'false')
})

test('the table marks a vector that the others reach, and choosing a vector shows why', async ({ page }) => {
  await open(page, `${AXES};1,1,0`)
  await expect(button(page, /which is in the positive span/)).toHaveCount(1)
  await press(page, /Choose vector 4/)
  await expect(page.locator('.caption')).toContainText('d4 = d1 + d2')
  await press(page, 'Choose vector 3')
  await expect(legend(page)).toContainText('reached only with d3')
  await press(page, 'Delete d1')
  await expect(legend(page)).toContainText('empty cap')
})

test('dragging u* picks the probe up, Esc puts it back, and Settle runs down to a local minimum', async ({ page }) => {
  // Seen from u*, which is then in the middle.
  await open(page, '#camera=45,-64.76,1')
  const middle = await centreOf(page, 'scene')
  await page.mouse.move(middle.x, middle.y)
  await page.mouse.down()
  await page.mouse.move(middle.x + 40, middle.y, { steps: 3 })
  await expect(page.getByTestId('probe-reading')).toBeVisible()
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await expect(page.getByTestId('probe-reading')).toBeHidden()
  await drag(page, middle, { x: middle.x + 10, y: middle.y - 90 })
  const value = async () => Number(await attributeOf(page, 'probe-reading', 'value'))
  expect(await value()).toBeGreaterThan(D35 + 0.05)
  await press(page, 'Settle')
  await expect.poll(value).toBeCloseTo(D35, 12)
  await expect(page.getByTestId('probe-reading')).toContainText('so u is a cosine vector')
  await open(page, '#layers=probe&probe=-1,-1,0.3')
  await press(page, 'Settle')
  await expect(page.getByTestId('probe-reading')).toContainText(/0\.3640.*not a cosine vector/)
})

test('line 1.1 opens into the hand calculation, and closed forms come and go with the value', async ({ page }) => {
  await open(page, '#basis=1,2,4')
  await expect(page.getByTestId('closed-form')).toHaveAttribute('data-formula', '1/sqrt(11)')
  await press(page, 'By hand')
  await expect(page.getByTestId('hand-calculation')).toContainText(/5 \+ 1 \+ 5 = 11.*1\/√11 recognised/)
  await type(page, 'd4 x', '-0.81234567')
  await expect(page.locator('.closed-form')).toHaveCount(0)
  await choose(page, 'Examples', 'Pentagon')
  await expectMeasure(page, Math.cos(Math.PI / 5))
  await expect(page.getByTestId('closed-form')).toContainText('cos(π/5)')
})

test('the Algorithm tab says how many bases a positive basis can hold', async ({ page }) => {
  await open(page)
  await choose(page, 'Examples', 'with 20 bases')
  await showTab(page, 'Algorithm')
  await expect(page.getByTestId('basis-counts')).toContainText('20 bases')
  await expect(page.getByTestId('most-bases')).toContainText('at most 20')
  await choose(page, 'Examples', 'Cube')
  await expect(page.getByTestId('most-bases')).toBeHidden()
})
