import { expect, it } from 'vitest'
import { DEFINITIONS, splitAtTerms } from './definitions'

const termsIn = (text) =>
  splitAtTerms(text).flatMap(({ text: words, definition }) => (definition ? [[words, definition.term]] : []))

it.each(DEFINITIONS)('$term is found under its own name', ({ term }) => {
  expect(termsIn(`A ${term} here.`)).toEqual([[term, term]])
})

it('finds the first use of each term in its forms, and loses no word', () => {
  const text = 'It positively spans, so its positive span is all. A positive spanning set has maximal positive bases.'
  expect(termsIn(text)).toEqual([
    ['positively spans', 'positive spanning set'],
    ['positive span', 'positive span'],
    ['maximal positive bases', 'positive basis'],
  ])
  expect(
    splitAtTerms(text)
      .map((piece) => piece.text)
      .join(''),
  ).toBe(text)
})

it('takes no part of a longer word for a term', () => {
  expect(termsIn('An inactive set of cosine measurements')).toEqual([])
})
