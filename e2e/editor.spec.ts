import {
  button,
  cell,
  centreOf,
  choose,
  D35,
  expect,
  expectMeasure,
  expectRightMeasure,
  keyOf,
  open,
  press,
  test,
  type,
  vectorsInAddress,
} from './support/app'

test('cells take expressions and keep what was typed', async ({ page }) => {
  await open(page, '#v=1,0;0,1;-1,-1')
  for (const [name, text] of Object.entries({
    'd2 x': 'cos(2pi/3)',
    'd2 y': 'sqrt(3)/2',
    'd3 x': '-1/2',
    'd3 y': '-√3/2',
  })) {
    await type(page, name, text)
  }
  await expectMeasure(page, 0.5)
  await expect(cell(page, 'd2 x')).toHaveValue('cos(2pi/3)')
})

test('a bad cell or a zero vector is named in place, and the last good set stays', async ({ page }) => {
  await open(page)
  await type(page, 'd4 y', '<b>oops</b>')
  await expect(page.getByRole('alert')).toContainText('y:')
  await expect(cell(page, 'd4 y')).toHaveValue('<b>oops</b>')
  await cell(page, 'd4 y').press('Escape')
  await type(page, 'd1 x', '0')
  await expect(page.getByRole('alert')).toContainText('zero vector')
  await expectMeasure(page, D35)
  await type(page, 'd1 z', '2')
  await expect.poll(() => vectorsInAddress(page)?.[0]).toEqual([0, 0, 2])
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('the tools change the set as they say', async ({ page }) => {
  await open(page, '#v=2,0,0;0,2,0;0,0,2')
  await expectMeasure(page, -1 / Math.sqrt(3))
  await choose(page, 'Tools', 'Normalise all')
  await choose(page, 'Tools', 'Add the negative sum')
  await expect.poll(() => keyOf(page, 'v')).toBe('1,0,0;0,1,0;0,0,1;-1,-1,-1')
  await expect(page.getByText('Minimal positive basis', { exact: true })).toBeVisible()
  await press(page, 'Delete d4')
  await choose(page, 'Tools', 'Add all negatives')
  await expectMeasure(page, 1 / Math.sqrt(3))
  await choose(page, 'Tools', 'Add u*')
  await expect(page.getByText(/not positively independent: any one of d\d, d\d, d\d, d7 can be removed/)).toBeVisible()
  await press(page, 'Add')
  await expect.poll(() => vectorsInAddress(page).length).toBe(8)
  await expectRightMeasure(page)
})

test('a vector that is switched off is left out, and the others keep their numbers', async ({ page }) => {
  await open(page, '#v=1,0;1,1;0,1;-1,0;0,-1')
  await page.getByRole('switch', { name: 'Use d1' }).click()
  await expectMeasure(page, Math.cos((3 * Math.PI) / 8))
  await expect(page.getByTestId('active')).toHaveText(/d2, d5/)
  await expect(page.getByTestId('tip-1')).toHaveCount(0)
  for (const name of ['d2', 'd3', 'd4', 'd5']) await page.getByRole('switch', { name }).click()
  await expect(page.getByText('No vector is switched on.')).toBeVisible()
  await expect(page.getByTestId('cosine-measure')).not.toHaveAttribute('data-value')
})

test('going to 2D and back loses nothing, even across a reload', async ({ page }) => {
  await open(page)
  await press(page, '2D')
  await expectMeasure(page, Math.SQRT1_2)
  await expect(page.getByText(/Zero in 2D/)).toBeVisible()
  await page.reload()
  await press(page, '3D')
  await expectMeasure(page, D35)
  await expect(cell(page, 'd5 z')).toHaveValue('-sqrt(0.19)')
  await type(page, 'Any dimension', '5')
  await expectMeasure(page, 0)
  await expect(button(page, '3D')).toHaveAttribute('aria-pressed', 'false')
})

test('a row and its arrow light each other', async ({ page }) => {
  await open(page)
  const scene = () => page.getByTestId('scene').screenshot()
  const { x, y } = await centreOf(page, 'tip-4')
  await page.mouse.move(x, y)
  await expect(page.locator('[data-lit=true]')).toHaveAttribute('data-row', '3')
  const lit = await scene()
  await page.mouse.move(0, 0)
  await expect.poll(async () => lit.equals(await scene())).toBe(false)
  await cell(page, 'd4 x').hover()
  await expect.poll(async () => lit.equals(await scene())).toBe(true)
})

test('a cell waits for an input method to finish, and shows a number of any size whole', async ({ page }) => {
  await open(page, '#v=1,-1.2345e-100,-123456.789;0,1,0;0,0,1;-1,-1,-1')
  const field = cell(page, 'd1 x')
  await field.fill('１２３４．５６７８９')
  await field.dispatchEvent('keydown', { key: 'Enter', isComposing: true })
  await expect(field).toHaveAttribute('data-draft', 'true')
  await field.press('Enter')
  await field.blur()
  await expect(field).toHaveValue('1234.5…')
  const clipped = (fields) => fields.filter((input) => input.scrollWidth > input.clientWidth).map(({ value }) => value)
  expect(await page.getByRole('table', { name: 'Coordinates' }).getByRole('textbox').evaluateAll(clipped)).toEqual([])
})

test('the dimension may be typed in full-width digits', async ({ page }) => {
  await open(page)
  await type(page, 'Any dimension', '４')
  await expect(cell(page, 'Any dimension')).toHaveValue('4D')
})

test('a row’s messages move nothing and take no click, and a refused entry goes with its set', async ({ page }) => {
  await open(page, '#v=1,0,0;0,1,0;0,0,1;-1,-1,-1')
  const rowsPlace = () => cell(page, 'd4 x').boundingBox()
  const place = await rowsPlace()
  await cell(page, 'd2 x').fill('sqrt(')
  await cell(page, 'd2 x').blur()
  await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 })
  expect(await rowsPlace()).toEqual(place)
  // The message lies over this cell.
  await cell(page, 'd1 y').click()
  await expect(cell(page, 'd2 x')).toHaveAccessibleDescription(/The previous d2 stays/)
  await choose(page, 'Examples', 'Coordinate')
  await expect(cell(page, 'd2 x')).toHaveValue('0')
  await expect(page.getByRole('alert')).toHaveCount(0)

  await press(page, '2D')
  await expect(page.getByText(/Zero in 2D/).first()).toBeVisible()
  expect((await rowsPlace()).y).toBe(place.y)
})

test('a double click or a held Enter deletes one vector', async ({ page }) => {
  await open(page, '#v=1,1;2,1;3,1;4,1;5,1;6,1')
  await button(page, 'Delete d1').dblclick()
  await expect(cell(page, 'd1 x')).toHaveValue('2')
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Enter')
  await page.keyboard.up('Enter')
  await expect(cell(page, 'd1 x')).toHaveValue('3')
  await page.keyboard.press('Enter')
  await press(page, 'Delete d1')
  await expect(cell(page, 'd1 x')).toHaveValue('5')
})
