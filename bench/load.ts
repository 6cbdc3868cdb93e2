// The first load on a slow line: when the value, the first picture and the WebGL scene arrive.
import type { Browser } from '@playwright/test'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname } from 'node:path'
import { gzipSync } from 'node:zlib'
import { median, withBuiltSite } from './dragDriver'
import { printTable } from './report'

/** A line of 1.6 Mbit/s, with a round trip of 150 ms. Its speeds are in bytes a second. */
const LINE = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 }
const LOADS = 5
const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

/** What is on the page once each thing has arrived. */
const ARRIVALS = {
  value: '[data-testid=cosine-measure][data-value]',
  picture: '.renderer :is(svg, canvas)',
  WebGL: '.renderer > canvas:only-child',
}

// Text, because the bench's own compiler would add helpers to a function that the page does not have.
const PROBE_SCRIPT = `
  window.arrivals = {}
  new MutationObserver(() => {
    for (const [name, selector] of Object.entries(${JSON.stringify(ARRIVALS)})) {
      if (document.querySelector(selector)) arrivals[name] ??= performance.now()
    }
  }).observe(document, { subtree: true, childList: true, attributes: true })
`

async function timeLoad(browser: Browser, address: string): Promise<Record<string, number>> {
  const page = await browser.newPage({ serviceWorkers: 'block' })
  await page.addInitScript(PROBE_SCRIPT)
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', LINE)
  await page.goto(address)
  await page.waitForFunction('arrivals.value && arrivals.WebGL')
  const arrivals = await page.evaluate<Record<string, number>>('arrivals')
  await page.close()
  return arrivals
}

export async function benchLoad(): Promise<void> {
  // The files are compressed, as any host would send them.
  const server = createServer(({ url }, response) => {
    const file = url === '/' ? '/index.html' : (url ?? '')
    response.writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? '', 'Content-Encoding': 'gzip' })
    response.end(gzipSync(readFileSync(`dist${file}`)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  const loads: Record<string, number>[] = []
  await withBuiltSite(async (browser) => {
    while (loads.length < LOADS) loads.push(await timeLoad(browser, address))
  })
  server.close()
  const rows = Object.keys(ARRIVALS).map((name) => ({
    arrives: name,
    'median s': median(loads.map((load) => load[name])) / 1000,
    'median ratio to the value': median(loads.map((load) => load[name] / load.value)),
  }))
  printTable('The first load at 1.6 Mbit/s', rows)
}
