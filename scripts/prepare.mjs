// What npm runs after an install in a clone, before packing, and when it installs from a git URL.
import { readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { checkNode } from './checkNode.cjs'
import { run } from './commands.mjs'
import { installPackages } from './packages.mjs'

const { npm_config_global, npm_config_global_prefix, npm_package_name, _PACOTE_NO_PREPARE_ } = process.env

/**
 * For a git URL, npm runs a second npm in a temporary clone, and -g leaks into it (npm/cli issues 3692 and 8440). That
 * one puts aside the folder that the first is filling, and links the clone in its place, which is soon deleted.
 */
function undoLinkToClone() {
  const root = join(npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules')
  const installed = join(root, npm_package_name)
  const putAside = readdirSync(root).find((name) => name.startsWith(`.${npm_package_name}-`))
  if (!putAside || realpathSync(installed) !== realpathSync('.')) return
  unlinkSync(installed)
  renameSync(join(root, putAside), installed)
}

checkNode()
if (npm_config_global === 'true') {
  if (_PACOTE_NO_PREPARE_) undoLinkToClone()
  // A global install brings no build tools.
  installPackages()
}
run('npm run build')
