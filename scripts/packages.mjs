import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { checkNode } from './checkNode.cjs'
import { run } from './commands.mjs'

const STAMP = 'node_modules/.installed-for'

const packagesIn = (lockfile) => (existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {})

function libc() {
  if (process.platform !== 'linux') return undefined
  return process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl'
}

/** npm picks the build tools' native parts by all of these, and silently leaves out those that do not fit. */
const thisMachine = () => ({ node: process.versions.node, os: process.platform, cpu: process.arch, libc: libc() })

const isNativeTo = (machine, entry) =>
  entry.os && ['os', 'cpu', 'libc'].every((key) => entry[key]?.includes(machine[key]) ?? true)

function isInstalled(machine) {
  const stamped = existsSync(STAMP)
  if (stamped && readFileSync(STAMP, 'utf8') !== JSON.stringify(machine)) return false
  // An install made by hand has no stamp, and will do if it has this machine's native parts.
  const isNeeded = (entry) => !entry.optional || (!stamped && isNativeTo(machine, entry))
  // npm keeps a lockfile of its own for what it has installed.
  const installed = packagesIn('node_modules/.package-lock.json')
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, entry]) => path === '' || !isNeeded(entry) || installed[path]?.version === entry.version,
  )
}

export function installPackages() {
  checkNode()
  const machine = thisMachine()
  if (!isInstalled(machine)) {
    console.log('Installing the packages…')
    // No package needs its install script, and the project's own would build a second time.
    run('npm ci --ignore-scripts --include=dev --global=false')
  }
  writeFileSync(STAMP, JSON.stringify(machine))
}
