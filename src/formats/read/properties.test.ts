import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readSet } from './readSet'
import { givesVectorsOrExplains } from './testing/outcomes'
import { samplesIn } from './testing/samples'

const SAMPLES = [
  'tables.txt',
  'consoles.txt',
  'sources.txt',
  'triangles.txt',
  'refused.txt',
  'kinds.txt',
  'changed.txt',
]
  .flatMap(samplesIn)
  .map(([, text]) => text)
const PIECES = [...'()[]{}<>,;:=|&"\'#%\\ \t\n-+*/^.01e', '...', 'sqrt', 'nan', 'x', 'c(', 'matrix(', '\\frac', '-0.5']
const noise = (maxLength: number): fc.Arbitrary<string> => fc.string({ unit: fc.constantFrom(...PIECES), maxLength })

const damagedSample = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.nat(), fc.nat(30), noise(3))
  .map(([text, at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut))

test.each<[string, fc.Arbitrary<string | Uint8Array>]>([
  ['text', fc.string({ unit: 'binary' })],
  ['bytes', fc.uint8Array()],
  ['punctuation', noise(40)],
  ['damaged sample', damagedSample],
])('any %s gives vectors or a clear error', (_, inputs) => {
  fc.assert(
    fc.property(inputs, (input) => void givesVectorsOrExplains(input)),
    { seed: 1, numRuns: 500 },
  )
})

const tallSet = fc
  .integer({ min: 2, max: 4 })
  .chain((n) =>
    fc.array(fc.array(fc.integer({ min: -8, max: 8 }), { minLength: n, maxLength: n }), {
      minLength: n + 1,
      maxLength: 8,
    }),
  )
  .filter((vectors) => vectors.every((vector) => vector.some(Boolean)))
  .map((vectors) => vectors.map((vector) => vector.map((x) => x / 2)))
const delimiter = fc.constantFrom(',', ', ', ';', '\t', ' ', ' | ')

test('a table reads the same with any delimiter, title, header and labels', () => {
  const property = fc.property(
    tallSet,
    delimiter,
    fc.boolean(),
    fc.boolean(),
    fc.boolean(),
    (vectors, mark, title, header, labels) => {
      const rows: (string | number)[][] = vectors.map((vector, i) => (labels ? [`d${i + 1}`, ...vector] : vector))
      if (header) rows.unshift([...(labels ? ['name'] : []), ...vectors[0].map((_, i) => `x${i + 1}`)])
      const text = (title ? 'Poll directions\n' : '') + rows.map((row) => row.join(mark)).join('\n')
      expect(readSet(mark === ';' ? text.replaceAll('.', ',') : text).vectors).toEqual(vectors)
    },
  )
  fc.assert(property, { seed: 2, numRuns: 200 })
})

test('a word in place of any number is named, with its line', () => {
  const property = fc.property(tallSet, delimiter, fc.nat(), fc.nat(), (vectors, mark, i, j) => {
    const row = i % vectors.length
    const rows = vectors.map((vector) => vector.map(String))
    rows[row][j % rows[row].length] = 'oops'
    expect(() => readSet(rows.map((cells) => cells.join(mark)).join('\n'))).toThrow(
      new RegExp(`Line ${row + 1}, cell \\d: “oops”`),
    )
  })
  fc.assert(property, { seed: 3, numRuns: 200 })
})
