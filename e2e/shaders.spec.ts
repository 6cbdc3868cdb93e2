import { expect, open, test } from './support/app'

// Apple's graphics cards emulate `flat` varyings slowly, and they are reported to hang iPadOS 16.
test('no shader that the page compiles has a flat varying', async ({ page }) => {
  await page.addInitScript(() => {
    const { shaderSource } = WebGL2RenderingContext.prototype
    window.shaders = []
    WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
      window.shaders.push(source)
      shaderSource.call(this, shader, source)
    }
  })
  await open(page, '#layers=heat,voronoi,hull,caps,probe')
  // The surface, the ball, the faces, the arrows, the lines and the marks each have two shaders.
  await expect.poll(() => page.evaluate(() => new Set(window.shaders).size)).toBeGreaterThanOrEqual(12)
  const lines = await page.evaluate(() => window.shaders.flatMap((source) => source.split('\n')))
  expect(lines.filter((line) => /\bflat\b/.test(line.replace(/\/\/.*/, '')))).toEqual([])
})
