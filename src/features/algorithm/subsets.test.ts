import { inverse, Matrix } from 'ml-matrix'
import { expect, it } from 'vitest'
import * as sets from '../../content/sets'
import { usedSet } from '../../document/usedSet'
import { setFromCells, setFromVectors } from '../../document/vectorSet'
import { trialOn } from '../../drawing/model/subject'
import { seededSet } from '../../drawing/model/testing/subjects'
import { tableRequest, tabulate } from '../../worker/tabulate'
import { stepsOfGamma } from './HandCalculation'

const tableOf = (cells) => tabulate(tableRequest(usedSet(setFromCells(cells)).units, { column: 'gamma' }))

it('lists the two coplanar triples of D³₅ as its singular subsets', () => {
  expect(tableOf(sets.D35).singular.map(String)).toEqual(['0,2,3', '1,2,4'])
})

it.each([
  ['the example in R⁴', sets.MOST_BASES_IN_R4, 20, 15],
  ['the cube', sets.CUBE, 32, 24],
  ['a flat set', sets.cells('1 0 0; 0 1 0; 1 1 0; -1 2 0'), 0, 4],
  ['too few vectors', sets.cells('1 0 0; 0 1 0'), 0, 0],
  ['±eᵢ in R⁸, of which only the first are listed', sets.coordinateDirections(8), 256, 1000],
])('the singular subsets of %s are distinct, and none is a basis', (_, cells, bases, listed) => {
  const { table, singular } = tableOf(cells)
  expect([table.count, new Set(singular.map(String)).size]).toEqual([bases, listed])
  expect(singular.filter((rows) => trialOn(usedSet(setFromCells(cells)), rows))).toEqual([])
})

it.each([2, 3, 6])('in R^%i the hand calculation agrees with inverting the Gram matrix', (dimension) => {
  const used = usedSet(setFromVectors(seededSet(dimension, dimension, 1)))
  const { basis, gram, solution, sum } = stepsOfGamma(used.units, trialOn(used, [...used.rows]))
  const close = (values) => values.map((value) => expect.closeTo(value, 6))
  expect(gram).toEqual(new Matrix(basis).transpose().mmul(basis).to2DArray().map(close))
  expect([...solution, sum]).toEqual(close([...inverse(gram).sum('row'), inverse(gram).sum()]))
})
