import { installBrowser } from './browser.mjs'
import { run } from './commands.mjs'
import { installPackages } from './packages.mjs'

installPackages()
await installBrowser()
for (const step of ['lint', 'format:check', 'typecheck', 'test:unit', 'build', 'test:browser']) run(`npm run ${step}`)
