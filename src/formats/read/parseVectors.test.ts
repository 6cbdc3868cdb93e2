import { describe, expect, test } from 'vitest'
import { cosineMeasure } from '../../math/solver/cosineMeasure'
import { parseVectors } from './parseVectors'
import { readFixture, rounded, SAMPLE_SET, samplesIn } from './testing/samples'

describe.each(['tables.txt', 'consoles.txt', 'sources.txt'])('%s', (file) => {
  test.each(samplesIn(file))('%s', (_, text) => {
    expect(rounded(parseVectors(text).vectors)).toEqual(SAMPLE_SET)
    const fromWindows = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')
    expect(rounded(parseVectors(fromWindows).vectors)).toEqual(SAMPLE_SET)
  })
})

test.each(samplesIn('triangles.txt'))('reads the triangle from %s', (_, text) => {
  expect(parseVectors(text).vectors.join(' ')).toBe('1,0 0,1 -1,-1')
})

test.each(samplesIn('refused.txt'))('refuses with: %s', (message, text) => {
  expect(() => parseVectors(text)).toThrow(message)
})

const inputs: { name: string; text: string; size: number; value: number; error?: string }[] = JSON.parse(
  readFixture('inputs.json'),
)

test.each(inputs.filter(({ error }) => !error))('$name has its known cosine measure', ({ text, size, value }) => {
  const { vectors } = parseVectors(text)
  expect(vectors).toHaveLength(size)
  expect(cosineMeasure(vectors).value).toBeCloseTo(value, 10)
})

test.each(inputs.filter(({ error }) => error))('$name is refused', ({ text, error }) => {
  expect(() => parseVectors(text)).toThrow(new RegExp(error!, 'i'))
})
