// A seeded random walk through ordinary actions, with the whole page checked after each and in the middle of drags.
// WALK_SEED=7 WALK_LENGTH=1000 takes other and longer walks.
import { seededRandom } from '../src/math/random'
import { expect, open, test } from './support/app'
import { translatePage, translationFaults } from './support/translator'
import { ACTIONS } from './walk/actions'
import { expectedValue, faultsOf, shownValue } from './walk/checks'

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

const untilItPasses = (assertion) => expect(assertion).toPass({ timeout: 20_000, intervals: [20, 50, 100] })

/** Returns false if there is no table to compare the value with, as in Present. */
async function checkValue(page) {
  let expected
  await untilItPasses(async () => {
    expected = await expectedValue(page)
    const { value, text } = await shownValue(page)
    if (expected !== undefined) expect(value).toBeCloseTo(expected, 10)
    // A presenter may be keeping the value back, a lesson may leave it out, and with no vector there is none.
    if (!/^[?–]?$/.test(text)) expect(Number(text.replaceAll('−', '-'))).toBeCloseTo(value, 3)
  })
  return expected !== undefined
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
        await untilItPasses(async () => expect(await shownValue(page)).toMatchObject({ isCurrent: true }))
        const faults = [...errors, ...(await faultsOf(page)), ...(await translationFaults(page))]
        expect(faults, `${moment ?? 'after it'}, at ${page.url()}`).toEqual([])
        if (await checkValue(page)) comparisons++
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
      expect(comparisons).toBeGreaterThan(LENGTH / 4)
    })
  })
}
