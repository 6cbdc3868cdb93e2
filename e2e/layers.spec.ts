import { examplesFor } from '../src/content/examples'
import * as LAYERS from '../src/features/layers/list'
import {
  apart,
  centreOf,
  choose,
  coloursAt,
  drag,
  expect,
  expectRightMeasure,
  keyOf,
  open,
  press,
  settled,
  test,
} from './support/app'

const ALL_LAYERS = Object.keys(LAYERS).join(',')

test('every example opens with every layer', async ({ page }) => {
  const shaderErrors = []
  page.on('console', (message) => message.type() === 'error' && shaderErrors.push(message.text()))
  await open(page, `#layers=${ALL_LAYERS}`)
  for (const [index, example] of examplesFor(3).entries()) {
    const vectors = example.cells()
    // The menu depends on the dimension of the set on show.
    await press(page, '3D')
    await press(page, 'Examples')
    await page.getByTestId('example').nth(index).click()
    await expect(page.getByRole('heading', { name: /^Vectors/ })).toContainText(
      `${vectors.length.toLocaleString('en')} in R${vectors[0].length}`,
    )
    await settled(page)
    await expect(page.getByTestId('cosine-measure')).toHaveAttribute('data-exact', 'true')
    await expect(page.getByText('This example')).toBeVisible()
    await expect(page.getByTestId('probe-reading')).toHaveCount(vectors[0].length <= 3 ? 1 : 0)
    if (vectors[0].length <= 3 && vectors.length <= 20) await expectRightMeasure(page)
  }
  await expect(page.getByRole('alert')).toHaveCount(0)
  expect(shaderErrors).toEqual([])
})

test('each layer draws something, in 2D and 3D', async ({ page }) => {
  for (const vectors of ['1,0;0,1;-1,-1', '1,0,0;0,1,0;1,0,0;-1,-1,0']) {
    await open(page, `#v=${vectors}`)
    await press(page, 'Layers')
    const { x, y, width, height } = await page.getByTestId('scene').boundingBox()
    const scene = () => page.screenshot({ clip: { x, y, width, height: height / 2 } })
    for (const { title } of Object.values(LAYERS)) {
      const before = await scene()
      await page.getByRole('checkbox', { name: title }).check()
      await expect.poll(async () => before.equals(await scene()), title).toBe(false)
    }
    await page.keyboard.press('Escape')
  }
})

test('the covering caps leave u* bare until the radius is θ', async ({ page }) => {
  // Seen from u* = (1, 1, 1)/√3, a little to the side of its marker.
  await open(page, '#v=1,0,0;0,1,0;0,0,1;-1,0,0;0,-1,0;0,0,-1&camera=45,35.264,1&layers=caps&radius=45')
  const middle = await centreOf(page, 'scene')
  const radius = apart(await centreOf(page, 'tip-3'), middle) / Math.sqrt(2 / 3)
  const brightness = async () =>
    (await coloursAt(page, [{ x: middle.x + 0.1 * radius, y: middle.y - 0.02 * radius }]))[0][0]
  await expect(page.getByText('leaves gaps')).toBeVisible()
  await expect.poll(brightness).toBeGreaterThan(240)
  await press(page, 'θ')
  await expect(page.getByText('54.74° leaves no gap')).toBeVisible()
  await expect.poll(brightness).toBeLessThan(220)
})

test('the probe is dragged, and reads its best vector', async ({ page }) => {
  await open(page, '#v=1,0;0,1;-1,-1&layers=probe,heat')
  await expect(page.getByRole('img', { name: /Graph of h/ })).toBeVisible()
  const middle = await centreOf(page, 'scene')
  await drag(page, await centreOf(page, 'probe'), { x: middle.x + 160, y: middle.y - 120 })
  await expect(page.getByTestId('probe-reading')).toContainText(
    /2 vectors are descent directions.* is d1, with cosine 0\.(80|79)\d\d, which is at least cm = 0\.3827/,
  )
  await expect.poll(() => keyOf(page, 'probe')).toBeDefined()
})

test('a long table leaves room for a layer’s card', async ({ page }) => {
  await open(page, '#layers=hull')
  await choose(page, 'Examples', '5,000 random')
  await expect(page.locator('.layer-card')).toBeInViewport({ ratio: 0.99 })
})
