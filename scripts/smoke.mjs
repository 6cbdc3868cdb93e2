// Runs e2e/smoke in Debian's Firefox and WebKitGTK. Both get a virtual display, which WebGL needs.
import { run } from './commands.mjs'
import { installPackages } from './packages.mjs'
import { canUseApt, findProgram, installWithApt } from './programs.mjs'

/** Debian's packages, with a program that each puts on PATH. */
const PROGRAMS = {
  'firefox-esr': 'firefox-esr',
  'webkit2gtk-driver': 'WebKitWebDriver',
  xvfb: 'xvfb-run',
  xauth: 'xauth',
}

const missing = Object.keys(PROGRAMS).filter((name) => !findProgram([PROGRAMS[name]]))
if (missing.length > 0 && !(canUseApt() && installWithApt(missing))) {
  console.error(`The smoke test needs Debian’s packages. Install them with: sudo apt-get install ${missing.join(' ')}`)
  process.exit(1)
}
installPackages()
run('npm ci --prefix e2e/smoke --ignore-scripts --include=dev --prefer-offline --no-audit --no-fund')
for (const part of ['site', 'page']) run(`npm run --silent build:${part} -- --logLevel warn`)
run('xvfb-run --auto-servernum --server-args="-screen 0 1400x1000x24" npx playwright test --config e2e/smoke', {
  // Or the windows would open on a Wayland desktop.
  GDK_BACKEND: 'x11',
  MOZ_ENABLE_WAYLAND: '0',
})
