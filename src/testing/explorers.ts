// Explorers for tests. Each has ports of its own, and a test may make as many as it likes.
import { expect, onTestFinished } from 'vitest'
import * as featureList from '../app/features'
import { examplesFor } from '../content/examples'
import { setFromVectors } from '../document/vectorSet'
import { createExplorer, startExplorer } from '../state/createExplorer'
import { edit } from '../state/edits'
import { createRegistry, loadCode } from '../state/registry'
import { openTab } from '../state/view'
import { FakeBrowser, FakeTab } from './fakePorts'

/** The Examples menu of the first screen. */
export const EXAMPLES = examplesFor(3)

export const FEATURES = Object.values(featureList)

/** The format of the view with all the features, and its defaults. */
export const VIEW_FORMAT = createRegistry(FEATURES).viewFormat
export const DEFAULT_VIEW = VIEW_FORMAT.initial

/** The tests of saving tell sets apart by their size. */
export const setOfSize = (size) => setFromVectors(Array.from({ length: size }, (_, i) => [Math.cos(i), Math.sin(i), 1]))

/** A browser that fails the test if one of its pages logs an error, which an explorer would otherwise get over. */
export function testBrowser() {
  const browser = new FakeBrowser()
  onTestFinished(() => expect(browser.errors).toEqual([]))
  return browser
}

/** A running explorer on the first screen, with no autosave. `explorer.tab` is its fake tab. */
export function testExplorer(features = FEATURES) {
  const tab = new FakeTab(testBrowser())
  const explorer = Object.assign(createExplorer(tab.newPorts(), features), { tab })
  startExplorer(explorer)
  settle(explorer)
  return explorer
}

/** Lets the workers answer and the camera arrive. */
export const settle = (explorer, milliseconds = 2000) => explorer.tab.browser.clock.advance(milliseconds)

/** Replaces the set by these vectors, and lets it be solved. */
export function enter(explorer, vectors) {
  edit(explorer, setFromVectors(vectors))
  settle(explorer)
}

export const loadFeature = (explorer, name) =>
  loadCode(
    explorer,
    explorer.getState().registry.features.find((feature) => feature.name === name),
  )

/** A running explorer in which the feature with this name has its tab open. */
export async function explorerWithFeature(name) {
  const explorer = testExplorer()
  await loadFeature(explorer, name)
  openTab(explorer, FEATURES.find((feature) => feature.name === name).tab.name)
  settle(explorer)
  return explorer
}

export const noticesOf = (explorer) => explorer.getState().notices.map(({ text }) => text)
