import { expect, test } from '@playwright/test'
import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import sirv from 'sirv'
import { D35, vectorsInAddress } from '../support/app'
import { host } from '../support/host'
import { referenceMeasure } from '../support/reference'
import { BROWSERS, type Browser } from './browsers'

/** Runs in the page. */
function readScreen() {
  const measure = document.querySelector('[data-testid=cosine-measure][aria-busy=false]')
  const tip = document.querySelector('[data-testid=tip-2]')?.getBoundingClientRect()
  return {
    value: Number(measure?.getAttribute('data-value')),
    tip: tip && { x: Math.round(tip.x + tip.width / 2), y: Math.round(tip.y + tip.height / 2) },
    drawn: document.querySelector('.renderer :is(canvas, svg)') !== null,
    alerts: Array.from(document.querySelectorAll('[role=alert]'), (alert) => alert.textContent),
    inPage: document.body.innerText.includes('on its own thread'),
    address: location.href,
  }
}

async function openDragAndReload(browser: Browser, address: string, inPage = false): Promise<void> {
  const screen = () => browser.evaluate(readScreen)
  const expectShown = (value: number) =>
    expect.poll(screen).toMatchObject({ value: expect.closeTo(value, 10), drawn: true, alerts: [], inPage })
  await browser.open(address)
  await expectShown(D35)

  const { tip } = await screen()
  await browser.drag(tip, { x: tip.x - 50, y: tip.y + 50 })
  let dragged
  await expect(async () => {
    const { value, address } = await screen()
    dragged = referenceMeasure(vectorsInAddress({ url: () => address }))
    expect(dragged).not.toBeCloseTo(D35, 3)
    expect(value).toBeCloseTo(dragged, 10)
  }).toPass({ timeout: 30_000 })

  await browser.reload()
  await expectShown(dragged)
}

for (const [name, start] of Object.entries(BROWSERS)) {
  test.describe(name, () => {
    let proxy, site, browser: Browser

    test.beforeAll(async () => {
      // It passes nothing on, so the browser reaches no other host.
      proxy = await host((_, response) => response.writeHead(403).end())
      browser = await start(new URL(proxy.origin))
      console.log(`${name} ${browser.version}`)
    })

    test.afterEach(async () => {
      site?.close()
      writeFileSync(test.info().outputPath('screen.png'), await browser.screenshot())
    })

    test.afterAll(async () => {
      await browser?.close()
      proxy.close()
    })

    test('the site', async () => {
      site = await host(sirv('dist'))
      await openDragAndReload(browser, `${site.origin}/`)
    })

    test('the one-file page from disk', () =>
      openDragAndReload(browser, pathToFileURL('dist/cosine-measure.html').href))

    // Each browser has its own way of refusing a worker.
    for (const file of ['index.html', 'cosine-measure.html']) {
      test(`${file} where workers are forbidden`, async () => {
        const setHeaders = (response) => response.setHeader('Content-Security-Policy', "worker-src 'none'")
        site = await host(sirv('dist', { setHeaders }))
        await openDragAndReload(browser, `${site.origin}/${file}`, true)
      })
    }
  })
}
