import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { attempt } from './commands.mjs'

// The headless shell takes half the processor time of the full browser, which loads pages of its own for each test.
const SHELL = 'chromium-headless-shell'
const NAMES = [SHELL, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

export const BROWSER_FLAGS = [
  // Software WebGL, for machines without a graphics card.
  '--enable-unsafe-swiftshader',
  '--disable-quic',
]

/** The browser named by BROWSER_PATH or found on PATH. Undefined leaves the choice to Playwright. */
export function findBrowser() {
  if (process.env.BROWSER_PATH) return process.env.BROWSER_PATH
  const folders = (process.env.PATH ?? '').split(delimiter)
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

export async function installBrowser() {
  const { chromium } = await import('@playwright/test')
  if (findBrowser() || existsSync(chromium.executablePath())) return
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.log(`No browser found. Installing Debian’s ${SHELL} package…`)
    const env = { DEBIAN_FRONTEND: 'noninteractive' }
    const install = (name) => attempt(`apt-get install -y -qq ${name} && ${name} --version`, env)
    // On Ubuntu neither package gives a working browser, and Playwright's is tried next.
    if (attempt('apt-get update -qq', env) && [SHELL, 'chromium'].some(install)) return
  }
  console.log('No browser found. Installing Playwright’s Chromium…')
  if (attempt('npx playwright install chromium')) return
  console.error('No browser could be installed. Install Chromium or Chrome, and put it on PATH or in BROWSER_PATH.')
  process.exit(1)
}
