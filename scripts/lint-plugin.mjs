// Two rules for oxlint about the direction of imports between the folders of src.
import { readdirSync, readFileSync } from 'node:fs'
import { posix, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const SOURCE = fileURLToPath(new URL('../src', import.meta.url))
const IMPORT = /(?:from|import|import\(|new URL\()\s*'(\.[^']*)'/g

/** What each folder of src may import besides itself. */
const MAY_IMPORT = {
  math: [],
  document: ['math'],
  formats: ['math', 'document'],
  drawing: ['math', 'document'],
  content: ['math', 'document'],
  worker: ['math', 'document', 'formats'],
  cli: ['math', 'document', 'formats'],
  state: ['math', 'document', 'formats', 'drawing', 'content', 'worker'],
  ui: ['math', 'document', 'formats', 'drawing', 'content', 'worker', 'state'],
}

const withSlashes = (path) => path.replaceAll(sep, '/')
const isProduct = (file) => /\.tsx?$/.test(file) && !/\.test\.|(^|\/)testing\//.test(file)

/**
 * The two folders that an import joins, named at the level where their paths part. A folder's own files count as one
 * more folder beside its subfolders.
 */
function foldersJoined(file, target) {
  const [from, to] = [file, target].map((path) => path.split('/').slice(0, -1))
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [from, to].map((path) => ['src', ...path.slice(0, shared + 1)].join('/') + (path[shared] ? '' : '/*'))
}

/** The folders on a way of imports from `start` to `goal`, if there is one. */
function wayBetween(imports, start, goal, seen = new Set()) {
  if (start === goal) return [goal]
  seen.add(start)
  for (const next of imports.get(start) ?? []) {
    const rest = !seen.has(next) && wayBetween(imports, next, goal, seen)
    if (rest) return [start, ...rest]
  }
}

let paths, imports

function targetOf(file, specifier) {
  const path = posix.join(posix.dirname(file), specifier)
  return paths.has(`${path}/index.ts`) ? `${path}/index.ts` : path
}

function readImports() {
  paths = new Set(readdirSync(SOURCE, { recursive: true }).map(withSlashes))
  imports = new Map()
  for (const file of [...paths].filter(isProduct)) {
    for (const [, specifier] of readFileSync(`${SOURCE}/${file}`, 'utf8').matchAll(IMPORT)) {
      const [from, to] = foldersJoined(file, targetOf(file, specifier))
      imports.set(from, (imports.get(from) ?? new Set()).add(to))
    }
  }
}

const importRule = (objection) => ({
  create(context) {
    const file = withSlashes(relative(SOURCE, context.filename))
    if (file.startsWith('..') || !isProduct(file)) return {}
    if (!imports) readImports()
    function check({ source }) {
      const message = source?.value?.startsWith('.') && objection(file, targetOf(file, source.value))
      if (message) context.report({ node: source, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    }
  },
})

export default {
  meta: { name: 'folders' },
  rules: {
    'towards-math': importRule((file, target) => {
      const [from, to] = [file, target].map((path) => path.split('/')[0])
      const allowed = from === file || to === '..' || from === to || MAY_IMPORT[from]?.includes(to)
      return !allowed && `src/${from} may not import src/${to}: imports point towards math, never back.`
    }),
    'no-cycle': importRule((file, target) => {
      const [from, to] = foldersJoined(file, target)
      const back = from !== to && wayBetween(imports, to, from)
      return back && `These folders import each other: ${[from, ...back].join(' → ')}.`
    }),
  },
}
