import { run } from './commands.mjs'
import { installPackages } from './packages.mjs'

installPackages()
console.log('Building…')
for (const part of ['site', 'page']) run(`npm run --silent build:${part} -- --logLevel warn`)
run('npm run --silent build:lib')
// The command reads this script's arguments, so `npm start -- --port 8080` works.
await import('../lib/cli.js')
