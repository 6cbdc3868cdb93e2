// An explorer is one running copy of the app without its components: a store, the ports, and some services.
//
//   - A selector is a function of the `State`. Whatever can be derived is one, and is not stored.
//   - A command is a function that takes the `Explorer` first, and changes the state.
//   - A service is an object that holds what does not belong in the state, such as a worker or a timer.
import type { VectorSet } from '../document/vectorSet'
import type { Frame } from '../drawing/model/projection'
import type { Cancel } from '../worker/LatestRunner'
import type { Edits } from './edits'
import type { Notice } from './notices'
import type { PageState } from './page'
import type { Ports } from './ports'
import type { Registry } from './registry'
import type { ResultState } from './result'
import type { BorrowedScene } from './scenes'
import type { View } from './view'

/** The whole state, in slices. */
export interface State {
  /** The set on show, with its edits and its view. Together they are the scene. */
  set: VectorSet
  edits: Edits
  view: View
  /** Present while the scene on show is not the user's own. */
  borrowed?: BorrowedScene
  /** Set by `withHistoryEntry`. The address saves the scene when this turns true, and adds an entry when it turns false. */
  opening: boolean
  result: ResultState
  /** The question whose answer has been revealed. See hiddenAnswer.ts. */
  revealed?: object
  /** The origin of the set whose answer the user had hidden when Present last began. It is hidden again the next time. */
  hiddenForPresent?: object
  /** Just after the answer is revealed, the share of its radius that the cap has grown to. */
  capGrowth?: number
  /** Where the map of a set in R³ is centred, and which way is up on it. */
  mapFrame: Frame
  page: PageState
  notices: Notice[]
  registry: Registry
  /** The features' own slices, by name. See `defineSlice`. */
  slices: Readonly<Record<string, unknown>>
}

export interface Explorer {
  readonly ports: Ports
  getState(): State
  setState(change: Partial<State>): void
  /** Calls `listener` after every change. If it throws, the error is reported and the other listeners still run. */
  subscribe(listener: () => void): Cancel
  /** Runs `changes`, and tells the listeners only at the end, so that none of them meets a scene that is half replaced. */
  batch(changes: () => void): void
  /** The explorer's one instance of a service, which is made when it is first asked for. */
  service<Service>(Class: new (explorer: Explorer) => Service): Service
}

/** Calls `listener` whenever one of the values that `select` lists has changed. */
export function watch<const Values extends readonly unknown[]>(
  explorer: Explorer,
  select: (state: State) => Values,
  listener: (now: Values, before: Values) => void,
): Cancel {
  let seen = select(explorer.getState())
  return explorer.subscribe(() => {
    const now = select(explorer.getState())
    if (areSame(now, seen)) return
    const before = seen
    seen = now
    listener(now, before)
  })
}

/** Whether two lists hold the very same values. It runs at every change, where zustand's `shallow` would build two maps. */
export const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, k) => Object.is(value, b[k]))

/** Whether merging `change` into `slice` would change anything. */
export const wouldChange = <Slice extends object>(slice: Slice, change: Partial<Slice>): boolean =>
  (Object.keys(change) as (keyof Slice)[]).some((key) => !Object.is(slice[key], change[key]))

/** One function that cancels all of these. */
export function cancelAll(...cancels: Cancel[]): Cancel {
  return () => cancels.forEach((cancel) => cancel())
}

/** A feature's own part of the state. */
export interface Slice<Value> {
  of(state: State): Value
  update(explorer: Explorer, change: Partial<Value>): void
}

export function defineSlice<Value extends object>(name: string, initial: Value): Slice<Value> {
  const of = (state: State): Value => (state.slices[name] as Value | undefined) ?? initial
  function update(explorer: Explorer, change: Partial<Value>): void {
    const state = explorer.getState()
    if (!wouldChange(of(state), change)) return
    explorer.setState({ slices: { ...state.slices, [name]: { ...of(state), ...change } } })
  }
  return { of, update }
}
