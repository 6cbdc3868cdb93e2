// Debian's Firefox and WebKitGTK behind the few commands that the smoke test needs. Playwright drives only its own
// builds of them, so each has another client.
import { launch } from 'puppeteer-core'
import { Builder } from 'selenium-webdriver'
import { findFreePort } from 'selenium-webdriver/net/portprober.js'
import { DriverService } from 'selenium-webdriver/remote/index.js'
import { findProgram } from '../../scripts/programs.mjs'
import { drag } from '../support/app'

interface Point {
  x: number
  y: number
}

export interface Browser {
  version: string
  open: (address: string) => Promise<unknown>
  reload: () => Promise<unknown>
  evaluate: <Result>(read: () => Result) => Promise<Result>
  drag: (from: Point, to: Point) => Promise<void>
  screenshot: () => Promise<Uint8Array>
  close: () => Promise<void>
}

const SIZE = { width: 1280, height: 720 }

/** Debian has no geckodriver for Selenium, and Puppeteer needs none. */
async function startFirefox(proxy: URL): Promise<Browser> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findProgram(['firefox-esr']),
    headless: false,
    defaultViewport: SIZE,
    // Puppeteer's profile switches off telemetry and updates. Whatever is left goes to the proxy, and needs no DNS.
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': proxy.hostname,
      'network.proxy.http_port': Number(proxy.port),
      'network.proxy.ssl': proxy.hostname,
      'network.proxy.ssl_port': Number(proxy.port),
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
      'network.dns.disabled': true,
    },
  })
  const page = await browser.newPage()
  return {
    version: (await browser.version()).replace('firefox/', ''),
    open: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: (read) => page.evaluate(read),
    drag: (from, to) => drag(page, from, to),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  }
}

async function startWebKit(proxy: URL): Promise<Browser> {
  const port = await findFreePort()
  const service = new DriverService(findProgram(['WebKitWebDriver']), {
    loopback: true,
    port,
    args: [`--port=${port}`],
  })
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start())
    .withCapabilities({
      browserName: 'MiniBrowser',
      proxy: { proxyType: 'manual', httpProxy: proxy.host, sslProxy: proxy.host, noProxy: ['127.0.0.1'] },
    })
    .build()
  await driver.manage().window().setRect(SIZE)
  return {
    version: (await driver.getCapabilities()).getBrowserVersion(),
    open: (address) => driver.get(address),
    reload: () => driver.navigate().refresh(),
    evaluate: (read) => driver.executeScript(read),
    drag: (from, to) => driver.actions().move(from).press().move(to).release().perform(),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
    close: () => driver.quit().finally(() => service.kill()),
  }
}

/** Each sends every request for another host to `proxy`. */
export const BROWSERS = { Firefox: startFirefox, WebKit: startWebKit }
