import { deflateSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { looksLikeLesson } from '../../../document/fileKinds'
import { VIEW_FORMAT } from '../../../testing/explorers'
import { VOCABULARY } from '../testing/vocabulary'
import { writeLesson } from './lesson'
import { packLesson, unpackLesson } from './packLesson'
import { readLesson } from './readLesson'
import { changedScene, readScene, writeScene } from './scene'
import { toolNameOf } from './vocabulary'

const STEP = {
  scene: 'v=1,0;0,1;-1,-1&layers=heat',
  text: 'This set has measure {cm}. θ 𝟙 </script>',
  task: { ask: 'Pass 0.45 without moving $d_1$.', cmAbove: 0.45, locked: [1] },
}
const LESSON = { title: 'Week 3', steps: [STEP] }
const fileOf = (change) => JSON.stringify({ format: 'cosine-measure-lesson', version: 1, ...LESSON, ...change })
const secondStep = (change) => ({ steps: [STEP, { ...STEP, ...change }] })
const secondTask = (change) => secondStep({ task: { ...STEP.task, ...change } })

describe('a lesson file', () => {
  it('is read as it was written', () => {
    expect(readLesson(VOCABULARY, `\uFEFF${fileOf()}`)).toEqual(LESSON)
    expect(readLesson(VOCABULARY, writeLesson(LESSON, 2))).toEqual(LESSON)
  })

  it('may hold remarks in a step and in a task', () => {
    const task = { ...STEP.task, hint: 'Spread them.', _marks: 2 }
    expect(readLesson(VOCABULARY, fileOf({ steps: [{ ...STEP, id: 1, title: 'One', 'x-week': 3, task }] }))).toEqual(
      LESSON,
    )
  })

  it('keeps the hint and the explanation of a question, and is then read back unchanged', () => {
    const task = { explanation: 'So.', hint: 'Count.', ask: 'How many?', number: { is: 8 } }
    const lesson = readLesson(VOCABULARY, fileOf({ steps: [{ ...STEP, task }] }))
    expect(lesson.steps[0].task).toEqual({ ask: 'How many?', number: { is: 8 }, hint: 'Count.', praise: 'So.' })
    expect(writeLesson(readLesson(VOCABULARY, writeLesson(lesson)))).toBe(writeLesson(lesson))
  })

  it.each([
    [{ version: 2 }, /version 2, from a newer release/],
    [{ format: 'other' }, /“format”/],
    [{ title: undefined }, /“title” is missing/],
    [{ steps: [] }, /“steps” is empty/],
    [{ steps: Array(201).fill(STEP) }, /limit of 200 steps/],
    [{ steps: [STEP, null] }, /^Step 2 must be an object/],
    [secondStep({ text: 7 }), /^Step 2: “text” must be text/],
    [secondStep({ text: 'x'.repeat(10_001) }), /^Step 2: “text” is over the limit of 10,000/],
    [secondStep({ text: 'x'.repeat(1e6) }), /limit for a lesson, 1 MB/],
    [secondStep({ scene: undefined }), /^Step 2: “scene” is missing/],
    [secondStep({ scene: 'layers=heat' }), /^Step 2: “scene”.*no vectors/],
    [secondStep({ scene: 'v=1,0;0,x' }), /^Step 2: “scene”.*Vector 2, coordinate 2/],
    [secondStep({ scene: 'v=1,0;0,1&layers=hot' }), /^Step 2: “scene”.*“layers” setting is damaged\.$/],
    [secondStep({ scene: 'v=1,0;0,1&line=9' }), /^Step 2: “scene”.*“line”/],
    [secondStep({ omit: ['angle', 'theta'] }), /^Step 2: “omit.*must be a list of any of measure, kind/],
    [secondStep({ tool: 'constructor' }), /^Step 2: “tool” must be one of/],
    [secondStep({ lock: [1] }), /^Step 2: “lock” is not a known key/],
    [secondStep({ task: { ask: 'Think.' } }), /^Step 2: “task” needs a condition/],
    [secondTask({ cmAbove: '0.45' }), /^Step 2: “task.cmAbove” must be a number/],
    [secondTask({ cmAbove: 45 }), /^Step 2: “task.cmAbove” must be a number from −1 to 1/],
    [secondTask({ cmabove: 0.4 }), /^Step 2: “task.cmabove” is not a known key/],
    [secondTask({ number: { within: 0.1 } }), /^Step 2: “task.number” needs either “of” or “is”/],
    [secondTask({ number: { of: 'cm', is: 1 } }), /^Step 2: “task.number” needs either/],
    [secondTask({ number: { of: 'kind' } }), /^Step 2: “task.number.of” must be one of cm, theta, size/],
    [secondTask({ number: { is: 1, within: -1 } }), /^Step 2: “task.number.within” must be a number, 0 or more/],
    [secondTask({ choice: { options: ['a'], right: 1 } }), /^Step 2: “task.choice.options” must be a list of 2 to/],
    [secondTask({ choice: { options: ['a', 'b'], right: 0 } }), /^Step 2: “task.choice.right” must be a whole/],
    [secondTask({ choice: { options: ['a', 'b'], right: 3 } }), /^Step 2: “task.choice” has no option/],
    [secondTask({ guessWithin: 0 }), /^Step 2: “task.guessWithin” must be a number of degrees/],
    [secondTask({ guessWithin: 5, number: { is: 1 } }), /^Step 2: “task” may ask only one question/],
    [secondTask({ locked: [0] }), /^Step 2: “task.locked” must/],
    [secondTask({ locked: [4] }), /^Step 2: “task.locked” names vector 4, but the scene has 3/],
    [secondTask({ answer: 'v=1,0;0,0' }), /^Step 2: “task.answer”.*Vector 2 is zero/],
  ])('is refused with the place (%#)', (change, message) => {
    expect(looksLikeLesson(fileOf(change))).toBe(true)
    expect(() => readLesson(VOCABULARY, fileOf(change))).toThrow(message)
  })

  it('is refused near the step at which it is cut short', () => {
    expect(() => readLesson(VOCABULARY, fileOf(secondStep({})).slice(0, -40))).toThrow(/cut short near step 2/)
  })
})

describe('a packed lesson', () => {
  it('comes back whole, from characters that no mail program breaks', async () => {
    const packed = await packLesson(LESSON)
    expect(packed).toMatch(/^[\w-]+$/)
    expect(readLesson(VOCABULARY, await unpackLesson(packed))).toEqual(LESSON)
  })

  it('is refused if it is cut or any part is changed', async () => {
    const packed = await packLesson(LESSON)
    for (let place = 0; place < packed.length - 2; place += 9) {
      const changed = packed.slice(0, place) + (packed[place] === 'A' ? 'z' : 'A') + packed.slice(place + 1)
      await expect(unpackLesson(changed)).rejects.toThrow(/damaged or cut short/)
      await expect(unpackLesson(packed.slice(0, place))).rejects.toThrow(/damaged or cut short/)
    }
  })

  it('is refused as soon as it inflates past the limit, before its end is reached', async () => {
    const withoutItsEnd = deflateSync(Buffer.alloc(30e6, ' ')).subarray(0, -100)
    await expect(unpackLesson(withoutItsEnd.toString('base64url'))).rejects.toThrow(/limit for a lesson/)
  })
})

it('a change of scene names only what differs, and can put a setting back to its default', () => {
  const from = readScene(VIEW_FORMAT, 'https://example.org/#v=1,0;0,1;-1,-1&layers=heat&basis=1,2&radius=30&snap=1')
  const to = readScene(VIEW_FORMAT, 'v=1,0;0,1;-1,-1&radius=30&line=6')
  expect(writeScene(VIEW_FORMAT, to, from)).toBe('basis=&layers=&line=6&snap=0')
  expect(changedScene(VIEW_FORMAT, from, writeScene(VIEW_FORMAT, to, from))).toEqual(to)
  expect(readScene(VIEW_FORMAT, writeScene(VIEW_FORMAT, from))).toEqual(from)
})

it.each([
  ['result', { cmAbove: 0.4 }, undefined],
  ['direct', undefined, 'direct'],
  ['result', { valueBelow: 0 }, 'direct'],
  ['algorithm', { stalls: true }, 'direct-bound'],
  ['direct', { valueBelow: 1.2, turns: true }, 'direct-turning'],
  ['result', { basis: [1, 2], runFinished: true }, 'run'],
])('a step gets the tool that its task can be done with (%#)', (tab, task, tool) => {
  expect(toolNameOf(VOCABULARY, { scene: `tab=${tab}`, task })).toBe(tool)
})
