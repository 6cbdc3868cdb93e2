// A seeded random walk through ordinary actions, with the whole page checked after each and in the middle of drags.
// WALK_SEED=7 WALK_LENGTH=1000 takes other and longer walks.
import { seededRandom } from '../src/math/random'
import { expect, open, test } from './support/app'
import { translatePage, translationFaults } from './support/translator'
import { ACTIONS } from './walk/actions'
import { faultsOf, valuesOf } from './walk/checks'

const FIRST_SEED = Number(process.env.WALK_SEED ?? 1)
const LENGTH = Number(process.env.WALK_LENGTH ?? 100)

const DESKTOP = { viewport: { width: 1280, height: 720 } }
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true }
const WALKS = [
  { name: 'a desktop', device: DESKTOP },
  { name: 'a phone', device: PHONE },
  { name: 'a translated desktop', device: DESKTOP, translated: true },
  { name: 'a translated phone', device: PHONE, translated: true },
]

function drawAction(random) {
  const entries = Object.entries(ACTIONS)
  let left = random() * entries.reduce((sum, [, [weight]]) => sum + weight, 0)
  return entries.find(([, [weight]]) => (left -= weight) < 0)
}

/** Waits for the value to be current and right. Returns false if the vectors could not be read, to compare it. */
async function checkValue(page, inDrag) {
  let compared = false
  await expect(async () => {
    const { value, shown, isCurrent, expected } = await valuesOf(page, { inDrag })
    expect(isCurrent).toBe(true)
    compared = expected !== undefined
    if (compared) expect(value).toBeCloseTo(expected, 10)
    // A presenter may be keeping the value back.
    if (shown !== '?') expect(Number(shown.replaceAll('−', '-'))).toBeCloseTo(value, 3)
  }).toPass({ timeout: 20_000, intervals: [20, 50, 100] })
  return compared
}

for (const [index, { name, device, translated }] of WALKS.entries()) {
  test.describe(() => {
    // Without glides, the place of a tip does not depend on the machine's speed.
    test.use({ ...device, reducedMotion: 'reduce' })

    test(`a random walk on ${name} shows nothing raw, failed, cut off or wrong`, async ({ page }) => {
      test.setTimeout(3000 * LENGTH)
      const random = seededRandom(WALKS.length * FIRST_SEED + index)
      const pick = (items) => items[Math.floor(random() * items.length)]
      const done = []
      const errors = []
      let comparisons = 0

      async function check(moment) {
        if (await checkValue(page, moment?.startsWith('while held'))) comparisons++
        const faults = [...errors, ...(await faultsOf(page)), ...(await translationFaults(page))]
        expect(faults, `${moment ?? 'after it'}, at ${page.url()}`).toEqual([])
      }

      // An error that the explorer contains reaches only the console.
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
      await open(page)
      if (translated) await translatePage(page)
      while (done.length < LENGTH) {
        const [action, [, perform]] = drawAction(random)
        await test.step(`${done.length + 1}: ${action}, after ${done.slice(-4).join('; ')}`, async () => {
          const outcome = await perform({ page, random, pick, check })
          if (outcome === false) return
          done.push(`${action} ${outcome ?? ''}`.trim())
          await check()
        })
      }
      expect(comparisons).toBeGreaterThan(LENGTH / 2)
    })
  })
}
