import { run } from './commands.mjs'

run('npm run build')
