import { describe, expect, it } from 'vitest'
import { evaluateExpression } from '../document/expression'
import { classify } from '../math/solver/classify'
import { cosineMeasure } from '../math/solver/cosineMeasure'
import { enumerateBases } from '../math/algorithm1'
import { normalise } from '../math/unitSet'
import { dot } from '../math/vector'
import { bestKnown } from './bestKnown'
import { EXAMPLES } from './examples'
import { LESSONS } from './lessons'

const numbers = (cells) => cells.map((vector) => vector.map(evaluateExpression))

function attemptAt({ vectors: cells, probe = cells[0].map(() => 1), capRadius = 45, basis, line = 0 }) {
  const vectors = numbers(cells)
  const dimension = vectors[0].length
  const probeCosine = Math.max(...vectors.map((d) => dot(normalise(d), normalise(probe.slice(0, dimension)))))
  const { value } = cosineMeasure(vectors)
  return { value, kind: classify(vectors).kind, size: vectors.length, dimension, probeCosine, capRadius, basis, line }
}

/** What the solver says of a scene. With a basis chosen, that basis alone counts. */
function figuresOf(scene, tool) {
  const { value, size, dimension } = attemptAt(scene)
  const bases = [...enumerateBases(numbers(scene.vectors))]
  const chosen = bases.filter(({ indices }) => indices.map((i) => i + 1).join() === scene.basis?.join())
  return [
    value,
    (Math.acos(value) * 180) / Math.PI,
    bestKnown({ dimension, size })?.value ?? NaN,
    ...chosen.flatMap(({ gamma, dots }) => [gamma, ...dots]),
    ...(tool === 'table' ? [Math.min(...bases.map(({ maxDot }) => maxDot))] : []),
  ]
}

describe.each(LESSONS)('the lesson $id', ({ steps }) => {
  it('quotes only figures that the solver gives', () => {
    const unexplained = steps.flatMap(({ scene, text, task, tool }) => {
      const figures = [...figuresOf(scene, tool), ...figuresOf({ ...scene, ...task?.answer }, tool)]
      const quoted =
        `${text} ${task?.praise}`
          .replace(/steps \d\.\d and \d\.\d/gi, '')
          .replaceAll('−', '-')
          .match(/-?\d+\.\d+/g) ?? []
      return quoted.filter(
        (figure) =>
          !figures.some((value) => value.toFixed(Math.max(2, figure.split('.')[1].length)) === figure.padEnd(4, '0')),
      )
    })
    expect(unexplained).toEqual([])
  })

  it('sets tasks that are not done at first, are done by their answers, and check the threshold that they state', () => {
    for (const { scene, task } of steps.filter((step) => step.task)) {
      const answered = attemptAt({ ...scene, ...task.answer })
      expect([task.isDone(attemptAt(scene)), task.isDone(answered)], task.ask).toEqual([false, true])
      const [, side, threshold] = /(above|below) (\d\.\d+)/.exec(task.ask) ?? []
      if (!side) continue
      const doneAt = (offset) =>
        task.isDone({ ...answered, [side === 'above' ? 'value' : 'probeCosine']: Number(threshold) + offset })
      expect([doneAt(-1e-6), doneAt(1e-6)], task.ask).toEqual([side === 'below', side === 'above'])
    }
  })
})

it.each([
  ['bases', 1, /bases: here 4\./, 4, 4],
  ['bases', 3, /of the 20 subsets of three only \$2\^n = 8\$/, 8, 8],
  ['algorithm', 4, /Five bases/, 5, 4],
  ['shortcut', 4, /Of the 8 bases here only 6 are facets/, 8, 6],
])('counts the bases rightly in %s, step %i', (id, number, claim, count, empty) => {
  const { scene, text, task } = LESSONS.find((lesson) => lesson.id === id).steps[number - 1]
  const bases = [...enumerateBases(numbers(scene.vectors))]
  expect(`${text} ${task?.praise}`).toMatch(claim)
  expect([bases.length, bases.filter(({ gamma, maxDot }) => maxDot - gamma < 1e-9).length]).toEqual([count, empty])
})

const ICOSAHEDRAL = Math.sqrt((5 + 2 * Math.sqrt(5)) / 15)

it.each([
  ['The paper', 1 / Math.sqrt(11), 'intermediate-basis'],
  ['Coordinate', 1 / Math.sqrt(3), 'maximal-basis'],
  ['The axes', 1 / Math.sqrt(9 + 4 * Math.sqrt(3)), 'minimal-basis'],
  ['Regular simplex', 1 / 3, 'minimal-basis'],
  ['Best intermediate', 1 / Math.sqrt(5), 'intermediate-basis'],
  ['Pentagon', Math.cos(Math.PI / 5), 'spanning'],
  ['Cube', 1 / Math.sqrt(3), 'spanning'],
  ['Icosahedron', ICOSAHEDRAL, 'spanning'],
  ['Dodecahedron', ICOSAHEDRAL, 'spanning'],
  ['Barely', 0.01 / Math.hypot(1, 0.01), 'minimal-basis'],
  ['Not spanning', -1 / Math.sqrt(3), 'not-spanning'],
  ['24-cell', Math.SQRT1_2, 'spanning'],
  ['Skewed', 1 / Math.sqrt(4 * 20 - 3), 'maximal-basis'],
])('the example “%s” is what it says', (title, value, kind) => {
  const attempt = attemptAt({ vectors: EXAMPLES.find((example) => example.title.startsWith(title)).cells() })
  expect(attempt.value).toBeCloseTo(value, 10)
  expect(attempt.kind).toBe(kind)
})
