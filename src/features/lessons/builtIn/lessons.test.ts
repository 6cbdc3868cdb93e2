import { describe, expect, it } from 'vitest'
import { usedSet, usedVectors } from '../../../document/usedSet'
import { readProbe, unitProbe } from '../../../drawing/model/probe'
import { VIEW_FORMAT } from '../../../testing/explorers'
import { cosineMeasure, enumerateBases } from '../../..'
import { hasQuestion } from '../format/lesson'
import { readScene, startOf } from '../format/scene'
import { LESSONS } from '../testing/vocabulary'
import released from './fixtures/released-scenes.json' with { type: 'json' }

/** What the solver says of a step's scene, and of the basis that it shows or asks for. */
function figuresOf({ scene, task }) {
  const { set, view } = readScene(VIEW_FORMAT, scene)
  const bases = [...enumerateBases(usedVectors(set))]
  const named = (view.basis ?? task?.basis)?.join()
  const chosen = bases.filter(({ indices }) => bases.length === 1 || indices.map((i) => i + 1).join() === named)
  return [cosineMeasure(usedVectors(set)).value, ...chosen.flatMap(({ gamma, dots }) => [gamma, ...dots])]
}

describe.each(LESSONS)('the lesson $id', ({ steps }) => {
  it('quotes a figure only where the vectors are locked and the solver gives it', () => {
    for (const step of steps) {
      const figures = step.locked === 'all' ? figuresOf(step).map((value) => value.toFixed(4)) : []
      const quoted = `${step.text} ${step.task?.praise}`.replaceAll('−', '-').match(/-?\d+\.\d{2,}/g) ?? []
      expect(figures, step.text).toEqual(expect.arrayContaining(quoted))
    }
  })

  it('checks the threshold that each task states', () => {
    const tasks = steps.flatMap(({ task }) => (/(above|below) \d/.test(task?.ask) ? task : []))
    expect(tasks.map(({ cmAbove, probeBelow, valueBelow }) => cmAbove ?? probeBelow ?? valueBelow)).toEqual(
      tasks.map(({ ask }) => Number(/(?:above|below) (\d\.\d+)/.exec(ask)[1])),
    )
  })
})

it.each(Object.entries(released))(
  'a released link to the lesson %s opens the same vectors, with all that it showed',
  (id, scenes) => {
    const { steps } = LESSONS.find((lesson) => lesson.id === id)
    const shown = ({ set, view: { basis, capRadius, probe } }) => [set.values, basis, capRadius, probe]
    scenes.forEach((scene, index) => {
      const [before, now] = [scene, steps[index].scene].map((text) => readScene(VIEW_FORMAT, text))
      expect(shown(now)).toEqual(shown(before))
      expect(now.view.layers).toEqual(expect.arrayContaining(before.view.layers))
    })
  },
)

it.each([
  ['u^*', '**cosine vector** $u^*$'],
  ['$cm', '**cosine measure**, $cm$'],
  ['h(u)', 'let $h(u)$ be the cosine of the angle'],
  ['\\theta', 'Call the radius at that moment $\\theta$'],
  ['u_B', 'Exactly one unit vector, $u_B$'],
  ['\\gamma_B', 'Call that cosine $\\gamma_B$'],
  ['G(B)', '**Gram matrix** $G(B)'],
  ['\\mathbf 1', 'a column of ones, $\\mathbf 1$'],
  ['\\mathring p_B', 'the largest of them, $\\mathring p_B'],
  ['cV', 'the cosine vector set, $cV$'],
])('%s is defined where it is first used', (symbol, definition) => {
  const sentences = LESSONS.flatMap(({ summary, steps }) => [
    summary,
    ...steps.flatMap(({ text, task }) => [text, task?.ask, task?.praise]),
  ])
  expect(sentences.find((sentence) => sentence?.includes(symbol))).toContain(definition)
})

it('has the learner predict something in every lesson, and hides the answer wherever that is asked for', () => {
  for (const { id, steps } of LESSONS)
    expect(
      steps.some(({ task }) => hasQuestion(task)),
      id,
    ).toBe(true)
  const asking = LESSONS.flatMap(({ steps }) => steps).filter(({ task }) => task?.guessWithin || task?.probeBelow > 0)
  expect(asking.filter(({ hide }) => !hide)).toEqual([])
})

const STEPS = LESSONS.flatMap(({ steps }) => steps)

it('starts the probe of every guess at least 15° from each vector, so that the right tip is grabbed', () => {
  for (const step of STEPS.filter(({ task }) => task?.guessWithin)) {
    const { set, view } = startOf(VIEW_FORMAT, step)
    const { cosine } = readProbe(usedSet(set).units, unitProbe(set.dimension, view.probe))
    expect(cosine, step.scene).toBeLessThan(Math.cos(Math.PI / 12))
  }
})

const wordsOf = ({ text, task }) => [text, task?.ask, task?.praise].join(' ')

it.each([
  ['spanning', /\*\*positively spans\*\*/],
  ['cap', /orange arc/],
  ['measure', /\*\*cosine measure\*\*/],
  ['cosineVector', /\*\*cosine vector\*\*/],
  ['angle', /\\theta/],
  ['kind', /\*\*minimal\*\*/],
  ['activeSet', /\*\*active set\*\*/],
])('the part “%s” of the result is left out until a step introduces it', (part, introduction) => {
  const firstShown = STEPS.findIndex(({ omit }) => !omit?.includes(part))
  expect(firstShown).toBe(STEPS.findIndex(({ text }) => introduction.test(text)))
})

it('always says whether a set spans positively or linearly', () => {
  const sentences = STEPS.flatMap((step) => wordsOf(step).split(/(?<=\.) /))
  expect(sentences.filter((each) => /\bspan/.test(each) && !/positive(ly)? span|linearly/.test(each))).toEqual([])
})
