import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { cell, choose, expect, expectMeasure, exported, measure, open, press, test, type } from './support/app'
import { importFile, openFromDisk } from './support/files'

test('the exported page runs from disk with its set, every tab and the exports, and exports itself', async ({
  page,
  browser,
}) => {
  const faults = []
  await open(page)
  await type(page, 'd2 x', '1/7')
  const value = await measure(page)
  await page.route(/cosine-measure\.html/, (route) => route.abort(), { times: 1 })
  await choose(page, 'Export', 'One page')
  await expect(page.getByRole('alert')).toContainText('the site cannot be reached')
  expect(readFileSync('dist/sw.js', 'utf8')).not.toContain('cosine-measure.html')

  const first = await openFromDisk(browser, 'first.html', await exported(page, 'One page'), faults)
  await expectMeasure(first, value)
  await expect(cell(first, 'd2 x')).toHaveValue('1/7')
  for (const tab of await first.getByRole('tab').all()) {
    await tab.click()
    await expect(first.getByRole('tabpanel').getByRole('button').first()).toBeVisible()
  }
  expect(await first.evaluate(async () => (await document.fonts.load('italic 1em KaTeX_Math')).length)).toBeGreaterThan(
    0,
  )
  expect(String(await exported(first, 'PNG'))).toContain('PNG')
  await press(first, 'Share')
  await expect(first.getByRole('dialog')).toContainText(/a file on your own device.*not work for anyone else/)
  await press(first, 'Close')

  // Too many for a link, and in a format whose reader the worker loads on demand.
  const polygon = Array.from({ length: 2000 }, (_, k) => [Math.cos, Math.sin].map((f) => f((k * Math.PI) / 1000)))
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (2000, 2), }`.padEnd(117)
  const start = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1')
  await importFile(first, 'polygon.npy', Buffer.concat([start, Buffer.from(new Float64Array(polygon.flat()).buffer)]))
  await press(first, 'Replace the set')
  await expect(first.getByRole('alert')).toHaveCount(0)
  const second = await openFromDisk(browser, 'second.html', await exported(first, 'One page'), faults)
  await expectMeasure(second, Math.cos(Math.PI / 2000))
  expect(faults).toEqual([])
  await Promise.all([first.close(), second.close()])
})

test('a lesson too long for a link goes inside, and its markup stays text', async ({ page, browser }) => {
  const faults = []
  const markup = '</title></script><!--<script><img src=x.png>&amp;'
  const noise = (seed) => createHash('shake256', { outputLength: 1200 }).update(`${seed}`).digest('hex')
  const steps = Array.from({ length: 30 }, (_, k) => ({ scene: 'v=1,0;0,1;-1,-1', text: k ? noise(k) : markup }))
  await open(page)
  await importFile(
    page,
    'a.json',
    JSON.stringify({ format: 'cosine-measure-lesson', version: 1, title: markup, steps }),
  )
  await expect(page.getByTestId('lesson-text')).toHaveText(markup)
  const html = await exported(page, 'One page')
  expect(/"activity=([^"]*)"\}<\/script>/.exec(html)[1].length).toBeGreaterThan(32_000)
  const opened = await openFromDisk(browser, 'lesson.html', html, faults)
  await expect(opened.getByTestId('lesson-text')).toHaveText(markup)
  await expect(opened).toHaveTitle(`${markup} – Cosine Measure Explorer`)
  await opened.reload()
  await expect(opened.getByTestId('lesson-text')).toHaveText(markup)
  expect(faults).toEqual([])
  await opened.close()
})
