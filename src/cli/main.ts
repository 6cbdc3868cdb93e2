#!/usr/bin/env node
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { messageOf } from '../document/messageOf'
import { version } from '../../package.json'
import { printable } from '../formats/read/messages'
import { HELP, parseCommand, UsageError, type Command } from './arguments'
import { readInput } from './readInput'
import { HOST, serve } from './serve'
import { solve } from './solve'

/** Relative to the built command in lib/. */
const SITE = '../dist'

const note = (text: string): void => console.error(`note: ${printable(text)}`)

async function run(command: Command): Promise<string> {
  if (command.action === 'help') return HELP
  if (command.action === 'version') return `${version}\n`
  if (command.action === 'solve') return solve(await readInput(command.file), command, note)
  const server = await serve(fileURLToPath(new URL(SITE, import.meta.url)), command.port)
  const { port } = server.address() as AddressInfo
  return `Cosine Measure Explorer is at http://${HOST}:${port}/\nPress Ctrl+C to stop.\n`
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

// Setting the exit code, rather than exiting, lets a pipe drain first.
try {
  process.stdout.write(await run(parseCommand(process.argv.slice(2))))
} catch (error) {
  console.error(`cosine-measure: ${printable(messageOf(error))}`)
  if (error instanceof UsageError) console.error('See cosine-measure --help.')
  process.exitCode = error instanceof UsageError ? 2 : 1
}
