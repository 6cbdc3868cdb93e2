import { describe, expect, test } from 'vitest'
import { evaluateExpression } from '../../document/expression'
import { parseVectors } from './parseVectors'
import { readSet } from './readSet'

const TRIANGLE = [
  [1, 0],
  [0, 1],
  [-1, -1],
]
const notesOf = (text: string): string => parseVectors(text).notes.join(' ')

describe('orientation', () => {
  test.each([
    ['x,y\n1,2\n3,4', 'rows'],
    ['x1 x2 x3\n1 2 3\n4 5 7', 'rows'],
    ['d1,d2\n1,2\n3,4\n5,6', 'columns'],
    ['x 1 2\ny 3 4', 'columns'],
    ['d1 1 2 3\nd2 4 5 6', 'rows'],
    ['(1, 2, 3), (4, 5, 6)', 'rows'],
    ['a = [1 2]\nb = [3 4]', 'rows'],
    ['[[1;2] [3;4]]', 'columns'],
    ['{"vectors": [[1, 2], [3, 4]]}', 'rows'],
    ['[{"x": 1, "y": 2}, {"x": 3, "y": 4}]', 'rows'],
    ['2-element Vector{Vector{Int64}}:\n [1, 2]\n [3, 4]', 'rows'],
    ['cbind(x = c(1, 2), y = c(3, 4))', 'rows'],
    ['% each column is a vector\n[1 2; 3 4]', 'columns'],
    ['1 2\n2 1', 'rows'],
  ])('%j is in %s, with no guess', (text, vectorsIn) => {
    expect(readSet(text).vectorsIn).toBe(vectorsIn)
    expect(notesOf(text)).not.toMatch(/longer side/)
  })

  test('the longer side counts the vectors, and a note says so', () => {
    expect(parseVectors('1 0 -1\n0 1 -1')).toEqual({ vectors: TRIANGLE, notes: [expect.stringMatching(/3 columns/)] })
  })

  test.each(['1 2\n3 4', '[[1, 2], [3, 4]]', '     [,1] [,2]\n[1,] 1 2\n[2,] 3 4', '{"matrix": [[1,2],[3,4]]}'])(
    '%j is ambiguous until the option settles it',
    (text) => {
      expect(readSet(text).vectorsIn).toBeUndefined()
      expect(() => parseVectors(text)).toThrow(/vectorsIn/)
      expect(parseVectors(text, { vectorsIn: 'columns' }).vectors).toEqual([
        [1, 3],
        [2, 4],
      ])
    },
  )

  test('the option overrides the headers', () => {
    expect(parseVectors('x,y,z\n1,0,-1\n0,1,-1', { vectorsIn: 'columns' }).vectors).toEqual(TRIANGLE)
  })
})

describe('columns that are not coordinates', () => {
  test('a first column that counts can be kept', () => {
    const text = '1 1 0\n2 0 1\n3 -1 0\n4 0 -1'
    expect(readSet(text)).toMatchObject({ grid: { droppedRowNumbers: true, columns: [1, 2] } })
    expect(readSet(text, { keepFirstColumn: true }).vectors[3]).toEqual([4, 0, -1])
    expect(readSet(`x y z\n${text}`).vectors[3]).toEqual([4, 0, -1])
  })

  test.each(['My vectors', 'Example 1', '3 vectors', 'n = 2'])('the title %j takes no numbers with it', (title) => {
    for (const body of ['1 0 -1\n0 1 -1', '1 0\n0 1\n-1 -1']) {
      expect(parseVectors(`${title}\n${body}`).vectors).toEqual(TRIANGLE)
      expect(notesOf(`${title}\n${body}`)).toMatch(/line 1/)
    }
  })
})

test('zero and all-nan vectors are dropped with a note', () => {
  const { vectors, notes } = parseVectors('x,y\n1,0\n0,0\nnan,NaN\n0,1\n-1,-1')
  expect(vectors).toEqual(TRIANGLE)
  expect(notes).toEqual(['Dropped 1 zero vector (number 2).', 'Dropped 1 all-nan vector (number 3).'])
})

test('± stands for both signs', () => {
  const { vectors, notes } = parseVectors('{(±1, ±2), ±(3, 0)}')
  expect(vectors.join(' ')).toBe('1,2 1,-2 -1,2 -1,-2 3,0 -3,0')
  expect(notes).toEqual([expect.stringContaining('±')])
})

test.each([
  ['0,0.5,0.1,0.3\n1,0.2,0.7,-0.4', /first column counts up/],
  ['0. 0.866 -0.866\n1. -0.5 -0.5', /first column counts up/],
  ['3 2\n1 0\n0 1\n-1 -1', /size of the set/],
])('what may be an index or a size is kept, with a note: %j', (text, note) => {
  expect(readSet(text).vectors.flat()).toHaveLength(text.split(/[\s,]/).length)
  expect(notesOf(text)).toMatch(note)
})

test.each([
  ['NumPy', '[ 0.11111111 0.22222222 0.33333333 0.44444444\n 0.5]\n'],
  ['R', '[1] 0.11111111 0.22222222 0.33333333 0.44444444\n[5] 0.5\n'],
])('a long vector that %s wraps is one vector', (_, printed) => {
  const vector = [0.11111111, 0.22222222, 0.33333333, 0.44444444, 0.5]
  expect(readSet(printed.repeat(6)).vectors).toEqual(Array(6).fill(vector))
})

test('typed formulas survive, through a factor and added negatives', () => {
  expect(readSet('[1 0 -np.sqrt(0.19); 0 1 1//3]').cells?.[2]).toEqual(['-sqrt(0.19)', '1/3'])
  const { vectors, cells } = readSet('(1, 0), (-1, 0), (1, Sqrt[3])/2', { addNegatives: true })
  expect(vectors).toEqual([
    [1, 0],
    [-1, 0],
    [0.5, Math.sqrt(3) / 2],
    [-0.5, -Math.sqrt(3) / 2],
  ])
  expect(cells?.map((row) => row.map(evaluateExpression))).toEqual(vectors)
})

test.each(['\x1b', '^[', '\\x1b', '\\033', ''])('colour codes that start with %j are set aside', (escape) => {
  const red = (cell: string): string => `${escape}[1;31m${cell}${escape}[0m`
  const prompt = '\x1b[?2004h\x1b]0;a title\x07'
  expect(parseVectors(`${prompt}[[${red('1')}, 0], [0, 1], [${red('-1')}, ${red('-1')}]]`).vectors).toEqual(TRIANGLE)
})

describe('bytes', () => {
  const text = 'Größe\nx;y\n1;0\n0;1\n–1;–1\n'
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replaceAll('–', '\x96'), 'latin1')],
    ['old Mac line ends', Buffer.from(text.replaceAll('\n', '\r'))],
  ])('%s', (_, bytes) => {
    expect(parseVectors(bytes)).toEqual({ vectors: TRIANGLE, notes: [expect.stringContaining('Größe')] })
  })

  test('a workbook is refused with advice', () => {
    expect(() => parseVectors(Buffer.from('PK\x03\x04…'))).toThrow(/spreadsheet.*CSV/)
  })

  test('a message never passes control characters on', () => {
    expect(() => parseVectors('1,0\n0,\x1b[2Jx\n1,1')).toThrow('“\ufffd[2Jx”')
  })
})
