import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const sources = readdirSync('src', { recursive: true })
  .filter((name) => /\.(css|tsx?)$/.test(name) && !name.endsWith('.test.ts'))
  .map((name) => ({ name, text: readFileSync(`src/${name}`, 'utf8') }))

const filesWith = (pattern) => sources.filter(({ text }) => pattern.test(text)).map(({ name }) => name)

// What Firefox 115, Safari 16.4 or Chrome 111 lacks, and neither the build nor the type checker catches.
test.each([
  /:has\(|:popover-open|:user-invalid/,
  /anchor-name|position-anchor|position-area|subgrid|field-sizing|@starting-style|@scope|light-dark\(|\dr?lh\b/,
  /checkVisibility|AbortSignal\.any|URL\.(canParse|parse)\(|\.bytes\(\)|\.randomUUID\(/,
])('the source has no %s', (pattern) => expect(filesWith(pattern)).toEqual([]))

test('a component is loaded on demand only through lazyPart, which can try again', () => {
  expect(filesWith(/import \{[^}]*\blazy\b[^}]*\} from 'react'/)).toEqual([expect.stringContaining('lazyPart')])
})
