import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

/** Runs a fixed command line in the project's folder, and says whether it succeeded. */
export function attempt(command, env = {}) {
  return spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, ...env } }).status === 0
}

export function run(command, env) {
  if (attempt(command, env)) return
  console.error(`Failed: ${command}`)
  process.exit(1)
}
