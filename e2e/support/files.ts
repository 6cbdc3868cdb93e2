import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { press, test } from './app'

/** Opens the page from disk, offline in a new profile. Any error, and any request but its own, is a fault. */
export async function openFromDisk(browser, name, html, faults) {
  const path = test.info().outputPath(name)
  writeFileSync(path, html)
  const page = await browser.newPage({ offline: true })
  const address = pathToFileURL(path).href
  page.on('pageerror', ({ message }) => faults.push(message))
  page.on('request', (request) => {
    if (request.url() !== address && !/^(blob|data):/.test(request.url())) faults.push(request.url())
  })
  await page.goto(address)
  return page
}

export async function importFile(page, name, text) {
  await press(page, 'Import')
  await page
    .locator('dialog input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })
}
