import { test as base, expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { scramble, seededRandom } from '../../src/math/random'
import { referenceMeasure } from './reference'

export { expect }
export const D35 = 1 / Math.sqrt(11)
export const linkTo = (vectors) => `#v=${vectors.map((vector) => vector.join(',')).join(';')}`

/** Every test also fails on an uncaught error, or on a request to another origin. */
export const test = base.extend({
  page: async ({ page }, run) => {
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('request', (request) => {
      if (!/^(data:|(blob:)?http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url())
    })
    // The random examples, and a new vector, are the same on every run.
    await page.addInitScript(`{ ${scramble}; Math.random = (${seededRandom})(1) }`)
    await run(page)
    expect(faults).toEqual([])
  },
})

export async function open(page, hash = '') {
  await page.goto(`./${hash}`)
  await settled(page)
  // While WebGL starts, a flat figure lies over its canvas.
  await page.locator('.renderer :is(canvas, svg)').first().waitFor()
  await expect(page.locator('.flat-figure[aria-busy=true]')).toHaveCount(0)
}

export const settled = (page) => expect(page.getByTestId('cosine-measure')).toHaveAttribute('aria-busy', 'false')

export async function measure(page) {
  await settled(page)
  return Number(await page.getByTestId('cosine-measure').getAttribute('data-value'))
}

export const expectMeasure = (page, value, digits = 10) => expect.poll(() => measure(page)).toBeCloseTo(value, digits)

export const keyOf = (page, key) => new RegExp(`[#&]${key}=([^&]*)`).exec(page.url())?.[1]
export const vectorsInAddress = (page) =>
  keyOf(page, 'v')
    ?.split(';')
    .map((vector) => vector.split(',').map(Number))

/** The address catches up with the edit, and the value shown is the independent one for the set that it names. */
export async function expectRightMeasure(page) {
  await expect(async () =>
    expect(await measure(page)).toBeCloseTo(referenceMeasure(vectorsInAddress(page)), 10),
  ).toPass({ timeout: 20_000 })
}

export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' })
export const press = (page, name) => button(page, name).click()
export const showTab = (page, name) => page.getByRole('tab', { name }).click()
export const cell = (page, name) => page.getByRole('textbox', { name, exact: true })

export async function type(page, name, text) {
  await cell(page, name).fill(text)
  await cell(page, name).press('Enter')
}

export async function choose(page, menu, item) {
  await press(page, menu)
  await page.getByRole('group', { name: menu, exact: true }).getByRole('button', { name: item }).first().click()
}

export async function centreOf(page, testId) {
  const { x, y, width, height } = await page.getByTestId(testId).boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

export const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)

export async function drag(page, from, ...path) {
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  for (const { x, y } of path) await page.mouse.move(x, y, { steps: 5 })
  await page.mouse.up()
}

/** The colours really on the screen at these points, as [r, g, b]. */
export async function coloursAt(page, points) {
  const png = (await page.screenshot()).toString('base64')
  return page.evaluate(
    async ([data, spots]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))]))
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true })
      context.drawImage(image, 0, 0)
      return spots.map(({ x, y }) => Array.from(context.getImageData(x, y, 1, 1).data.subarray(0, 3)))
    },
    [png, points],
  )
}

export const isCapTint = ([red, , blue]) => red - blue > 18

export async function exported(page, label) {
  const download = page.waitForEvent('download')
  await choose(page, 'Export', label)
  return readFileSync(await (await download).path())
}

/** Counts, in `window.counts`, what the page makes and frees on the graphics card, its draw calls and its workers. */
export const countResources = (page) =>
  page.addInitScript(() => {
    const counts = (window.counts = { Buffer: 0, Texture: 0, VertexArray: 0, Program: 0, workers: 0, draws: 0 })
    const watch = (owner, name, key, change) => {
      const original = owner[name]
      owner[name] = function (...given) {
        counts[key] += change
        return original.apply(this, given)
      }
    }
    const gl = WebGL2RenderingContext.prototype
    for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Program']) {
      watch(gl, `create${kind}`, kind, 1)
      watch(gl, `delete${kind}`, kind, -1)
    }
    for (const name of ['drawArrays', 'drawElements', 'drawElementsInstanced']) watch(gl, name, 'draws', 1)
    watch(Worker.prototype, 'terminate', 'workers', -1)
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given)
        counts.workers++
      }
    }
  })
