import AxeBuilder from '@axe-core/playwright'
import {
  button,
  choose,
  D35,
  expect,
  expectMeasure,
  expectRightMeasure,
  linkTo,
  open,
  press,
  showTab,
  test,
  type,
  vectorsInAddress,
} from './support/app'
import { spiral } from './support/reference'

async function expectAccessible(page, where) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    // Under an open menu, axe takes the halo of a picture's label for its colour.
    .exclude('.labels')
    .options({ resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze()
  expect
    .soft(
      violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
      where,
    )
    .toEqual([])
}

for (const theme of ['light', 'dark']) {
  test(`axe finds nothing on any tab, menu or dialog in the ${theme} theme`, async ({ page }) => {
    await open(page, '#layers=heat,caps,probe')
    if (theme === 'dark') await press(page, 'Dark theme')
    await type(page, 'd1 y', 'oops')
    await expectAccessible(page, 'result')
    const visits = {
      algorithm: () => showTab(page, 'Algorithm').then(() => press(page, /Abridged/)),
      search: () => showTab(page, 'Best set').then(() => button(page, 'Find the best').waitFor()),
      direct: () => showTab(page, 'Direct search').then(() => press(page, 'Step')),
      lessons: () => showTab(page, 'Lessons').then(() => page.getByTestId('lesson').first().waitFor()),
      lesson: () =>
        page
          .getByTestId('lesson')
          .filter({ hasText: 'and the shortcut' })
          .click()
          .then(() => page.getByRole('grid').waitFor()),
      examples: () => press(page, 'Examples'),
      export: () => press(page, 'Export'),
      layers: () => press(page, 'Layers'),
      share: () => press(page, 'Share').then(() => page.getByRole('dialog').waitFor()),
      help: () => page.keyboard.press('?').then(() => page.getByRole('dialog').waitFor()),
      definition: () =>
        page
          .getByRole('link', { name: 'Cosine measure', exact: true })
          .click()
          .then(() => page.getByRole('dialog').waitFor()),
      recent: () => choose(page, 'Examples', 'Recent').then(() => page.getByRole('dialog').waitFor()),
      import: async () => {
        await press(page, 'Import')
        await page.getByLabel('Text to import').fill('x,y,weight\n1,0,1\n0,1,1\n-1,0,1\n0,-1,1')
        await page.getByLabel('Use column 3').uncheck()
      },
      editor: async () => {
        await press(page, 'Leave the lesson')
        await press(page, 'Edit a copy: The cosine measure')
        await button(page, 'Record the answer').waitFor()
      },
      present: () => press(page, 'Present'),
    }
    for (const [where, visit] of Object.entries(visits)) {
      await visit()
      await expectAccessible(page, where)
      await page.keyboard.press('Escape')
    }
  })
}

test('arrow keys move the focused tip in three sizes of step, and the result is announced', async ({ page }) => {
  await open(page, '#v=1,0;0,1;-1,-1')
  await page.getByTestId('scene').focus()
  await page.keyboard.press('Tab')
  await expect(page.getByTestId('tip-1')).toBeFocused()
  for (const key of ['Shift+ArrowUp', 'ArrowUp', 'Alt+ArrowDown']) await page.keyboard.press(key)
  await expect.poll(() => (Math.asin(vectorsInAddress(page)[0][1]) * 180) / Math.PI).toBeCloseTo(16.9, 9)
  await expectRightMeasure(page)
  await expect(page.getByTestId('announcement')).toHaveText('Cosine measure 0.2428. Minimal positive basis.')
  await expect(page.getByTestId('scene')).toHaveAccessibleDescription(/3 vectors on the unit circle.*d1, d3 on its rim/)
})

test('a large set costs few Tabs, and the bracket keys reach every tip', async ({ page }) => {
  await open(page, linkTo(spiral(60)))
  await page.getByTestId('scene').focus()
  await page.keyboard.press('Tab')
  await page.keyboard.press('[')
  await expect(page.getByTestId('tip-60')).toBeFocused()
  let tabs = 0
  while (!(await page.getByRole('tab', { name: 'Result' }).evaluate((tab) => tab === document.activeElement))) {
    await page.keyboard.press('Tab')
    expect(++tabs).toBeLessThan(20)
  }
})

test('with reduced motion the camera goes straight to its place', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await open(page)
  const places = await button(page, 'Face u*').evaluate(async (face) => {
    const tip = document.querySelector('[data-testid=tip-1]')
    const seen = new Set([tip.style.translate])
    face.click()
    for (let frame = 0; frame < 10; frame++)
      seen.add(await new Promise(requestAnimationFrame).then(() => tip.style.translate))
    return seen.size
  })
  expect(places).toBe(2)
})

test('Present shows the scene and the result, and a clicker steps the algorithm', async ({ page }) => {
  await open(page)
  await press(page, 'Present')
  await expect(button(page, 'Import')).toHaveCount(0)
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true)
  await page.keyboard.press('PageDown')
  await expect(button(page, 'Play')).toBeEnabled()
  await page.keyboard.press('PageDown')
  await expect(page.locator('[aria-current=step]')).toContainText('1.1')
  await press(page, 'Stop presenting')
  await expectMeasure(page, D35)
  await expect(button(page, 'Examples')).toBeVisible()
})

test('the focus stays nearby when its control goes or is disabled', async ({ page }) => {
  await open(page)
  await button(page, 'Delete d5').press('Enter')
  await expect(page.locator('.editor :focus')).toHaveCount(1)
  await button(page, 'Undo').press('Enter')
  await expect(button(page, 'Redo')).toBeFocused()
})
