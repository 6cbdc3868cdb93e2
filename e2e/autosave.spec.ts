import {
  cell,
  centreOf,
  choose,
  D35,
  expect,
  expectMeasure,
  keyOf,
  measure,
  open,
  press,
  showTab,
  test,
  type,
} from './support/app'

async function makeOwnWork(page) {
  await open(page)
  await type(page, 'd2 x', '1/7')
  await expect.poll(() => keyOf(page, 'typed')).toContain('2.1:')
  return measure(page)
}

test('Share copies a link that restores the set, the expressions, the camera, the layers and the tab', async ({
  page,
  browser,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  const value = await makeOwnWork(page)
  await page.getByTestId('scene').press('ArrowLeft')
  await press(page, 'Layers')
  await page.getByRole('checkbox', { name: 'Voronoi' }).check()
  await showTab(page, 'Algorithm')
  await press(page, 'Share')
  await expect(page.getByText('Copied.')).toBeVisible()
  const other = await browser.newPage()
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()))
  await expectMeasure(other, value, 15)
  await expect(cell(other, 'd2 x')).toHaveValue('1/7')
  await expect(other.getByRole('tab', { name: 'Algorithm' })).toHaveAttribute('aria-selected', 'true')
  await expect(other.getByRole('button', { name: /Hide the layer: Voronoi/ })).toBeVisible()
  expect(await centreOf(other, 'tip-1')).toEqual(await centreOf(page, 'tip-1'))
  await other.close()
})

test('work survives a reload straight after an edit', async ({ page }) => {
  await makeOwnWork(page)
  await type(page, 'd2 z', '1/8')
  await type(page, 'd2 z', '1/9')
  await page.reload()
  await expect(cell(page, 'd2 z')).toHaveValue('1/9')
})

test('neither a link nor a second tab destroys saved work', async ({ page, context }) => {
  const value = await makeOwnWork(page)
  await page.goto('./#v=1,0;0,1;-1,0;0,-1')
  await expectMeasure(page, Math.SQRT1_2)
  const second = await context.newPage()
  await open(second)
  await expectMeasure(second, value)
  await choose(second, 'Examples', 'Triangle')
  await expect.poll(() => keyOf(second, 'v')).toMatch(/^1,0;/)
  await choose(page, 'Examples', 'Recent work')
  await expect(page.getByTestId('recent')).toHaveCount(2)
  await page.getByTestId('recent').last().click()
  await expectMeasure(page, value)
})

for (const [hash, message] of [
  ['#v=1,0,0;0,1', 'Vector 2 has 2 coordinates'],
  ['#v=1,0;0,<b>x</b>', 'Vector 2, coordinate 2'],
  ['#v=1,0;0,1&format=2', 'newer release'],
]) {
  test(`the damaged link ${hash} gets a message and a working app`, async ({ page }) => {
    await open(page, hash)
    await expect(page.getByRole('alert')).toContainText(message)
    await expectMeasure(page, D35)
  })
}

test('saved work from a newer release is left alone', async ({ page }) => {
  const newer = '{"format":"cosine-measure","version":2}'
  await page.addInitScript((text) => localStorage.setItem('cosine-measure:work:next', text), newer)
  await makeOwnWork(page)
  await expect(page.getByRole('alert')).toContainText('newer release')
  expect(await page.evaluate(() => localStorage.getItem('cosine-measure:work:next'))).toBe(newer)
})

for (const trouble of ['full', 'blocked']) {
  test(`${trouble} storage gets a message, and the address still keeps the work`, async ({ page }) => {
    await page.addInitScript((kind) => {
      const refuse = () => {
        throw new DOMException('No', kind === 'full' ? 'QuotaExceededError' : 'SecurityError')
      }
      if (kind === 'full') Storage.prototype.setItem = refuse
      else Object.defineProperty(window, 'localStorage', { get: refuse })
    }, trouble)
    const value = await makeOwnWork(page)
    await expect(page.getByRole('alert')).toContainText(`storage is ${trouble}`)
    await page.reload()
    await expectMeasure(page, value)
  })
}

test('Back to the bare address leaves a link’s set or lesson', async ({ page }) => {
  await open(page)
  for (const hash of ['#v=1,0;-1,1;-1,-1', '#lesson=spanning&step=3']) {
    await page.goto(`./${hash}`)
    await expect.poll(() => measure(page)).toBeGreaterThan(0.38)
    await page.goBack()
    await expectMeasure(page, D35)
  }
})
