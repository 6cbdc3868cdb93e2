// The features of an explorer: what they have registered, the loading of their code, and which of them run.
import { RESULT_TAB, viewFormatWith, type ViewFormat } from '../document/view'
import type { Cancel } from '../worker/LatestRunner'
import { watch, type Explorer, type State } from './explorer'
import type { Feature, FeatureCode, Layer, Tab } from './feature'

export interface Registry {
  features: readonly Feature[]
  /** The features that have a tab, in the order of the tabs. */
  tabbed: readonly TabbedFeature[]
  layers: readonly Layer[]
  viewFormat: ViewFormat
  /** The code that has been loaded so far, by the name of its feature. */
  code: Readonly<Record<string, FeatureCode | undefined>>
}

export type TabbedFeature = Feature & { tab: Tab }

export function createRegistry(features: readonly Feature[]): Registry {
  const tabbed = features
    .filter((feature): feature is TabbedFeature => feature.tab !== undefined)
    .toSorted((a, b) => a.tab.order - b.tab.order)
  const layers = features.flatMap((feature) => feature.layers ?? []).toSorted((a, b) => a.order - b.order)
  const viewFormat = viewFormatWith({
    layerNames: layers.map(({ name }) => name),
    tabNames: tabbed.map(({ tab }) => tab.name),
    layerSettings: Object.assign({}, ...layers.map(({ settings }) => settings)),
    featureSettings: Object.assign({}, ...features.map(({ settings }) => settings)),
    featureKeys: features.flatMap(({ opens }) => opens?.linkKeys ?? []),
  })
  return { features, tabbed, layers, viewFormat, code: {} }
}

export const viewFormatOf = (explorer: Explorer): ViewFormat => explorer.getState().registry.viewFormat

/** Undefined for the Result tab, which belongs to no feature. */
export const featureWithTab = ({ registry }: State, name: string): TabbedFeature | undefined =>
  registry.tabbed.find(({ tab }) => tab.name === name)

/** The feature whose tab is open. Present has only some of the tabs. */
export function featureOfOpenTab(state: State): TabbedFeature | undefined {
  const feature = featureWithTab(state, state.view.tab)
  return state.page.presenting && !feature?.tab.inPresent ? undefined : feature
}

/** The code of the feature whose tab is open, once it has been loaded. */
export function codeOfOpenTab(state: State): FeatureCode | undefined {
  const feature = featureOfOpenTab(state)
  return feature && state.registry.code[feature.name]
}

/** The first answer that any feature's code gives to `ask`, of those that have been loaded. */
export function askFeatures<Answer>(state: State, ask: (code: FeatureCode) => Answer | undefined): Answer | undefined {
  for (const code of Object.values(state.registry.code)) {
    const answer = code && ask(code)
    if (answer !== undefined) return answer
  }
  return undefined
}

/** The names of the features that are wanted: the one whose tab is open, and those that it wants in turn. */
function wantedNames(state: State): string[] {
  const feature = featureOfOpenTab(state)
  return feature ? [feature.name, ...(codeOfOpenTab(state)?.wants?.(state) ?? [])] : []
}

/** The code of the features that run: those that are wanted and have been loaded. */
export const runningCode = (state: State): FeatureCode[] =>
  wantedNames(state).flatMap((name) => state.registry.code[name] ?? [])

/**
 * The tab in which the scene on show looks the same by itself. That is the open one, unless the scene is borrowed there:
 * then it is the tab of the feature that runs for it, if any does.
 */
export function tabForSceneAlone(state: State): string {
  if (!state.borrowed || !featureOfOpenTab(state)?.tab.borrowsScenes) return state.view.tab
  const wanted = codeOfOpenTab(state)?.wants?.(state) ?? []
  return state.registry.tabbed.find(({ name }) => name === wanted[0])?.tab.name ?? RESULT_TAB
}

/** Loads a feature's code into the state. After a failure it can be called again. */
export async function loadCode(explorer: Explorer, feature: Feature): Promise<FeatureCode> {
  const known = explorer.getState().registry.code[feature.name]
  if (known || !feature.load) return known ?? {}
  const { default: code } = await feature.load(explorer)
  const { registry } = explorer.getState()
  if (!registry.code[feature.name]) {
    explorer.setState({ registry: { ...registry, code: { ...registry.code, [feature.name]: code } } })
  }
  return code
}

/** Loads the code of each feature whose tab is opened, and keeps just the wanted features running. */
export function runWantedFeatures(explorer: Explorer): void {
  const stops = new Map<FeatureCode, Cancel | undefined>()

  /** Stops each running feature for which `shouldStop` holds. */
  function stopWhere(shouldStop: (code: FeatureCode) => boolean): void {
    for (const [code, stop] of stops) {
      if (!shouldStop(code)) continue
      stops.delete(code)
      stop?.()
    }
  }

  function startAndStop(): void {
    const shouldRun = (code: FeatureCode): boolean => runningCode(explorer.getState()).includes(code)
    stopWhere((code) => !shouldRun(code))
    for (const code of runningCode(explorer.getState())) {
      if (stops.has(code) || !shouldRun(code)) continue
      // It is marked first, since starting changes the state and may bring this function round again.
      stops.set(code, undefined)
      stops.set(code, code.start?.(explorer))
    }
  }

  function followTab(): void {
    const feature = featureOfOpenTab(explorer.getState())
    // The tab's panel waits for the same code. It reports a failure, and offers to try again.
    if (feature) loadCode(explorer, feature).catch(() => {})
    // Even a feature that is still wanted starts afresh, so that nothing plays on once its Pause button is out of sight.
    explorer.batch(() => {
      stopWhere(() => true)
      startAndStop()
    })
  }

  watch(explorer, (state) => [featureOfOpenTab(state), state.page.coveredTab], followTab)
  watch(explorer, runningCode, startAndStop)
  followTab()
}
