import {
  button,
  centreOf,
  choose,
  D35,
  drag,
  expect,
  expectMeasure,
  exported,
  keyOf,
  open,
  press,
  showTab,
  test,
} from './support/app'

/** What would give away the answer of D³₅: cm, θ, u*, the cost, the closed form, the active set and the kind. */
const TELLING = /0\.30\d|72\.[45]|0\.90[45]|\b55\b|√11|[Ii]ntermediate positive|positively spans|\bactive\b|coplanar/

/** All that the main part of the page shows or says, with its tooltips and its names for screen readers. */
const wordsOf = (page) =>
  page.locator('main').evaluate((main) => {
    const copy = main.cloneNode(true)
    // The Layers menu explains each layer in the same words for every set.
    copy.querySelector('.layers-menu')?.remove()
    const labels = [...copy.querySelectorAll('[title], [aria-label]')].flatMap(({ title, ariaLabel }) => [
      title,
      ariaLabel,
    ])
    return [copy.textContent, ...labels].join(' ')
  })

test('H hides the answer in every tab, layer and figure, and the button reveals it', async ({ page }) => {
  await open(page, '#layers=span,heat,voronoi,hull,caps,probe')
  await page.getByText('Method', { exact: true }).click()
  expect(await wordsOf(page)).toMatch(TELLING)
  await page.keyboard.press('h')
  await expect.poll(() => keyOf(page, 'hide')).toBe('1')
  await expectMeasure(page, D35)
  for (const [tab, part] of [
    ['Algorithm', page.getByTestId('basis-row').first()],
    ['Direct search', page.getByTestId('direct-search')],
    ['Best set', button(page, 'Improve this set')],
    ['Result', page.locator('.min-max')],
  ]) {
    await showTab(page, tab)
    await part.waitFor()
    expect(await wordsOf(page), tab).not.toMatch(TELLING)
  }
  for (const name of ['Settle', 'Keep positive basis', 'Face u*']) await expect(button(page, name)).toHaveCount(0)
  await expect(page.locator('[data-testid=example][title]')).toHaveCount(0)
  const svg = String(await exported(page, 'SVG'))
  expect(svg.replace(/<[^>]*>/g, '')).not.toMatch(TELLING)
  expect(svg, 'the colour of the cap').not.toContain('#b85400')

  await choose(page, 'Export', 'result.json')
  await expect(page.getByRole('alert')).toContainText('reveal that first')

  await page.reload()
  await expect(page.getByTestId('cosine-measure')).toHaveText('?')
  await press(page, 'Reveal the answer')
  await expect(page.getByTestId('cosine-measure')).toHaveText('0.3015')
  expect(String(await exported(page, 'SVG'))).toContain('#b85400')
})

test('in Present the answer stays hidden for another example, and its cap grows when it is revealed', async ({
  page,
}) => {
  await open(page, '#hide=1')
  await press(page, 'Present')
  await choose(page, 'Examples', 'Cube')
  await expectMeasure(page, 1 / Math.sqrt(3))
  await expect(page.getByTestId('cosine-measure')).toHaveText('?')
  await page.keyboard.press('PageDown')
  await expect(page.locator('.caption')).toContainText('grows')
  await expect(page.locator('.caption')).toContainText('largest cap')
  await expect(page.getByTestId('cosine-measure')).toHaveText('0.5774')
})

test('a guess is told how far off it is, and the clicker answers a question before it turns the page', async ({
  page,
}) => {
  await open(page, '#lesson=measure&step=5')
  const task = page.getByTestId('task')
  const miss = async () => Number(/([\d.]+)° off/.exec(await task.textContent())[1])
  await press(page, 'Check')
  const before = await miss()
  const probe = await centreOf(page, 'probe')
  await drag(page, probe, { x: probe.x + 90, y: probe.y - 60 })
  await press(page, 'Check')
  expect(Math.abs((await miss()) - before)).toBeGreaterThan(1)
  await expect(task).toHaveAttribute('data-done', 'false')

  await press(page, 'Present')
  await expect(task).not.toContainText('off')
  await page.keyboard.press('PageDown')
  await expect(task).toContainText('The active set is drawn in blue')
  await expect(page.getByTestId('cosine-measure')).toHaveText('0.2506')
  await page.keyboard.press('PageDown')
  await expect(page.getByText('Step 6 of 6')).toBeVisible()
})
