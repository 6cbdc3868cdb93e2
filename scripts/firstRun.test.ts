import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { satisfies } from 'semver'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import lockfile from '../package-lock.json'
import manifest from '../package.json'
import { isSupported } from './checkNode.cjs'

let folder
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'cosine-measure-'))))
afterEach(() => rmSync(folder, { recursive: true, force: true }))

function write(path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true })
  writeFileSync(join(folder, path), content, { mode: 0o755 })
}

test('engines and the check allow exactly the versions of Node that every package allows', () => {
  const ranges = Object.entries(lockfile.packages).flatMap(([path, { engines, optional }]) =>
    path && !optional && engines?.node ? engines.node : [],
  )
  const distinct = [...new Set(ranges)]
  for (let major = 16; major <= 30; major++) {
    for (let minor = 0; minor <= 25; minor++) {
      const version = `${major}.${minor}.0`
      const works = distinct.every((range) => satisfies(version, range))
      expect([satisfies(version, manifest.engines.node), isSupported(version)], version).toEqual([works, works])
    }
  }
})

describe('installing', () => {
  const PACKAGES = {
    'node_modules/tool': { version: '1.0.0' },
    'node_modules/tool-x64': { version: '1.0.0', optional: true, os: [process.platform], cpu: ['x64'] },
  }
  const record = (packages) => write('node_modules/.package-lock.json', JSON.stringify({ packages }))

  beforeEach(() => {
    for (const name of ['package.json', 'scripts']) cpSync(name, join(folder, name), { recursive: true })
    write('package-lock.json', JSON.stringify({ packages: PACKAGES }))
    write('bin/npm', '#!/bin/sh\necho npm "$@"')
    write('bin/npm.cmd', '@echo npm %*')
    record(PACKAGES)
  })

  /** What is printed on a machine like this, with an npm that only repeats its arguments. */
  function startOn(node, arch = 'x64') {
    const program = `
      Object.defineProperty(process.versions, 'node', { value: '${node}' })
      Object.defineProperty(process, 'arch', { value: '${arch}' })
      import('./scripts/packages.mjs').then(({ installPackages }) => installPackages())`
    const env = { ...process.env, PATH: join(folder, 'bin') + delimiter + process.env.PATH }
    const { stdout, stderr } = spawnSync(process.execPath, ['-e', program], { cwd: folder, env, encoding: 'utf8' })
    return stdout + stderr
  }

  test('happens again once after each change of Node or of platform', () => {
    const machines = [['20.19.0'], ['22.12.0'], ['22.12.0'], ['22.12.0', 'arm64']]
    expect(machines.map((machine) => startOn(...machine).includes('npm ci'))).toEqual([false, true, false, true])
  })

  test('replaces an install made by hand that lacks this machine’s native parts', () => {
    record({ 'node_modules/tool': { version: '1.0.0' } })
    expect(startOn('22.12.0')).toContain('npm ci')
  })

  test('is refused on a Node that cannot build, in the README’s words', () => {
    const [, range] = /^This is Node 22\.11\.0, but the build needs (.*)\.\s*$/.exec(startOn('22.11.0'))
    expect(readFileSync('README.md', 'utf8')).toContain(range)
  })
})

test.skipIf(spawnSync('git').error)(
  'with core.autocrlf, source is checked out with LF and fixtures as they are',
  () => {
    const files = {
      'src/a.ts': 'one\ntwo\n',
      'src/read/fixtures/unix.csv': '1,0\n0,1\n',
      'src/read/fixtures/saved/windows.csv': '1,0\r\n0,1\r\n',
      'e2e/fixtures/array.npy': '\x01NUMPY\n\r\n',
    }
    for (const [path, content] of Object.entries(files)) write(path, content)
    cpSync('.gitattributes', join(folder, '.gitattributes'))
    for (const command of ['init', 'add .', 'checkout-index --all --prefix=out/']) {
      execFileSync('git', ['-c', 'core.autocrlf=true', ...command.split(' ')], { cwd: folder, stdio: 'pipe' })
    }
    for (const [path, content] of Object.entries(files)) {
      expect(readFileSync(join(folder, 'out', path), 'utf8'), path).toBe(content)
    }
  },
)
