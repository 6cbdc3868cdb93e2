import { existsSync } from 'node:fs'
import { attempt } from './commands.mjs'
import { canUseApt, findProgram, installWithApt } from './programs.mjs'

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
  return findProgram(NAMES)
}

export async function installBrowser() {
  const { chromium } = await import('@playwright/test')
  if (findBrowser() || existsSync(chromium.executablePath())) return
  if (canUseApt()) {
    console.log(`No browser found. Installing Debian’s ${SHELL} package…`)
    // On Ubuntu neither package gives a working browser, and Playwright's is tried next.
    if ([SHELL, 'chromium'].some((name) => installWithApt([name]) && attempt(`${name} --version`))) return
  }
  console.log('No browser found. Installing Playwright’s Chromium…')
  if (attempt('npx playwright install chromium')) return
  console.error('No browser could be installed. Install Chromium or Chrome, and put it on PATH or in BROWSER_PATH.')
  process.exit(1)
}
