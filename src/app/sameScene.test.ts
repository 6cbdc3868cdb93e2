// A link, a frame, a saved file, a reload and Undo all give back the scene that was on screen.
import { describe, expect, test } from 'vitest'
import { writeDocument } from '../document/codec/file'
import { viewKeys, writeLink } from '../document/codec/link'
import { withDimension, withoutVector, withSwitch, withVectors } from '../document/setEdits'
import { addNegatives, addRandom } from '../document/setTools'
import { setFromVectors } from '../document/vectorSet'
import { chooseSingular, stepRun } from '../features/algorithm/playback'
import { basesOf, singularRowsAt } from '../features/algorithm/table'
import { stepPolls } from '../features/direct/logic/playback'
import { runOf } from '../features/direct/logic/run'
import { randomUnitVector, seededRandom } from '../math/random'
import { cameraOf, currentProjection } from '../state/camera'
import { startExplorer } from '../state/createExplorer'
import { edit, editWith, redo, undo } from '../state/edits'
import { setPage } from '../state/page'
import { currentPicture } from '../state/picture'
import { toggleAnswer } from '../state/reveal'
import { sharedScene } from '../state/savedView'
import { openExample, openSet } from '../state/scenes'
import {
  openTab,
  setView,
  swapPictures,
  toggleChosenVector,
  toggleKeepsBasis,
  toggleLayer,
  toggleSnapping,
} from '../state/view'
import { EXAMPLES, testBrowser, VIEW_FORMAT } from '../testing/explorers'
import { idle, SavingTab } from '../testing/tabs'

/** A tab whose pages solve and draw too. */
class RunningTab extends SavingTab {
  async load() {
    await super.load()
    setPage(this.explorer, { viewport: { width: 600, height: 500 } })
    startExplorer(this.explorer)
    await this.settle()
    return this
  }

  /** Lets a feature's code load, the workers answer and the camera arrive. */
  async settle() {
    await idle(this.browser, 0)
    await idle(this.browser, 3000)
  }
}

/** Opens a link, or a one-file page, in another person's browser. */
const openElsewhere = (hash, carried) => Object.assign(new RunningTab(testBrowser(), hash), { carried }).load()

function linkOf({ explorer }) {
  const { set, view } = sharedScene(explorer.getState())
  return `#${writeLink(set, viewKeys(view, VIEW_FORMAT))}`
}

/** All that the stage shows: what is drawn, the side and the size that it is seen at, and the direct search. */
function stageOf({ explorer }) {
  const state = explorer.getState()
  const { subject, picture } = currentPicture(explorer)
  const { right, up, radius, isMap } = currentProjection(explorer)
  const mapFrame = state.set.dimension === 3 && (subject.solution || subject.answerHidden) ? state.mapFrame : undefined
  return {
    picture,
    projection: { right, up, radius: radius / 100, isMap, mapFrame },
    solution: subject.solution && { u: subject.solution.u, active: subject.solution.active },
    tab: state.view.tab,
    descent: runOf(state)?.descent,
  }
}

/** The first place at which two values differ, allowing for the rounding of a link's camera. */
function firstDifference(a, b, place = '') {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) < 2e-3) return undefined
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return undefined
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return `${place}: ${a} and ${b}`
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const difference = firstDifference(a[key], b[key], `${place}.${key}`)
    if (difference) return difference
  }
}

const SMALL_EXAMPLES = EXAMPLES.filter((example) => example.cells().length <= 20)

/** What a user can do, in two groups: what makes an undo step, and what does not. */
function actionsOn(explorer, random) {
  const pick = (items) => items[Math.floor(random() * items.length)]
  const set = () => explorer.getState().set
  const anyRow = () => Math.floor(random() * set().size)
  const edits = {
    drag() {
      setView(explorer, { moving: true })
      edit(explorer, withVectors(set(), [[anyRow(), { values: randomUnitVector(set().dimension, random) }]]))
      setView(explorer, { moving: false })
    },
    add: () => editWith(explorer, addRandom),
    addNegatives: () => set().size < 8 && editWith(explorer, addNegatives),
    remove: () => set().size > 2 && edit(explorer, withoutVector(set(), anyRow())),
    switchOff: () => edit(explorer, withSwitch(set(), anyRow(), 'off')),
    dimension: () => edit(explorer, withDimension(set(), set().dimension === 3 ? pick([2, 4]) : 3)),
    example: () => openExample(explorer, pick(SMALL_EXAMPLES)),
    openLarge: () => openSet(explorer, setFromVectors(Array.from({ length: 300 }, () => randomUnitVector(3, random)))),
  }
  const others = {
    orbit: () => cameraOf(explorer).orbitBy(360 * random(), 90 * random() - 45),
    zoom: () => cameraOf(explorer).zoomBy(0.5 + random()),
    face: () => cameraOf(explorer).faceCap(),
    reset: () => cameraOf(explorer).reset(),
    nextCap: () => cameraOf(explorer).stepCap(1),
    previousCap: () => cameraOf(explorer).stepCap(-1),
    layer: () => toggleLayer(explorer, pick(['hull', 'voronoi', 'caps', 'probe', 'span'])),
    target: () => setView(explorer, { target: randomUnitVector(3, random) }),
    probe: () => setView(explorer, { probe: randomUnitVector(3, random) }),
    hide: () => toggleAnswer(explorer),
    keep: () => toggleKeepsBasis(explorer),
    chooseVector: () => toggleChosenVector(explorer, anyRow()),
    singular() {
      const bases = basesOf(explorer.getState())
      if (bases?.singular.length) chooseSingular(explorer, singularRowsAt(bases, 0))
    },
    snap: () => toggleSnapping(explorer),
    map: () => swapPictures(explorer),
    tab: () => openTab(explorer, pick(['result', 'direct', ...(set().size <= 20 ? ['algorithm'] : [])])),
    step: () => stepRun(explorer, pick([1, 2, 5, 1e6])) || stepPolls(explorer, 3),
    undo: () => undo(explorer),
    redo: () => redo(explorer),
  }
  return { edits, all: Object.entries({ ...edits, ...others }), pick }
}

/** The ways to get the scene of a tab back. Each gives the tab that shows it. */
const WAYS = {
  link: (tab) => openElsewhere(linkOf(tab)),
  address: (tab) => openElsewhere(tab.hash),
  frame: (tab) => openElsewhere(`${linkOf(tab)}&embed=1`),
  file: (tab) => openElsewhere('', { document: writeDocument(sharedScene(tab.explorer.getState())) }),
  reload: (tab) => tab.duplicate().load(),
}

const SEEDS = process.env.SCENE_SEEDS?.split(',').map(Number) ?? [1, 2, 3, 8]

test.each(SEEDS)(
  'after each random action, the scene comes back as it is on screen (seed %i)',
  async (seed) => {
    const tab = await openElsewhere('')
    const { explorer } = tab
    const { edits, all, pick } = actionsOn(explorer, seededRandom(seed))
    const done = []
    for (let count = 0; count < 40; count++) {
      const [name, act] = pick(all)
      const before = { set: tab.set, stage: stageOf(tab) }
      done.push(name)
      act()
      await tab.settle()
      const stage = stageOf(tab)
      if (name in edits && tab.set !== before.set) {
        undo(explorer)
        await tab.settle()
        expect(firstDifference(before.stage, stageOf(tab)), `Undo after ${done}`).toBeUndefined()
        redo(explorer)
        await tab.settle()
        expect(firstDifference(stage, stageOf(tab)), `Redo after ${done}`).toBeUndefined()
      }
      const [way, reopen] = pick(Object.entries(WAYS))
      const other = await reopen(tab)
      expect(firstDifference(stage, stageOf(other)), `The ${way} after ${done}`).toBeUndefined()
      expect(other.notices).toEqual([])
    }
  },
  120_000,
)

describe('the key cap', () => {
  const AXES = '#v=1,0,0;0,1,0;0,0,1;-1,0,0;0,-1,0;0,0,-1'
  const signsOf = (tab) => stageOf(tab).solution.u.map(Math.sign)

  test.each(['', '&camera=10,20,1'])('chooses among the caps that tie, with “%s”', async (camera) => {
    const hash = `${AXES}${camera}&cap=-1e308,-1e308,1.5e308`
    const tab = await openElsewhere(hash)
    expect([signsOf(tab), tab.notices, tab.hash]).toEqual([[-1, -1, 1], [], hash])
  })

  test('is written only while caps tie', async () => {
    const tab = await openElsewhere(AXES)
    cameraOf(tab.explorer).stepCap(1)
    await tab.settle()
    expect(tab.hash).toMatch(/&cap=(-?0\.57735,?){3}$/)
    openExample(tab.explorer, EXAMPLES[0])
    cameraOf(tab.explorer).orbitBy(10, 0)
    await tab.settle()
    expect(tab.hash).toMatch(/&camera=[^&]*$/)
  })

  test.each(['0,0,0', 'x', '1,,1'])('is damaged as %s', async (cap) => {
    const tab = await openElsewhere(`${AXES}&cap=${cap}`)
    expect(tab.notices).toEqual(['The “cap” setting is damaged, so its default is used.'])
  })
})
