// The first screen, and what each view leaves out.
import {
  button,
  centreOf,
  choose,
  coloursAt,
  D35,
  expect,
  expectMeasure,
  open,
  press,
  showTab,
  test,
} from './support/app'

/** Runs in the page. Lists the words of three letters or more in each text that begins within the window. */
function wordsInView() {
  const words = []
  const nodes = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
  while (nodes.nextNode()) {
    const { data, parentElement } = nodes.currentNode
    const isShown = parentElement.checkVisibility() && !parentElement.closest('.unseen')
    if (isShown && parentElement.getBoundingClientRect().top < innerHeight)
      words.push(...(data.match(/\p{L}{3,}/gu) ?? []))
  }
  const typed = [...document.querySelectorAll('input[type=text]')].flatMap(
    ({ value }) => value.match(/\p{L}{3,}/gu) ?? [],
  )
  return [...words, ...typed]
}

const labels = (page) => page.locator('.labels')
const legend = (page) => page.getByRole('list', { name: 'Legend' })

test('the first screen has at most 100 words, and a sphere of two thirds of its height', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 })
  // Seen from above, d1 lies on the outline.
  await open(page, '#camera=0,90,1')
  const [middle, tip] = [await centreOf(page, 'scene'), await centreOf(page, 'tip-1')]
  expect(2 * (tip.y - middle.y)).toBeGreaterThanOrEqual(480)
  await press(page, 'Reset view')
  await expect(legend(page).getByRole('listitem')).toHaveCount(9)
  for (const entry of await legend(page).getByRole('listitem').all()) await expect(entry).toBeInViewport({ ratio: 1 })
  await expect(page.locator('.figures')).toHaveText('Cosine measure 0.3015')
  expect((await page.evaluate(wordsInView)).length).toBeLessThanOrEqual(100)
})

test('a section stays open, and the corner map stays on, through a change of tab and at the next visit', async ({
  page,
}) => {
  await open(page)
  const method = page.getByText(/It examined 6 bases.*Algorithm 1 examines every basis/)
  await expect(method).toBeHidden()
  await expect(button(page, 'Enlarge the map')).toBeHidden()
  await page.getByText('Method', { exact: true }).click()
  await press(page, 'Layers')
  await page.getByLabel('Corner map').check()
  await page.keyboard.press('Escape')
  await showTab(page, 'Algorithm')
  await showTab(page, 'Result')
  await expect(method).toBeVisible()
  await open(page, '?again#tab=result')
  await expect(method).toBeVisible()
  await expect(button(page, 'Enlarge the map')).toBeVisible()
  await expect(page.getByTestId('best-known')).toBeHidden()
})

test('the picture is there without three.js, which then takes over and changes almost nothing', async ({ page }) => {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route(/Scene-.*\.js/, (route) => released.then(() => route.continue()))
  await page.goto('./')
  await expect(page.getByTestId('figure-scene')).toBeVisible()
  await expectMeasure(page, D35)
  await page.evaluate(() => document.fonts.ready)
  const middle = await centreOf(page, 'scene')
  const grid = Array.from({ length: 40 * 40 }, (_, k) => ({
    x: Math.round(middle.x) + 12 * ((k % 40) - 20),
    y: Math.round(middle.y) + 12 * (Math.floor(k / 40) - 20),
  }))
  const [tip, flat] = [await centreOf(page, 'tip-1'), await coloursAt(page, grid)]
  release()
  await expect(page.getByTestId('figure-scene')).toBeHidden()
  expect(await centreOf(page, 'tip-1')).toEqual(tip)
  const inWebGl = await coloursAt(page, grid)
  const changed = flat.filter((colour, k) => colour.some((channel, c) => Math.abs(channel - inWebGl[k][c]) > 8))
  // Only the dashes, the hatching and the edges of lines may differ.
  expect(changed.length).toBeLessThan(0.05 * grid.length)
})

test('a term opens its definition, by a click or by Enter, and gets the focus back', async ({ page }) => {
  await open(page)
  const dialog = page.getByRole('dialog')
  await page.getByRole('link', { name: 'Active set' }).click()
  await expect(dialog).toContainText('Definition 8')
  await dialog.getByRole('link', { name: 'positive span', exact: true }).click()
  await expect(dialog).toContainText(/pspan\(D\).*Definition 1/)
  await page.keyboard.press('Escape')
  const term = page.getByRole('link', { name: 'positively independent' })
  await term.press('Enter')
  await expect(dialog).toContainText('Definition 2')
  await press(page, 'Close')
  await expect(term).toBeFocused()
})

test('Direct search shows neither u* nor θ, and offers the plane', async ({ page }) => {
  await open(page, '#tab=direct')
  await expect(labels(page)).toContainText('−∇f')
  await expect(page.getByRole('main')).not.toContainText(/u∗|θ|s\/cm/, { useInnerText: true })
  await press(page, 'Go to the plane')
  await expect(page.getByTestId('landscape')).toBeVisible()
  await expect(legend(page)).toContainText(/lower f.*empty arc/)
  await expect(page.getByRole('main')).not.toContainText(/u∗|θ|s\/cm/, { useInnerText: true })
  await press(page, 'Undo')
  await expectMeasure(page, D35)
  await showTab(page, 'Result')
  await expect(labels(page)).toContainText(/u∗.*θ/)
})

test('a lesson shows the measure, u* and θ only once it has introduced them', async ({ page }) => {
  await open(page, '#lesson=spanning&step=2')
  await expect(page.getByTestId('lesson-text')).toBeVisible()
  await expectMeasure(page, -Math.cos((3 * Math.PI) / 8))
  await press(page, 'Show me')
  await expect(page.locator('.headline')).toHaveText('Positively spans')
  await expect(page.locator('.stage')).not.toContainText(/u∗|θ|osine/, { useInnerText: true })
  await open(page, '#lesson=measure&step=2')
  await press(page, 'Show me')
  await expect(labels(page)).toContainText('u∗')
  await expect(page.locator('.headline')).toHaveText(/^Cosine measure\s+0\.3827\s*Positively spans$/)
  await press(page, 'Next')
  await press(page, 'Show me')
  await expect(page.locator('.theta')).toContainText('54.74°')
})

for (const [width, height] of [
  [1280, 720],
  [1024, 500],
]) {
  test(`in Present at ${width}×${height} nothing covers the chosen row`, async ({ page }) => {
    await page.setViewportSize({ width, height })
    const expectChosenInView = () => expect(page.getByRole('row', { selected: true })).toBeInViewport({ ratio: 0.95 })
    await open(page, '#lesson=shortcut&step=1')
    await press(page, 'Present')
    await page.keyboard.press('PageDown')
    await expectChosenInView()
    await showTab(page, 'Algorithm')
    await choose(page, 'Examples', 'Cube')
    await press(page, 'Stop and show the result')
    await page.getByRole('grid').press('End')
    await expectChosenInView()
  })
}

test('a family of examples takes the present dimension', async ({ page }) => {
  await open(page)
  for (const dimension of [5, 2]) {
    await page.getByLabel('Any dimension').fill(String(dimension))
    await page.keyboard.press('Enter')
    await choose(page, 'Examples', 'Regular simplex')
    await expectMeasure(page, 1 / dimension)
  }
})
