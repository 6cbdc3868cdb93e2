import { expect, test } from 'vitest'
import { tabulateBases } from '../../math/solver/enumerateBases'
import type { BasisTable } from '../../math/types'
import { toUnitSet } from '../../math/unitSet'
import { writeBases } from './writeBases'

const PAPER_SET = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [-0.8, 0, -0.6],
  [0, -0.9, -Math.sqrt(0.19)],
]
const tableOf = (vectors: number[][], maxRows = 1000): BasisTable =>
  tabulateBases(toUnitSet(vectors), { maxRows, timeLimitMs: Infinity })

test('LaTeX has the figures of the paper', () => {
  const latex = writeBases(tableOf(PAPER_SET), 'latex')
  expect(latex).toContain('$\\{1, 2, 4\\}$ & $0.3015$ & $(0.3015, 0.3015, -0.9045)$ & $0.3015$ & yes')
  expect(latex).toContain('$\\{2, 4, 5\\}$ & $0.2038$ & $(0.4115, 0.2038, -0.8883)$ & $0.4115$ & no')
  expect(latex).not.toMatch(/Incomplete|longtable/)
})

test('CSV has full precision and the labels given', () => {
  const [header, ...rows] = writeBases(tableOf(PAPER_SET), 'csv', [1, 3, 4, 7, 9]).trim().split('\n')
  expect(header).toBe('basis,gamma_B,u_B_1,u_B_2,u_B_3,max_p_B,cap_empty')
  expect(rows).toHaveLength(8)
  const [basis, gamma] = rows[1].split(',')
  expect(basis).toBe('{1 3 7}')
  expect(Number(gamma)).toBeCloseTo(1 / Math.sqrt(11), 14)
})

test.each(['csv', 'latex'] as const)('an incomplete table says so in %s', (format) => {
  expect(writeBases(tableOf(PAPER_SET, 3), format)).toContain('only the first 3 bases')
})

test('a table longer than a page can break', () => {
  const polygon = Array.from({ length: 11 }, (_, i) => [Math.cos(i), Math.sin(i)])
  expect(writeBases(tableOf(polygon), 'latex')).toContain('\\begin{longtable}')
})
