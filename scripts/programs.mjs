// Finding and installing the programs that npm does not bring.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { attempt } from './commands.mjs'

/** The path of the first of these that is on PATH. */
export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

export const canUseApt = () => process.getuid?.() === 0 && existsSync('/etc/debian_version')

/** Says whether it succeeded. */
export const installWithApt = (packages) =>
  attempt(`apt-get update -qq && apt-get install -y -qq ${packages.join(' ')}`, { DEBIAN_FRONTEND: 'noninteractive' })
