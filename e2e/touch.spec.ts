import {
  apart,
  button,
  cell,
  centreOf,
  drag,
  expect,
  expectRightMeasure,
  keyOf,
  open,
  press,
  showTab,
  test,
  type,
} from './support/app'

test.use({ hasTouch: true })

async function fingers(page) {
  const session = await page.context().newCDPSession(page)
  return (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ id, ...point })) })
}

async function pen(page) {
  const session = await page.context().newCDPSession(page)
  return (type, point) => {
    const buttons = type === 'mouseReleased' ? 0 : 1
    return session.send('Input.dispatchMouseEvent', {
      type,
      ...point,
      pointerType: 'pen',
      button: 'left',
      buttons,
      clickCount: 1,
    })
  }
}

const shifted = ({ x, y }, right, down) => ({ x: x + right, y: y + down })

/** The browser hands a move to the page with the next frame. */
const nextFrames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))

/** Controls that are too small, off the side of the page, cut short or on top of each other. */
function layoutFaults() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : []
  const tabNames = [...document.querySelectorAll('[role=tab]')].map((tab) => {
    const range = document.createRange()
    range.selectNodeContents(tab)
    return range.getBoundingClientRect()
  })
  if (tabNames.some((box, k) => k > 0 && box.left - tabNames[k - 1].right < 7)) faults.push('tab names run together')
  const name = (element) => element.getAttribute('aria-label') ?? element.textContent
  const controls = [...document.querySelectorAll('button:not(.tip), input, select, [data-testid=basis-row]')]
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .map((element) => (element.matches('[type=checkbox]') ? element.closest('label') : element))
  const fixed = [...controls, ...document.querySelectorAll('h1, .caption > span, .legend li, .measure, .theta')].filter(
    (element) =>
      element.checkVisibility({ visibilityProperty: true }) &&
      !element.closest('.unseen, .panel, .vector-scroller, .layer-cards, .math'),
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
  [320, 340],
  [320, 568],
  [568, 340],
  [390, 844],
  [820, 1180],
  [1024, 768],
  [1280, 720],
  [1920, 1080],
]) {
  test(`at ${width}×${height} every tab fits, with 44 px targets`, async ({ page }) => {
    await page.setViewportSize({ width, height })
    await open(page)
    const topOf = async (locator) => (await locator.boundingBox()).y
    expect(await topOf(page.locator('.actions button').first())).toBe(await topOf(button(page, 'Undo')))
    await expect(page.getByText('Drag any arrow’s tip.')).toBeInViewport({ ratio: 1 })
    expect.soft(await page.evaluate(layoutFaults), 'the first screen').toEqual([])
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

test('on a phone the panel is a sheet, which rises when it is used and follows a finger', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 553 })
  await open(page)
  const sheet = page.getByRole('region', { name: 'Result and panels' })
  const top = async () => (await sheet.boundingBox()).y
  const low = await top()
  await showTab(page, 'Vectors')
  const half = await top()
  expect(half).toBeLessThan(low - 100)
  await expect(page.getByText('2 more')).toBeVisible()

  const touch = await fingers(page)
  const from = { x: 190, y: half + 6 }
  await touch('touchStart', from)
  await touch('touchMove', shifted(from, 0, -30))
  await touch('touchMove', shifted(from, 0, -60))
  await expect.poll(top).toBeCloseTo(half - 60, -1)
  await touch('touchEnd')
  await expect(cell(page, 'd5 z')).toBeInViewport({ ratio: 1 })
  await expect(page.getByText(/\d more/)).toBeHidden()
  await press(page, 'Pull the panel down')
  expect(await top()).toBe(low)
  await expect(page.getByTestId('tip-1')).toBeInViewport()
})

test('on a small phone a lesson can be read, and so can the reason for a rejected cell', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 553 })
  await open(page, '#lesson=spanning&step=2')
  await expect(page.getByTestId('lesson-text')).toBeInViewport({ ratio: 0.95 })
  await page.setViewportSize({ width: 320, height: 340 })
  await showTab(page, 'Vectors')
  for (const name of ['d1 x', 'd3 y']) {
    await type(page, name, 'sqrt(')
    await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 })
    await expect(page.getByRole('alert')).toHaveCSS('opacity', '1')
    await page.keyboard.press('Escape')
  }
})

test('a finger drags a tip, and a second finger in mid-drag does no harm', async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1180 })
  await open(page)
  const touch = await fingers(page)
  const from = await centreOf(page, 'tip-2')
  const bystander = await centreOf(page, 'tip-4')
  const [halfway, to] = [0.5, 1].map((share) => ({ x: from.x - 80 * share, y: from.y + 90 * share }))
  await touch('touchStart', from)
  await touch('touchMove', halfway)
  await touch('touchStart', halfway, bystander)
  await touch('touchMove', to, { x: bystander.x - 60, y: bystander.y })
  await touch('touchEnd')
  await expect.poll(async () => apart(await centreOf(page, 'tip-2'), to)).toBeLessThan(1.5)
  expect(await centreOf(page, 'tip-4')).toEqual(bystander)
  await expectRightMeasure(page)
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

test('a pen drags and turns as if the hand beside it were not there, whichever lands first', async ({ page }) => {
  await open(page)
  const touch = await fingers(page)
  const stroke = await pen(page)
  const corner = shifted(await centreOf(page, 'scene'), 230, 230)
  const bystander = await centreOf(page, 'tip-4')

  for (const hand of [corner, bystander]) {
    const from = await centreOf(page, 'tip-2')
    const to = shifted(from, -30, 30)
    await touch('touchStart', hand)
    if (hand === bystander) await touch('touchMove', shifted(hand, 20, 20))
    await stroke('mousePressed', from)
    await touch('touchMove', shifted(hand, -30, 10))
    await stroke('mouseMoved', to)
    await stroke('mouseReleased', to)
    await touch('touchMove', shifted(hand, -60, 10))
    await touch('touchEnd')
    await expect.poll(async () => apart(await centreOf(page, 'tip-2'), to)).toBeLessThan(1.5)
    expect(await centreOf(page, 'tip-4')).toEqual(bystander)
  }

  await stroke('mousePressed', corner)
  await touch('touchStart', shifted(corner, 30, 30))
  await stroke('mouseMoved', shifted(corner, -90, 0))
  await stroke('mouseReleased', shifted(corner, -90, 0))
  await touch('touchEnd')
  // The view has turned, and its zoom is still 1.
  await expect.poll(() => keyOf(page, 'camera')).toMatch(/,1$/)
})

test('a drag ends when anything else changes the set', async ({ page }) => {
  const touch = await fingers(page)
  const click = (control) => control.dispatchEvent('click')
  const table = () => page.locator('.vector input').evaluateAll((cells) => cells.map(({ value }) => value))
  const changes = {
    'deleting the vector': () => click(button(page, 'Delete d2')),
    'deleting an earlier one': () => click(button(page, 'Delete d1')),
    'switching it off': () => click(page.getByRole('switch', { name: 'Use d2' })),
    undo: () => page.keyboard.press('Control+z'),
    'another dimension': () => click(button(page, '2D')),
    'another set': async () => {
      await page.evaluate(() => (location.hash = '#v=7,1,0;0,1,1;-1,0,1;0,-1,-1'))
      await expect(cell(page, 'd1 x')).toHaveValue('7')
    },
  }
  await open(page)
  for (const [name, change] of Object.entries(changes)) {
    const from = await centreOf(page, 'tip-2')
    await touch('touchStart', from)
    await touch('touchMove', shifted(from, -20, 20))
    await expect(button(page, 'Undo')).toBeEnabled()
    await change()
    const changed = await table()
    await touch('touchMove', shifted(from, -60, 60))
    await touch('touchEnd')
    await nextFrames(page)
    expect.soft(await table(), name).toEqual(changed)
    while (await button(page, 'Undo').isEnabled()) await page.keyboard.press('Control+z')
  }
})

test('a drag may begin over a cell that is being typed in, or a search that is running', async ({ page }) => {
  await open(page)
  await cell(page, 'd1 y').fill('0.1')
  const from = await centreOf(page, 'tip-2')
  await drag(page, from, shifted(from, -40, 40))
  expect(apart(await centreOf(page, 'tip-2'), shifted(from, -40, 40))).toBeLessThan(1.5)

  await showTab(page, 'Best set')
  await press(page, 'Pin d2')
  // The search starts while the tip is held, and moves the other vectors.
  const pinned = await centreOf(page, 'tip-2')
  await page.mouse.move(pinned.x, pinned.y)
  await page.mouse.down()
  await button(page, 'Improve this set').dispatchEvent('click')
  await expect(cell(page, 'd1 y')).not.toHaveValue('0.1')
  const before = await cell(page, 'd2 x').inputValue()
  await page.mouse.move(pinned.x - 30, pinned.y + 30)
  await expect(cell(page, 'd2 x')).not.toHaveValue(before)
})
