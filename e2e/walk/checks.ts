// What must be true of the page at every moment of the random walk.
import { usedSet } from '../../src/document/usedSet'
import { readLink } from '../../src/document/readLink'
import { cosineMeasure } from '../../src/math/solver/cosineMeasure'

/** Runs in the page. Lists raw markup, programmers' values, failed panels, and text that is cut off. */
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
  return faults
}

export const faultsOf = (page) => page.evaluate(findFaults)

/** Runs in the page. Reads the value, and the vectors in use if the table has all its rows on the page. */
function readValueAndTable() {
  const { dataset, ariaBusy, textContent } = document.querySelector('[data-testid=cosine-measure]')
  const rows = [...document.querySelectorAll('.vector')]
  const isWhole = rows.length + 1 === Number(document.querySelector('.vector-table')?.ariaRowCount)
  // A cell's tooltip ends in the number that is in use, in full.
  const numbersOf = (row) => [...row.querySelectorAll('input')].map(({ title }) => Number(title.split(' ').at(-1)))
  const table = isWhole ? rows.filter((row) => row.dataset.off === 'false').map(numbersOf) : undefined
  return { value: Number(dataset.value), shown: textContent, isCurrent: ariaBusy === 'false', table }
}

function vectorsInAddress(page) {
  const { set, lesson } = readLink(new URL(page.url()).hash)
  // In a lesson, the address holds the user's own set and not the one on show.
  if (!set || lesson) return undefined
  const { size, dimension, coordinates } = usedSet(set).units
  return Array.from({ length: size }, (_, i) => [...coordinates.subarray(i * dimension, (i + 1) * dimension)])
}

/**
 * The value on the page, and the library's for the table's vectors. Where the table is not on show, as beside most of a
 * phone's tabs, the address stands in for it. That lags behind a drag, and cannot hold a large set.
 */
export async function valuesOf(page, { inDrag }) {
  const { table, ...reading } = await page.evaluate(readValueAndTable)
  const vectors = table ?? (inDrag ? undefined : vectorsInAddress(page))
  return { ...reading, expected: vectors?.length ? cosineMeasure(vectors).value : undefined }
}
