import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { oncePerPress } from './oncePerPress'

let page
let done
beforeEach(() => {
  page = new EventTarget()
  done = []
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page))
})
afterEach(() => vi.unstubAllGlobals())

const bin = oncePerPress(() => done.push('delete'))
const otherButton = () => done.push('other')

/** Sends an event to the page. Returns it if it gets through to its target. */
function send(type, { timeStamp = 0, ...fields }) {
  const event = Object.assign(new Event(type, { cancelable: true }), fields)
  Object.defineProperty(event, 'timeStamp', { value: timeStamp })
  return page.dispatchEvent(event) && event
}

function click(onClick, timeStamp, detail, { pointerType = 'mouse', clientY = 0 } = {}) {
  const fields = { timeStamp, clientX: 0, clientY }
  send('pointerdown', { ...fields, pointerType })
  send('mousedown', { ...fields, detail })
  const event = send('click', { ...fields, detail })
  if (event) onClick(event)
}

/** A tap on iOS, which gives each a count of 1. */
const tap = (onClick, timeStamp, clientY) => click(onClick, timeStamp, 1, { pointerType: 'touch', clientY })

function pressEnter(onClick, repeat) {
  const event = send('keydown', { key: 'Enter', repeat }) && send('click', { detail: 0, clientX: 0, clientY: 0 })
  if (event) onClick(event)
}

it.each([
  ['another bin', bin],
  ['any other button', otherButton],
])('keeps a repeat from %s', (_, next) => {
  click(bin, 0, 1)
  click(next, 150, 2)
  click(next, 300, 3)
  click(bin, 2000, 1)
  click(next, 2900, 2)
  tap(bin, 4000, 0)
  tap(next, 4250, 12)
  pressEnter(bin, false)
  pressEnter(next, true)
  pressEnter(next, true)
  expect(done).toEqual(['delete', 'delete', 'delete', 'delete'])
})

it('lets deliberate presses through, one after another', () => {
  click(bin, 0, 1)
  click(bin, 200, 1, { clientY: 32 })
  tap(bin, 1000, 0)
  tap(bin, 1600, 0)
  tap(bin, 1800, 44)
  pressEnter(bin, false)
  pressEnter(bin, false)
  expect(done).toHaveLength(7)
})

it('goes on deleting under steady clicking, and leaves later double clicks alone', () => {
  for (let count = 1; count <= 5; count++) click(bin, 400 * count, count)
  click(otherButton, 5000, 1)
  click(otherButton, 5100, 2)
  expect(done).toEqual(['delete', 'delete', 'delete', 'other', 'other'])
})

it('ignores a double click that began on something else', () => {
  click(otherButton, 0, 1)
  click(bin, 150, 2)
  expect(done).toEqual(['other'])
})
