import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseVectors } from '../parseVectors'
import { matFile, npyFile } from '../testing/binaryFiles'
import { givesVectorsOrExplains } from '../testing/outcomes'

const D = [
  [1, 0],
  [0, 2],
  [-3, -4],
]
const COLUMN = [[7], [8], [9]]
const BOTH = [false, true]

const NPY_FILES = ['<f8', '>f8', '<f4', '>f4', '>i4', '<i2', '|i1'].flatMap((type) =>
  BOTH.map((order) => npyFile(D, type, order)),
)
const MAT_FILES = BOTH.flatMap((little) =>
  BOTH.flatMap((packed) =>
    (['f8', 'i2'] as const).map((type) => matFile({ n: [[2]], D, w: COLUMN }, { little, packed, type })),
  ),
)

test('every byte order, memory order, type and packing gives the same vectors', () => {
  for (const file of [...NPY_FILES, ...MAT_FILES]) expect(parseVectors(file).vectors).toEqual(D)
})

test('flat lists are cut, or put side by side if they are named as axes', () => {
  expect(parseVectors(npyFile(D, '<f8', false, [6]), { dimension: 2 }).vectors).toEqual(D)
  expect(parseVectors(matFile({ x: [[1, 0, -3]], y: [[0], [2], [-4]], w: COLUMN })).vectors).toEqual(D)
})

test('of several matrices, `variable` picks one', () => {
  const file = matFile({
    A: [
      [1, 2, 3],
      [4, 5, 6],
    ],
    D,
  })
  expect(() => parseVectors(file)).toThrow(/“A”, “D”.*option variable/)
  expect(parseVectors(file, { variable: 'D' }).vectors).toEqual(D)
  expect(() => parseVectors(file, { variable: 'E' })).toThrow(/no matrix named “E”. The file has “A”, “D”/)
})

test.each([
  [/7\.3.*'-v7'/, Buffer.from(`${'MATLAB 7.3 MAT-file'.padEnd(124)}\0\x02IM`)],
  [/a cell array.*plain matrix/, matFile({ D }, { kind: 1 })],
  [/an object.*plain matrix/, matFile({ D }, { kind: 3, packed: true })],
  [/complex/, matFile({ D }, { kind: 0x806 })],
  [/Python objects.*np\.save/, npyFile(D, '|O')],
  [/3 axes/, npyFile([...D, ...D], '<f8', false, [2, 3, 2])],
  [
    /Row 2, column 1 .* infinite/,
    npyFile([
      [1, 0],
      [Infinity, 1],
      [1, 1],
    ]),
  ],
  [
    /Row 2, cell 1: “NaN” is a missing value/,
    npyFile([
      [1, 0],
      [NaN, 1],
      [1, 1],
    ]),
  ],
  [/binary STL/, Buffer.concat([Buffer.alloc(80, 32), Buffer.from([1, 0, 0, 0]), Buffer.alloc(50)])],
  [/cut short/, npyFile(D).subarray(0, -1)],
  [/cut short/, npyFile(D, '<f8', false, [900_000, 3])],
  [/limit of 1,000,000/, npyFile(D, '<f8', false, [2 ** 40, 3])],
  [/limit of 1,000,000/, matFile({ D }, { packed: true, shape: [3, 2 ** 30] })],
  [/limit of 100 MB/, matFile({ D }, { packed: true, shape: [200, 1_000_000] })],
  [/damaged/, matFile({ D }, { packed: true, padding: 5_000_000 })],
])('refuses with %s', (message, file) => {
  expect(() => parseVectors(file)).toThrow(message)
})

const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 14, 15, 57, 127, 128, 255)), {
  minLength: 1,
  maxLength: 3,
})

test('a damaged file gives vectors or a clear refusal', () => {
  const property = fc.property(
    fc.constantFrom(...NPY_FILES, ...MAT_FILES),
    edits,
    fc.nat(600),
    (sound, changes, kept) => {
      const file = Buffer.from(sound)
      for (const [at, byte] of changes) file[at % file.length] = byte
      givesVectorsOrExplains(file.subarray(0, 20 + kept))
    },
  )
  fc.assert(property, { seed: 4, numRuns: 1000 })
})

test('damage to what is packed never gives other numbers', () => {
  const sound = matFile({ D }, { packed: true })
  for (let bit = 8 * 136; bit < 8 * sound.length; bit++) {
    const file = Buffer.from(sound)
    file[bit >> 3] ^= 1 << (bit & 7)
    expect(givesVectorsOrExplains(file) ?? D).toEqual(D)
  }
})
