import { spawnSync } from 'node:child_process'
import { run } from './commands.mjs'
import { installPackages } from './packages.mjs'

installPackages()
run('npm run build:lib')
const { status } = spawnSync(process.execPath, ['--import', 'tsx', 'bench/index.ts', ...process.argv.slice(2)], {
  stdio: 'inherit',
})
process.exitCode = status ?? 1
