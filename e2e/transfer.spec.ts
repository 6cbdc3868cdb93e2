import { matFile } from '../src/formats/read/testing/binaryFiles'
import { button, cell, D35, expect, expectMeasure, exported, open, press, test, type } from './support/app'

const summary = (page) => page.getByTestId('import-summary')

async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
  await page.keyboard.press('Control+v')
}

async function pick(page, name, buffer) {
  await press(page, 'Import')
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer })
}

test('a MATLAB matrix pasted anywhere is previewed, then replaces the set with its expressions', async ({ page }) => {
  await open(page, '#v=1,0;0,1;-1,-1')
  await cell(page, 'd1 x').click()
  await paste(page, 'D = [1 0 0 -0.8 0; 0 1 0 0 -0.9; 0 0 1 -0.6 -sqrt(0.19)];')
  await expect(summary(page)).toHaveText('5 vectors in R3')
  await expectMeasure(page, Math.cos((3 * Math.PI) / 8))
  await press(page, 'Replace the set')
  await expectMeasure(page, D35)
  await expect(cell(page, 'd5 z')).toHaveValue('-sqrt(0.19)')
})

test('a square matrix must be settled, and an unreadable cell is named', async ({ page }) => {
  await open(page)
  await paste(page, '1 1\n0 1')
  await expect(page.getByText(/matrix is square/)).toBeVisible()
  await expect(button(page, 'Replace the set')).toBeDisabled()
  await page.getByRole('radio', { name: 'columns' }).check()
  await expect(summary(page)).toHaveText('2 vectors in R2')
  await page.getByLabel('Text to import').fill('1,0\n0,1\n-1,<i>oops\n0,-1')
  await expect(page.getByRole('alert')).toContainText(/line 3.*<i>oops/i)
  await press(page, 'Cancel')
  await expectMeasure(page, D35)
})

test('of two dropped files, the user chooses one', async ({ page }) => {
  await open(page)
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    transfer.items.add(new File(['1,0\n0,1\n-1,-1'], 'three.csv'))
    transfer.items.add(new File(['1,0\n0,1\n-1,0\n0,-1'], 'four.csv'))
    return transfer
  })
  await page.getByTestId('scene').dispatchEvent('drop', { dataTransfer })
  await expect(page.getByText('There are 2 files')).toBeVisible()
  await expect(summary(page)).toHaveText('3 vectors in R2')
  await page.getByLabel('File to import').selectOption('four.csv')
  await expect(summary(page)).toHaveText('4 vectors in R2')
  await press(page, 'Replace the set')
  await expectMeasure(page, Math.SQRT1_2)
})

test('text that is dragged out of a cell opens no import', async ({ page }) => {
  await open(page, '#v=0.123456,0.5;0,1;-1,-1')
  // Once its code is loaded, the dialog would open at once.
  await press(page, 'Import')
  await press(page, 'Cancel')
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    transfer.setData('text/plain', '0.123456')
    return transfer
  })
  await cell(page, 'd1 x').dispatchEvent('dragstart', { dataTransfer })
  await page.getByTestId('scene').dispatchEvent('drop', { dataTransfer })
  await press(page, 'Add')
  await expect(cell(page, 'd4 x')).toBeVisible()
  await expect(page.getByRole('dialog')).toHaveCount(0)
})

test('a pasted link brings its camera, its layers and its pins', async ({ page, baseURL }) => {
  await open(page, '#v=1,0;0,1;-1,-1')
  const link = 'v=1,0,0;0,1,0;0,0,1;-1,-1,-1&pin=2&camera=10,20,1.5&layers=hull'
  await paste(page, `${baseURL}#${link}`)
  await press(page, 'Replace the set')
  await expect(page).toHaveURL(`./#${link}`)
})

test('a dropped UTF-16 file can lose its column of weights', async ({ page }) => {
  await open(page)
  const bytes = [
    ...Buffer.from('\ufeffx;y;weight\r\n1;0;0,5\r\n0;0;0\r\n0;1;0,5\r\n-1;0;0,5\r\n0;-1;0,5\r\n', 'utf16le'),
  ]
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([new Uint8Array(content)], 'rule.csv'))
    return transfer
  }, bytes)
  await page.getByTestId('scene').dispatchEvent('drop', { dataTransfer })
  await page.getByLabel('Use column 3').uncheck()
  await expect(summary(page)).toHaveText('4 vectors in R2')
  await expect(page.getByRole('list', { name: 'Notes' })).toContainText(/zero/i)
  await press(page, 'Replace the set')
  await expectMeasure(page, Math.SQRT1_2)
})

test('each doubt about an import is a one-click choice, and binary files load their reader', async ({ page }) => {
  await open(page)
  await paste(page, '0 90\n0 -90\n0 0\n90 0\n180 0\n-90 0')
  await expect(summary(page)).toHaveText('5 vectors in R2')
  await press(page, 'Read them as azimuth and elevation')
  await expect(summary(page)).toHaveText('6 vectors in R3')
  await press(page, 'Take back my choice')
  await expect(summary(page)).toHaveText('5 vectors in R2')

  await page.getByLabel('Text to import').fill('x,y,z,weight\n1,0,0,1\n0,1,0,1\n0,0,1,1')
  await expect(summary(page)).toHaveText('3 vectors in R3')
  await page.getByLabel('Use column 4').check()
  await expect(summary(page)).toHaveText('3 vectors in R4')
  await press(page, 'Leave out column 4')
  await expect(summary(page)).toHaveText('3 vectors in R3')

  // prettier-ignore
  const buffer = matFile({ A: [[1, 2], [3, 4], [5, 6]], D: [[1, 0, -1, 0], [0, 1, 0, -1]] }, { packed: true })
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles({ name: 'sets.mat', mimeType: '', buffer })
  await expect(page.getByRole('alert')).toContainText('several matrices')
  await expect(button(page, 'Replace the set')).toBeDisabled()
  await press(page, 'Read “D”')
  await expect(summary(page)).toHaveText('4 vectors in R2')
  await press(page, 'Replace the set')
  await expectMeasure(page, Math.SQRT1_2)
})

test('the set and the saved document read back', async ({ page }) => {
  await open(page, '#v=1,0,0;0,1,0;0,0,1;-1/3,-1/3,-1/3;1,1,1&off=5&layers=hull')
  const value = 1 / Math.sqrt(9 + 4 * Math.sqrt(3))
  for (const label of ['vectors.csv', 'vectors.json', 'vectors.m', 'vectors.py', 'vectors.tex', 'Save as a file']) {
    const file = await exported(page, label)
    await type(page, 'd1 x', '-1')
    await pick(page, 'back', file)
    await press(page, 'Replace the set')
    await expectMeasure(page, value)
    if (label !== 'Save as a file') await press(page, 'Undo').then(() => press(page, 'Undo'))
  }
  await expect(cell(page, 'd4 x')).toHaveValue('-1/3')
  await expect(page.getByRole('switch', { name: 'Use d5' })).not.toBeChecked()
})

test('the result, the table of bases and the figure are exported', async ({ page }) => {
  await open(page)
  expect(JSON.parse(await exported(page, 'result.json'))).toMatchObject({
    value: expect.closeTo(D35, 14),
    exact: true,
    cosineVectors: [{ active: [0, 1, 3] }],
  })
  expect(String(await exported(page, 'bases.csv'))).toMatch(/0\.2037\d+.*0\.4115\d+/)
  expect(String(await exported(page, 'bases.tex'))).toContain('0.2038')
  expect(String(await exported(page, 'TikZ'))).toContain('\\begin{tikzpicture}')
  const svg = String(await exported(page, 'SVG'))
  expect(svg.match(/<text/g).length).toBeGreaterThanOrEqual(6)
  expect(svg).not.toContain('<image')
  const words = (figure) => figure.replace(/<.*?>/g, '').replaceAll('&#160;', ' ')
  expect(words(svg)).toMatch(/cm = 0\.3015.*active.*cosine vector/s)
  await press(page, 'Export')
  for (const name of ['with the legend', 'with the value']) await page.getByRole('checkbox', { name }).uncheck()
  await page.keyboard.press('Escape')
  expect(words(String(await exported(page, 'SVG')))).not.toMatch(/cm|active/)
  const png = await exported(page, 'PNG')
  expect(Math.max(png.readUInt32BE(16), png.readUInt32BE(20))).toBe(3000)
  expect(png.length).toBeGreaterThan(100_000)
})
