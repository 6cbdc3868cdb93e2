import { readFileSync } from 'node:fs'
import {
  apart,
  button,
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
  settled,
  showTab,
  test,
  type,
  vectorsInAddress,
} from './support/app'
import { spiral } from './support/reference'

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
  expect(apart(await centreOf(other, 'tip-1'), await centreOf(page, 'tip-1'))).toBeLessThan(0.01)
  await other.close()
})

const recent = (page, text) => page.getByTestId('recent').filter({ hasText: text })

test('Back, Forward and Recent work find each set as it was edited, and sets are named and deleted', async ({
  page,
}) => {
  const value = await makeOwnWork(page)
  await choose(page, 'Examples', 'Triangle')
  await type(page, 'd1 y', '1,5e-3')
  await choose(page, 'Tools', 'Add all negatives')
  await page.goBack()
  await expectMeasure(page, value)
  await page.goForward()
  await expect(cell(page, 'd1 y')).toHaveValue('1,5e-3')
  // Not even accepted with Enter.
  await cell(page, 'd2 x').fill('-1/9')
  await page.reload()
  await expect(cell(page, 'd2 x')).toHaveValue('-1/9')
  await expect(cell(page, 'd4 y')).toHaveValue('-1,5e-3')

  await choose(page, 'Examples', 'Recent work')
  await expect(page.getByTestId('recent')).toHaveText([/\b6 vectors/, /\b5 vectors/])
  await button(page, /^Rename/)
    .last()
    .click()
  await page.keyboard.type('<b>Week 3\n')
  await button(page, /^Delete the work/)
    .first()
    .dblclick({ delay: 100 })
  await expect(page.getByTestId('recent')).toHaveText([/^<b>Week 3/])
  await press(page, /^Delete the work/)
  await expect(page.getByTestId('recent')).toHaveCount(0)
  await press(page, 'Close')
  await choose(page, 'Examples', 'Recent work')
  await button(page, 'Bring it back').last().click()
  await expect(page.getByTestId('recent')).toHaveText([/^<b>Week 3/])
  await press(page, 'Bring it back')
  await expect(page.getByTestId('recent')).toHaveCount(2)
  await recent(page, '5 vectors').click()
  await expectMeasure(page, value)
  expect(vectorsInAddress(page)).toHaveLength(5)
  await page.goBack()
  await expect(cell(page, 'd2 x')).toHaveValue('-1/9')
})

test('a duplicated tab that is reloaded and edited leaves the original’s work alone', async ({ page, context }) => {
  await makeOwnWork(page)
  const state = await page.evaluate(() => history.state)
  // Like a duplicate, a page that is opened by script gets a copy of the session storage.
  const [copy] = await Promise.all([context.waitForEvent('page'), page.evaluate(() => void window.open(location))])
  await settled(copy)
  await copy.evaluate((inherited) => history.replaceState(inherited, ''), state)
  await copy.reload()
  await press(copy, 'Add')
  await choose(copy, 'Examples', 'Recent work')
  await expect(copy.getByTestId('recent')).toHaveText([/\b6 vectors/, /\b5 vectors.*1\/7/])
})

test('100,000 vectors are kept, with an edit made as the tab closes, and no other set shows first', async ({
  page,
  context,
}) => {
  await open(page)
  await press(page, 'Import')
  const buffer = Buffer.from(spiral(100_000).join('\n'))
  await page.locator('input[type=file]').setInputFiles({ name: 'many.txt', mimeType: 'text/plain', buffer })
  await press(page, 'Replace the set')
  await expect(page.getByTestId('cosine-measure')).toHaveText(/^0\.9999\d+$/)
  // From here on the database gets nothing, as when the tab goes before a write is through.
  await page.evaluate(() => void (IDBDatabase.prototype.transaction = undefined))
  await type(page, 'd2 x', '1/7')
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })])

  const next = await context.newPage()
  await next.addInitScript(() => {
    const heading = () => document.querySelector('.editor h2')?.textContent
    new MutationObserver(() => (window.firstHeading ??= heading())).observe(document, {
      childList: true,
      subtree: true,
    })
  })
  await open(next)
  await expect(cell(next, 'd2 x')).toHaveValue('1/7')
  expect(await next.evaluate(() => window.firstHeading)).toContain('100,000')
  await expect(next.getByRole('alert')).toHaveCount(0)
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

test('the first release’s autosave is brought over, and what cannot be read is left alone', async ({ page }) => {
  const left = {
    'cosine-measure:work:first': readFileSync('src/document/fixtures/format-1.json', 'utf8'),
    'cosine-measure:time:first': '1700000000000',
    'cosine-measure:work:next': '{"format":"cosine-measure","version":2}',
  }
  await page.addInitScript((items) => Object.assign(localStorage, items), left)
  await open(page)
  await expect(cell(page, 'd3 y')).toHaveValue('-sqrt(0.5)')
  await choose(page, 'Examples', 'Recent work')
  await expect(page.getByTestId('recent')).toHaveText([/\b4 vectors/, /newer release/])
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['cosine-measure:work:next'])
})

for (const trouble of ['full', 'blocked']) {
  test(`${trouble} storage gets a message, and the address still keeps the work`, async ({ page }) => {
    await page.addInitScript((kind) => {
      const refuse = () => {
        throw new DOMException('No', kind === 'full' ? 'QuotaExceededError' : 'SecurityError')
      }
      if (kind === 'full') Storage.prototype.setItem = IDBObjectStore.prototype.put = refuse
      else for (const name of ['localStorage', 'indexedDB']) Object.defineProperty(window, name, { get: refuse })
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
