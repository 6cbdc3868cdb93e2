import { apart, centreOf, expect, expectRightMeasure, keyOf, open, test } from './support/app'

test.use({ hasTouch: true })

async function fingers(page) {
  const session = await page.context().newCDPSession(page)
  return (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ id, ...point })) })
}

/** Controls that are too small, off the side of the page, cut short or on top of each other. */
function layoutFaults() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : []
  const name = (element) => element.getAttribute('aria-label') ?? element.textContent
  const controls = [...document.querySelectorAll('button:not(.tip), input, select, [data-testid=basis-row]')]
    .filter((element) => element.checkVisibility())
    .map((element) => (element.matches('[type=checkbox]') ? element.closest('label') : element))
  const fixed = [...controls, ...document.querySelectorAll('h1, .caption span, .legend li, .measure, .theta')].filter(
    (element) => element.checkVisibility() && !element.closest('.panel, .vector-scroller, .layer-cards, .math'),
  )
  for (const control of controls) {
    const { width, height } = control.getBoundingClientRect()
    if (Math.min(width, height) < 43.9) faults.push(`${name(control)} is ${width}×${height}`)
  }
  for (const element of fixed) {
    const a = element.getBoundingClientRect()
    if (a.left < 0 || a.right > innerWidth || a.bottom > innerHeight) faults.push(`${name(element)} is off the page`)
    for (const other of fixed.filter((each) => !each.contains(element) && !element.contains(each))) {
      const b = other.getBoundingClientRect()
      const overlap = Math.min(
        Math.min(a.right, b.right) - Math.max(a.left, b.left),
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
      )
      if (overlap > 1) faults.push(`${name(element)} covers ${name(other)}`)
    }
  }
  for (const box of document.querySelectorAll('.panel, .caption, .stage-bar, .vector-scroller, .bases')) {
    const tooTall = box.matches('.caption') && box.scrollHeight > box.clientHeight + 1
    if (tooTall || box.scrollWidth > box.clientWidth + 1) faults.push(`${box.className} is cut short`)
  }
  return faults
}

for (const [width, height] of [
  [390, 844],
  [820, 1180],
  [1024, 768],
  [1280, 720],
  [1920, 1080],
]) {
  test(`at ${width}×${height} every tab fits, with 44 px targets`, async ({ page }) => {
    await page.setViewportSize({ width, height })
    await open(page)
    for (const tab of await page.getByRole('tab').all()) {
      await tab.tap()
      await page
        .locator('.panel :is(p, [data-row]):not(.muted)')
        .or(page.getByTestId('lesson'))
        .or(page.locator('.fields'))
        .first()
        .waitFor()
      expect.soft(await page.evaluate(layoutFaults), await tab.textContent()).toEqual([])
      await expect(page.getByTestId('cosine-measure')).toBeInViewport({ ratio: 1 })
    }
  })
}

test('a finger drags a tip, and a second finger in mid-drag does no harm', async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1180 })
  await open(page)
  const touch = await fingers(page)
  const [from, bystander] = [await centreOf(page, 'tip-2'), await centreOf(page, 'tip-4')]
  const [halfway, to] = [0.5, 1].map((share) => ({ x: from.x - 80 * share, y: from.y + 90 * share }))
  await touch('touchStart', from)
  await touch('touchMove', halfway)
  await touch('touchStart', halfway, bystander)
  await touch('touchMove', to, { x: bystander.x - 60, y: bystander.y })
  await touch('touchEnd')
  await expect.poll(async () => apart(await centreOf(page, 'tip-2'), to)).toBeLessThan(1.5)
  expect(await centreOf(page, 'tip-4')).toEqual(bystander)
  await expectRightMeasure(page)
  expect(keyOf(page, 'camera')).toBeUndefined()
})

test('two fingers pinch to zoom', async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1180 })
  await open(page)
  const touch = await fingers(page)
  const { x, y } = await centreOf(page, 'scene')
  await touch('touchStart', { x: x - 60, y }, { x: x + 60, y })
  await touch('touchMove', { x: x - 90, y }, { x: x + 90, y })
  await touch('touchEnd')
  await expect.poll(() => keyOf(page, 'camera')).toMatch(/,1\.5$/)
})
