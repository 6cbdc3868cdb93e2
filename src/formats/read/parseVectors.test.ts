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

test.each(samplesIn('kinds.txt'))('reads %s from %j', (vectors, text) => {
  expect(rounded(parseVectors(text).vectors).join(' ')).toBe(vectors)
})

test.each(samplesIn('changed.txt'))('a change that is not followed is refused at %s: %j', (line, text) => {
  expect(() => parseVectors(text)).toThrow(new RegExp(`^${line}\\b`))
})

// `doubt` must be in a note or a refusal, `orRefused` allows a refusal in place of the value, `calm` forbids a doubt.
test.each(['inputs.json', 'files.json'].flatMap((file) => JSON.parse(readFixture(file))))('$name', (sample) => {
  const { text, base64, options, size, value, error, orRefused, doubt, calm } = sample
  let read
  try {
    read = parseVectors(text ?? Buffer.from(base64, 'base64'), options)
  } catch (thrown) {
    return expect(thrown.message).toMatch(new RegExp(error ?? orRefused ?? doubt ?? '^$', 'is'))
  }
  const notes = read.notes.filter((note) => !note.includes('longer side')).join(' ')
  expect(error).toBeUndefined()
  if (doubt) return expect(notes).toMatch(new RegExp(doubt, 'is'))
  if (calm) expect(notes).toBe('')
  expect(read.vectors).toHaveLength(size)
  expect(cosineMeasure(read.vectors).value).toBeCloseTo(value, 10)
})
