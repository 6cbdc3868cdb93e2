import {
  apart,
  button,
  centreOf,
  coloursAt,
  D35,
  drag,
  expect,
  expectMeasure,
  expectRightMeasure,
  isCapTint,
  keyOf,
  measure,
  open,
  press,
  test,
  vectorsInAddress,
} from './support/app'

const D35_LINK = '#v=1,0,0;0,1,0;0,0,1;-0.8,0,-0.6;0,-0.9,-sqrt(0.19)'
const FROM_ABOVE = 'camera=-90,90,1'

/** Where a point of the plane z = 0 is on the screen, given that d₁ = (1, 0, 0) and the view is from above. */
async function plane(page) {
  const middle = await centreOf(page, 'scene')
  const first = await centreOf(page, 'tip-1')
  const radius = first.x - middle.x
  return (x, y) => ({ x: middle.x + radius * x, y: middle.y - radius * y })
}

test('opens on the paper’s example', async ({ page }) => {
  await open(page)
  await expectMeasure(page, D35)
  await expect(page.getByTestId('cosine-measure')).toHaveText('0.3015')
  await expect(page.getByText('Intermediate positive basis', { exact: true })).toBeVisible()
  await expect(page.getByTestId('active')).toHaveText(/d1, d2, d4/)
  await expect(page.getByText('72.45°').first()).toBeVisible()
})

for (const [side, tip] of [
  ['near', 'tip-1'],
  ['far', 'tip-2'],
]) {
  test(`a tip on the ${side} side stays under the pointer, turns no camera and is one undo step`, async ({ page }) => {
    await open(page)
    const from = await centreOf(page, tip)
    const other = await centreOf(page, 'tip-4')
    const middle = await centreOf(page, 'scene')
    const to = { x: (from.x + middle.x) / 2 - 30, y: (from.y + middle.y) / 2 + 20 }
    await drag(page, from, to)
    expect(apart(await centreOf(page, tip), to)).toBeLessThan(1.5)
    expect(await centreOf(page, 'tip-4')).toEqual(other)
    await expectRightMeasure(page)
    const dragged = await measure(page)
    expect(Math.abs(dragged - D35)).toBeGreaterThan(1e-3)
    await press(page, 'Undo')
    await expectMeasure(page, D35)
    await expect(button(page, 'Undo')).toBeDisabled()
    await page.keyboard.press('Control+y')
    await expectMeasure(page, dragged)
  })
}

test('a tip slides along the outline and comes back on the other side', async ({ page }) => {
  await open(page, `#v=1,0,0;0,0,1;-1,1,-1;-1,-1,-1&${FROM_ABOVE}`)
  const at = await plane(page)
  await drag(page, at(0, 0), at(0, 1.12), at(0, 0.6))
  await expect.poll(() => vectorsInAddress(page)[1][2]).toBeCloseTo(-0.8, 2)
  await expectRightMeasure(page)
})

test('Escape takes back a drag', async ({ page }) => {
  await open(page)
  const { x, y } = await centreOf(page, 'tip-2')
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x - 80, y + 80, { steps: 3 })
  expect(await measure(page)).not.toBeCloseTo(D35, 3)
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await expectMeasure(page, D35)
})

test('Escape takes back a drag of the probe', async ({ page }) => {
  await open(page, '#layers=probe')
  const from = await centreOf(page, 'probe')
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  await page.mouse.move(from.x - 50, from.y + 50, { steps: 3 })
  expect(await centreOf(page, 'probe')).not.toEqual(from)
  await page.keyboard.press('Escape')
  await page.mouse.move(from.x - 70, from.y + 50)
  await page.mouse.up()
  expect(await centreOf(page, 'probe')).toEqual(from)
})

test('the cap is drawn where it is', async ({ page }) => {
  // Four vectors at 60° from the pole, so the cap's rim has radius sin 60° when seen from above.
  await open(page, '#v=sqrt(3),0,1;0,sqrt(3),1;-sqrt(3),0,1;0,-sqrt(3),1;1,1,-1;1,-1,-1;-1,1,-1;-1,-1,-1&camera=0,90,1')
  await expectMeasure(page, 0.5)
  const middle = await centreOf(page, 'scene')
  const rim = apart(await centreOf(page, 'tip-1'), middle)
  const spots = [0.5, 0.96, 1.05].map((share) => ({
    x: middle.x + 0.92 * share * rim,
    y: middle.y - 0.39 * share * rim,
  }))
  await expect.poll(async () => (await coloursAt(page, spots)).map(isCapTint)).toEqual([true, true, false])
})

test('a misleading camera is owned up to, and Face u* and Reset view clear the cap', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await open(page, `${D35_LINK}&camera=77,-38,1`)
  const tintBeside = async (tip) => {
    const { x, y } = await centreOf(page, tip)
    return (
      await coloursAt(
        page,
        [-12, 12].flatMap((dx) => [-12, 12].map((dy) => ({ x: x + dx, y: y + dy }))),
      )
    ).some(isCapTint)
  }
  await expect(page.getByText('is behind the cap')).toBeVisible()
  await expect.poll(() => tintBeside('tip-5')).toBe(true)
  for (const name of ['Face u*', 'Reset view']) {
    await press(page, name)
    await expect(page.getByText('is behind the cap')).toBeHidden()
    await expect.poll(() => tintBeside('tip-5')).toBe(false)
  }
  await expect.poll(() => keyOf(page, 'camera')).toBeUndefined()
})

test('the map swaps with the sphere, and its tips drag about a centre that holds still', async ({ page }) => {
  await open(page)
  await press(page, 'Layers')
  await page.getByLabel('Corner map').check()
  await page.keyboard.press('Escape')
  await press(page, 'Enlarge the map')
  await expect.poll(() => keyOf(page, 'view')).toBe('map')
  const middle = await centreOf(page, 'map-cap')
  const { width } = await page.getByTestId('map-cap').boundingBox()
  for (const tip of [1, 2, 4]) expect(apart(await centreOf(page, `map-tip-${tip}`), middle)).toBeCloseTo(width / 2, 0)
  const spots = [0.9, 1.1].map((share) => ({ x: middle.x, y: middle.y - (share * width) / 2 }))
  await expect.poll(async () => (await coloursAt(page, spots)).map(isCapTint)).toEqual([true, false])

  const from = await centreOf(page, 'map-tip-3')
  const bystander = await centreOf(page, 'map-tip-2')
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  await page.mouse.move(middle.x, middle.y, { steps: 4 })
  await expect.poll(() => measure(page)).toBeLessThan(0)
  expect(apart(await centreOf(page, 'map-tip-3'), middle)).toBeLessThan(1.5)
  expect(await centreOf(page, 'map-tip-2')).toEqual(bystander)
  await page.mouse.up()
  await expect.poll(async () => apart(await centreOf(page, 'map-cap'), middle)).toBeLessThan(0.1)
  await expectRightMeasure(page)

  const before = vectorsInAddress(page)[2]
  await page.keyboard.press('ArrowLeft')
  const turned = () => Math.acos(vectorsInAddress(page)[2].reduce((sum, x, k) => sum + x * before[k], 0))
  await expect.poll(turned).toBeGreaterThan(0.005)
  await page.keyboard.press('m')
  await expect(page.getByTestId('tip-3')).toBeFocused()
})

test('in 2D the sector follows the drag, and the picture says when the set stops spanning', async ({ page }) => {
  await open(page, '#v=1,0;0,1;-1,-0.5')
  const at = await plane(page)
  const tinted = async () => (await coloursAt(page, [at(0.5, -0.5), at(-0.7, -0.1), at(0.5, 0.5)])).map(isCapTint)
  await expect.poll(tinted).toEqual([true, false, false])
  await drag(page, await centreOf(page, 'tip-3'), at(-0.8, 0.6))
  await expectRightMeasure(page)
  expect(await measure(page)).toBeLessThan(0)
  await expect.poll(tinted).toEqual([true, true, false])
  await expect(page.getByText('Does not positively span', { exact: true })).toBeVisible()
  await expect(page.getByText(/no vector on .* of the dashed line/)).toBeVisible()
})

test('dragging elsewhere orbits and the wheel zooms, leaving the set alone', async ({ page }) => {
  await open(page)
  const middle = await centreOf(page, 'scene')
  const before = await centreOf(page, 'tip-1')
  await drag(page, { x: middle.x - 230, y: middle.y + 230 }, { x: middle.x - 130, y: middle.y + 200 })
  const turned = await centreOf(page, 'tip-1')
  expect(apart(before, turned)).toBeGreaterThan(20)
  await page.mouse.wheel(0, -120)
  await expect
    .poll(async () => apart(await centreOf(page, 'tip-1'), middle))
    .toBeGreaterThan(1.1 * apart(turned, middle))
  await expect(button(page, 'Undo')).toBeDisabled()
})

test('snapping to an opposite makes a maximal basis by hand', async ({ page }) => {
  await open(page, `#v=1,0,0;0,1,0;0.3,0.2,-0.9;-1,0,0;0,-1,0;0.4,0.3,0.8&${FROM_ABOVE}`)
  await press(page, 'Snap')
  await drag(page, await centreOf(page, 'tip-6'), (await plane(page))(-0.29, -0.19))
  await expect(page.getByText('Maximal positive basis', { exact: true })).toBeVisible()
  await expect.poll(() => vectorsInAddress(page)[5]).toEqual([-0.3, -0.2, 0.9])
})

test('caps that tie can be stepped through', async ({ page }) => {
  await open(page, '#v=1,0;0,1;-1,0;0,-1')
  const seen = new Set()
  for (let step = 0; step < 5; step++) {
    seen.add(await page.getByTestId('active').textContent())
    await press(page, 'Next cap')
  }
  expect(seen.size).toBe(4)
})

test('a set in R⁴ gets the map, with the active vectors on one rim', async ({ page }) => {
  await open(page, '#v=1,0,0,0;0,1,0,0;0,0,1,0;0,0,0,1;-1,-1,-1,-1')
  await expectMeasure(page, 1 / Math.sqrt(28))
  const middle = await centreOf(page, 'scene')
  const radii = await Promise.all([1, 2, 3, 4, 5].map(async (i) => apart(await centreOf(page, `tip-${i}`), middle)))
  const [rim, , , last, outer] = radii.sort((a, b) => a - b)
  expect(last - rim).toBeLessThan(0.5)
  expect(outer / rim).toBeCloseTo(Math.acos(-5 / Math.sqrt(28)) / Math.acos(1 / Math.sqrt(28)), 2)
  await page.getByText('Method', { exact: true }).click()
  await expect(page.getByText(/every basis among the 5 subsets of 4 vectors/)).toBeVisible()
})
