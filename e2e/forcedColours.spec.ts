import { button, coloursAt, expect, open, press, test } from './support/app'

const brightness = ([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue
const channels = (colour) => colour.match(/\d+/g).map(Number)

/** How much the two places differ in brightness on the screen. Each is just inside the left edge of its element. */
async function difference(page, ...elements) {
  const boxes = await Promise.all(elements.map((element) => element.boundingBox()))
  const spots = boxes.map(({ x, y, height }) => ({ x: x + 3, y: y + height / 2 }))
  const [first, second] = (await coloursAt(page, spots)).map(brightness)
  return Math.abs(first - second)
}

for (const colorScheme of ['light', 'dark']) {
  test(`in ${colorScheme} forced colours the labels can be read, and every choice is marked`, async ({ page }) => {
    await page.emulateMedia({ forcedColors: 'active', colorScheme })
    await open(page, '#tab=algorithm&basis=1,2,4&layers=heat')
    await expect.soft(page.locator('html')).toHaveAttribute('data-theme', colorScheme, { timeout: 1 })
    const [text, halo] = await page
      .locator('.label.math')
      .first()
      .evaluate((label) => [getComputedStyle(label).color, getComputedStyle(label).webkitTextStrokeColor])
    expect.soft(halo).not.toBe(text)
    expect.soft(brightness(channels(text)) > 128).toBe(colorScheme === 'dark')

    await press(page, 'Snap')
    const row = (selected) => page.getByTestId('basis-row').and(page.getByRole('row', { selected })).first()
    const pairs = {
      tab: ['Algorithm', 'Result'].map((name) => page.getByRole('tab', { name })),
      dimension: [button(page, '3D'), button(page, '2D')],
      'pressed button under the pointer': [button(page, 'Snap'), button(page, 'Map')],
      basis: [row(true), row(false)],
      'heat scale': [page.locator('.colour-bar i').first(), page.locator('.colour-bar i').last()],
    }
    for (const [name, pair] of Object.entries(pairs))
      expect.soft(await difference(page, ...pair), name).toBeGreaterThan(50)

    // The p under the ring of line 1.4.
    const letter = await page.locator('.steps .accent .mathnormal').first().boundingBox()
    const across = Array.from({ length: 8 }, (_, k) => ({ x: letter.x + k, y: letter.y + 0.6 * letter.height }))
    const shades = (await coloursAt(page, across)).map(brightness)
    expect.soft(Math.max(...shades) - Math.min(...shades), 'a letter under an accent').toBeGreaterThan(50)

    await page.getByRole('tab', { name: 'Result' }).click()
    await page.getByText('Best known value').click()
    await page.locator('.meter').scrollIntoViewIfNeeded()
    const { x, y, width, height } = await page.locator('.meter').boundingBox()
    const spots = [0.2, 0.9].map((share) => ({ x: x + share * width, y: y + height / 2 }))
    const [filled, empty] = (await coloursAt(page, spots)).map(brightness)
    expect(Math.abs(filled - empty)).toBeGreaterThan(50)
  })
}
