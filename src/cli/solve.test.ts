import { expect, test } from 'vitest'
import { seededRandom } from '../math/random'
import { tickBy } from '../math/testing/clock'
import { randomSet, shiftedCross } from '../math/testing/sets'
import { parseCommand, UsageError, type SolveCommand } from './arguments'
import { readInput } from './input'
import { solve } from './solve'

function run(text: string, ...flags: string[]): { output: string; notes: string } {
  const notes: string[] = []
  const output = solve(Buffer.from(text), parseCommand(['-', ...flags]) as SolveCommand, (note) => notes.push(note))
  return { output, notes: notes.join('\n') }
}

const PAPER_SET = '[1 0 0 -0.8 0; 0 1 0 0 -0.9; 0 0 1 -0.6 -sqrt(0.19)]'

test('the report counts vectors from 1', () => {
  const { output, notes } = run(PAPER_SET, '--method', 'enumeration')
  for (const part of ['cm = 0.301511344577', 'θ = 72.45', 'intermediate positive basis', 'active: 1, 2, 4'])
    expect(output).toContain(part)
  expect(output).toMatch(/bases visited +8/)
  expect(notes).toContain('5 columns')
})

test('the report has a closed form only if one is recognised', () => {
  expect(run(PAPER_SET).output).toMatch(/closed form +1\/sqrt\(11\) +\(recognised from the digits, not proved\)/)
  expect(run('1 0.1234\n0.3 1\n-1 -0.777').output).not.toContain('closed form')
})

test('JSON is the result with the kind, and counts from 0', () => {
  const { kind, exact, cosineVectors } = JSON.parse(run(PAPER_SET, '--json').output)
  expect([kind, exact, cosineVectors[0].active]).toEqual(['intermediate-basis', true, [0, 1, 3]])
})

test('a square matrix needs a flag, and the flag matters', () => {
  expect(() => run('1 0\n1 2')).toThrow(/--rows or --columns/)
  expect(run('1 0\n1 2', '--rows').output).not.toBe(run('1 0\n1 2', '--columns').output)
})

test('the flag that a note suggests leaves the weights out', () => {
  const text = '1,0,0.5\n0,1,0.5\n-1,0,0.5\n0,-1,0.5'
  expect(run(text).notes).toContain('--omit-column 3')
  const { value } = JSON.parse(run(text, '--omit-column', '3', '--add-negatives', '--json').output)
  expect(value).toBeCloseTo(Math.SQRT1_2, 14)
})

test.each([
  [
    'theta,phi\n0,0\n90,90\n0,90',
    /add --angles azimuth-polar\./,
    ['--angles', 'azimuth-polar', '--angle-unit', 'degrees'],
  ],
  ['1\n0\n0\n0\n1\n0\n0\n0\n1', /add --dimension 3\./, ['--dimension', '3']],
  ['A = [1 2 3; 4 5 6]; B = eye(3)', /add --variable B\./, ['--variable', 'B']],
])('a refusal names the flag that settles it: %j', (text, advice, flags) => {
  expect(() => run(text)).toThrow(advice)
  expect(JSON.parse(run(text, ...flags, '--json').output).value).toBeCloseTo(-Math.sqrt(1 / 3), 14)
})

test('a result cut short is shown as an interval', () => {
  tickBy(1)
  const vectors = Array.from({ length: 80 }, (_, i) =>
    Array.from({ length: 12 }, (_, j) => Math.sin((i + 1) * (j + 1) ** 2)),
  )
  const { output, notes } = run(vectors.join('\n'), '--method', 'enumeration', '--time-limit', '0.01')
  expect(output).toMatch(/ 0\.\d+ ≤ cm ≤ 0\.\d+\n.*° ≤ θ ≤ .*°\n.*\nkind +positive spanning set/)
  expect(notes).toContain('--time-limit')
})

test('an interval that includes 0 gives no kind, live or at the end', () => {
  tickBy(2)
  const random = seededRandom(1)
  const thin = randomSet(30, 120, random).map((v) => v.with(0, v[0] * 2e-11))
  const lines: string[] = []
  const command = parseCommand(['-', '--time-limit', '0.3']) as SolveCommand
  const output = solve(
    Buffer.from(thin.join('\n')),
    command,
    () => {},
    (line) => lines.push(line),
  )
  expect(lines[0]).toMatch(/^\S+ ≤ cm ≤ \d\.\d+e-12, positive spanning is undecided$/)
  expect(output).toContain('spanning is undecided')
  expect(output).not.toContain('kind')
  const json = JSON.parse(run(thin.join('\n'), '--json', '--time-limit', '0.01').output)
  expect([json.kind, json.spanning, json.exact, json.lowerBound <= 1e-12]).toEqual([undefined, false, false, true])
})

test('a set that is proved to span gets its kind, however short the time limit', () => {
  tickBy(50)
  const { output } = run(shiftedCross(40, 0.005).join('\n'), '--time-limit', '0.01', '--json')
  expect(JSON.parse(output)).toMatchObject({ exact: false, spanning: true, kind: 'maximal-basis' })
})

test.each([
  ['--nope', /Unknown option '--nope'/],
  ['--port 70000', /0 to 65535/],
  ['--port', /--port/],
  ['--json', /needs a file/],
  ['a b', /one file/],
  ['a --port 1', /does not go with a file/],
  ['a --rows --columns', /not both/],
  ['a --method fast', /auto or enumeration/],
  ['a --omit-column 0', /from 1 up/],
  ['a --angles polar', /azimuth-elevation or/],
  ['a --dimension 1', /from 2 to 200/],
  ['a --time-limit soon', /seconds/],
])('%s is refused', (line, message) => {
  expect(() => parseCommand(line.split(' '))).toThrow(message)
  expect(() => parseCommand(line.split(' '))).toThrow(UsageError)
})

test('a missing file and a directory are named as such', async () => {
  await expect(readInput('no-such-file.csv')).rejects.toThrow('no-such-file.csv: there is no such file')
  await expect(readInput('.')).rejects.toThrow('is a directory')
})
