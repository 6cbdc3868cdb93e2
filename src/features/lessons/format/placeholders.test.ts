import { expect, it } from 'vitest'
import { VOCABULARY } from '../testing/vocabulary'
import { filledIn, placeholderAfter } from './placeholders'

const state = { slices: {} }
const subject = { units: { size: 3, dimension: 2 } }

it.each([
  ['{cm} at {theta}, from {size}', '−0.5000 at 120.00°, from 3'],
  ['$cm = {cm}$, $\\frac{1}{{cm}}$', '$cm = −0.5000$, $\\frac{1}{−0.5000}$'],
  ['$\\text{cm}$ $x_{size}$ $\\frac{1}{cm}$', '$\\text{cm}$ $x_{size}$ $\\frac{1}{cm}$'],
  ['{toString} {1,2}', '{toString} {1,2}'],
])('fills in %s', (text, filled) => {
  expect(filledIn(VOCABULARY, text, { subject, analysis: { value: -0.5 } })).toBe(filled)
})

it('shows no number for what is not known', () => {
  expect(filledIn(VOCABULARY, '{cm} {bases} {gamma}', { state, subject })).toBe('… … …')
})

it('does not round the measure of a thin set to 0', () => {
  expect(filledIn(VOCABULARY, '{cm}', { subject, analysis: { value: 1e-6 } })).toBe('1.000e−6')
})

it.each([
  ['In ', 'In 2'],
  ['$R^', '$R^{2}'],
  ['$\\sqrt', '$\\sqrt{2}'],
])('a placeholder inserted after “%s” is filled in', (before, filled) => {
  expect(filledIn(VOCABULARY, before + placeholderAfter(before, 'dimension'), { state, subject })).toBe(filled)
})
