import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import sirv from 'sirv'
import {
  button,
  cell,
  centreOf,
  D35,
  drag,
  expect,
  expectMeasure,
  expectRightMeasure,
  exported,
  linkTo,
  measure,
  press,
  showTab,
  test,
  type,
} from './support/app'
import { importFile } from './support/files'
import { host } from './support/host'
import { scattered } from './support/reference'

/** Writes the site as a later release would be: another title, and no script or style sheet under its old name. */
function releaseWithNewNames(folder) {
  cpSync('dist', folder, { recursive: true })
  const assets = readdirSync('dist/assets').filter((name) => /\.(js|css)$/.test(name))
  const rename = (text) => assets.reduce((renamed, name) => renamed.replaceAll(name, `next-${name}`), text)
  for (const file of ['index.html', 'sw.js', ...assets.map((name) => `assets/${name}`)]) {
    const text = rename(readFileSync(`dist/${file}`, 'utf8'))
    rmSync(`${folder}/${file}`)
    writeFileSync(
      `${folder}/${rename(file)}`,
      text.replace('<title>Cosine', '<title>New Cosine').replace(/(index\.html",revision:")/, '$1new'),
    )
  }
  return folder
}

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' })

  test('a new release spares an open page, replaces it on request with the work kept, and works offline', async ({
    page,
    context,
  }) => {
    const nextRelease = releaseWithNewNames(test.info().outputPath('next'))
    let files = sirv('dist', { dev: true })
    const site = await host((request, response) => {
      if (!request.url.startsWith('/course/week-3/')) return response.writeHead(404).end()
      request.url = request.url.replace('/course/week-3', '')
      response.setHeader('Cache-Control', 'no-store')
      files(request, response)
    })
    const address = `${site.origin}/course/week-3/`
    await page.goto(address)
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null)
    await type(page, 'd2 x', '1/7')
    const value = await measure(page)

    files = sirv(nextRelease, { dev: true })
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()))
    await expect(button(page, 'Update')).toBeVisible()
    const second = await context.newPage()
    await second.goto(address)
    await press(second, 'Update')
    await expect(second).toHaveTitle(/^New /)
    await second.close()
    await expect(page).not.toHaveTitle(/^New /)
    await showTab(page, 'Algorithm')
    await expect(page.getByTestId('basis-row').first()).toBeVisible()

    await press(page, 'Update')
    await expect(page).toHaveTitle(/^New /)
    await expect(cell(page, 'd2 x')).toHaveValue('1/7')
    await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1)

    site.close()
    await page.reload()
    await expectMeasure(page, value)
    await press(page, 'Import')
    await page.getByLabel('Text to import').fill('(1,0) (0,1) (-1,-1)')
    await expect(page.getByTestId('import-summary')).toHaveText('3 vectors in R2')
  })
})

test('the frame that Share offers works on another origin with storage blocked, and lets the page scroll', async ({
  page,
}) => {
  await page.goto('./')
  await press(page, 'Share')
  const snippet = await page.getByRole('textbox', { name: 'Frame for a web page' }).inputValue()
  const course = await host((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(`${snippet}<p style="height: 3000px">`),
  )
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('No', 'SecurityError')
      },
    }),
  )
  await page.goto(course.origin)
  const frame = page.frameLocator('iframe')
  await expectMeasure(frame, D35)
  await expect(button(frame, 'Examples')).toHaveCount(0)
  const tip = await centreOf(frame, 'tip-2')
  await drag(page, tip, { x: tip.x - 50, y: tip.y + 50 })
  await expect.poll(() => measure(frame)).not.toBeCloseTo(D35, 3)
  await expect(frame.getByRole('alert')).toHaveCount(0)
  await page.mouse.wheel(0, 200)
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100)
  course.close()
})

for (const [path, policy] of [
  ['cosine-measure.html', "default-src 'self' 'unsafe-inline'; font-src data:; img-src data:"],
  ['index.html', "default-src 'self' 'unsafe-inline' data:; worker-src 'none'"],
]) {
  test(`where a policy forbids its workers, ${path} computes on its own thread and says so`, async ({ page }) => {
    const site = await host(
      sirv('dist', { setHeaders: (response) => response.setHeader('Content-Security-Policy', policy) }),
    )
    await page.goto(`${site.origin}/${path}`)
    await expectMeasure(page, D35)
    await expect(page.getByText(/on its own thread, with a time limit of 1 s/)).toBeVisible()
    const tip = await centreOf(page, 'tip-2')
    await drag(page, tip, { x: tip.x - 50, y: tip.y + 50 })
    await expect.poll(() => measure(page)).not.toBeCloseTo(D35, 3)
    await expectRightMeasure(page)
    await showTab(page, 'Algorithm')
    await expect(page.getByTestId('basis-row').first()).toBeVisible()

    await importFile(page, 'set.csv', '1,0\n0,1\n-1,-1')
    await press(page, 'Replace the set')
    await expectMeasure(page, Math.cos((3 * Math.PI) / 8))
    expect(String(await exported(page, 'Save as a file'))).toContain('-1')
    await showTab(page, 'Best set')
    await press(page, 'Find the best')
    await expectMeasure(page, 1 / 2, 6)
    await page.getByRole('spinbutton', { name: 'Dimension' }).fill('3')
    await page.getByRole('spinbutton', { name: 'Vectors' }).fill('17')
    await press(page, 'Find the best')
    await expect(page.getByText(/^Stopped after 1 s/)).toBeVisible()

    await page.goto(`${site.origin}/${path}${linkTo(scattered(40, 160))}`)
    await expect(page.getByText(/^No exact value was found in 1 s/)).toBeVisible()
    await expect(page.getByTestId('cosine-measure')).toHaveAttribute('data-exact', 'false')
    await expect(page.locator('.measure')).toContainText('≤ cm ≤')
    await expect(button(page, 'Run to the end')).toHaveCount(0)
    await expect(page.getByRole('alert')).toHaveCount(0)
    expect(page.workers()).toEqual([])
    site.close()
  })
}
