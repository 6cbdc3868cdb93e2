import { withSiteInBrowser } from './serveSite.mjs'

const SHOTS = {
  explorer: { hash: '', height: 800 },
  algorithm: { hash: '#tab=algorithm', height: 900, press: /Abridged/ },
  map: { hash: '#view=map&layers=voronoi', height: 800 },
  span: { hash: '#v=1,0,0;0,1,0;0,0,1&layers=span', height: 800 },
  layers: { hash: '#layers=heat,voronoi', height: 800, press: 'Dark theme' },
}

await withSiteInBrowser(async (browser, address) => {
  for (const [name, { hash, height, press }] of Object.entries(SHOTS)) {
    const page = await browser.newPage({ viewport: { width: 1400, height } })
    await page.goto(address + hash)
    await page.locator('.renderer :is(canvas, svg)').first().waitFor()
    if (press) await page.getByRole('button', { name: press }).click()
    await page.mouse.move(0, 0)
    await page.waitForTimeout(2000)
    await page.screenshot({ path: `docs/images/${name}.png` })
    await page.close()
  }
})
