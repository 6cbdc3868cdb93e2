import { run } from './commands.mjs'
import { installPackages } from './packages.mjs'

installPackages()
console.log('Building…')
run('npm run --silent build:site -- --logLevel warn')
run('npm run --silent build:page -- --logLevel warn')
run('npm run --silent build:lib')
// The command reads this script's arguments, so `npm start -- --port 8080` works.
await import('../lib/cli.js')
