// What must be true of the page at every moment of the random walk.
import { cosineMeasure } from '../../src/math/solver/cosineMeasure'

/**
 * Runs in the page. Lists raw markup, programmers' values, failed panels, text that is cut off, and parts of a hidden
 * answer.
 */
function findFaults() {
  const RAW = /\$|\*\*|[_^]\{|\\[a-z]{2}|NaN|undefined|Infinity|\[object/
  /** In pixels. A line's box is a little taller than its letters. */
  const SLACK = { x: 1.5, y: 4 }
  const AXES = [
    { name: 'x', overflow: 'overflowX', start: 'left', end: 'right' },
    { name: 'y', overflow: 'overflowY', start: 'top', end: 'bottom' },
  ]

  /** Whether some of the text lies outside a box around it, where no scrolling brings it back. */
  function isCutOff(node, { name, overflow, start, end }) {
    const range = document.createRange()
    range.selectNodeContents(node)
    const text = range.getBoundingClientRect()
    const sticksOutOf = (box) => text[start] < box[start] - SLACK[name] || text[end] > box[end] + SLACK[name]
    for (let around = node.parentElement; around !== document.body; around = around.parentElement) {
      const style = getComputedStyle(around)
      if (/auto|scroll/.test(style[overflow])) return false
      // What spills out of a paragraph or a card is not clipped, but lies under or over its neighbour.
      const bounds = style[overflow] !== 'visible' || around.matches('p, li, button, .layer-card')
      if (bounds && style.display !== 'contents' && sticksOutOf(around.getBoundingClientRect())) return true
      // A label that is placed beside its button on purpose.
      if (style.position === 'absolute' && around.closest('button')) return false
      if (around.matches(':popover-open, dialog')) break
    }
    return name === 'x' && sticksOutOf({ left: 0, right: document.documentElement.clientWidth })
  }

  const faults = [...document.querySelectorAll('.failure')].map((panel) => `failed: ${panel.textContent}`)
  const nodes = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
  while (nodes.nextNode()) {
    const { data, parentElement } = nodes.currentNode
    if (parentElement.matches('svg span')) faults.push(`not drawn: ${data}`)
    if (!parentElement.checkVisibility({ visibilityProperty: true }) || parentElement.closest('.katex-mathml')) continue
    if (RAW.test(data)) faults.push(`raw: ${data}`)
    const isWords = /\p{Letter}{2}/u.test(data) && !parentElement.closest('.unseen')
    if (isWords && AXES.some((axis) => isCutOff(nodes.currentNode, axis))) faults.push(`cut off: ${data}`)
  }
  for (const element of document.querySelectorAll('[title], [aria-label], input')) {
    const texts = [element.title, element.ariaLabel, element.matches('input') && element.value]
    faults.push(...texts.filter((text) => text && RAW.test(text)).map((text) => `raw: ${text}`))
  }
  if (document.querySelector('.hide-button[data-hidden=true]')) {
    const ofAnswer = '.worst, .theta, .closed-form-line > *, .kind[data-kind], .abridged, .best-known'
    faults.push(...[...document.querySelectorAll(ofAnswer)].map(({ className }) => `not hidden: ${className}`))
  }
  return faults
}

export async function faultsOf(page) {
  const faults = await page.evaluate(findFaults)
  if (faults.length === 0 || faults.some((fault) => !fault.startsWith('cut off'))) return faults
  // The legend and the caption are fitted just before a frame is painted, so nobody has seen this layout yet.
  await page.evaluate(async () => {
    await new Promise(requestAnimationFrame)
    await new Promise(requestAnimationFrame)
  })
  return page.evaluate(findFaults)
}

/** Runs in the page. Returns the vectors in use, unless the table is absent or too long to have all its rows there. */
async function readTable() {
  // On a phone the table has a tab of its own, which is opened for a moment.
  const tableTab = document.querySelector('#tab-vectors[aria-selected=false]')
  const chosenTab = document.querySelector('[role=tab][aria-selected=true]')
  const nextFrame = () => new Promise(requestAnimationFrame)
  if (tableTab) {
    tableTab.click()
    await nextFrame()
    await nextFrame()
  }
  const rows = [...document.querySelectorAll('.vector')]
  const isWhole = rows.length + 1 === Number(document.querySelector('.vector-table')?.ariaRowCount)
  // A cell's tooltip ends in the number that is in use, in full.
  const numbersOf = (row) => [...row.querySelectorAll('input')].map(({ title }) => Number(title.split(' ').at(-1)))
  const vectors = rows.filter((row) => row.dataset.off === 'false').map(numbersOf)
  if (tableTab) chosenTab.click()
  return isWhole ? vectors : undefined
}

/** The library's value for the table's vectors, if they can be read. */
export async function expectedValue(page) {
  const vectors = await page.evaluate(readTable)
  return vectors?.length ? cosineMeasure(vectors).value : undefined
}

/** The value on the page: in full, as it is written, and whether it is said to be up to date. */
export const shownValue = (page) =>
  page.evaluate(() => {
    const { dataset, textContent, ariaBusy } = document.querySelector('[data-testid=cosine-measure]')
    return { value: Number(dataset.value), text: textContent, isCurrent: ariaBusy === 'false' }
  })
