import { createStore } from 'zustand/vanilla'
import { D35 } from '../content/sets'
import { setFromCells } from '../document/vectorSet'
import { FLAT_FRAME } from '../drawing/model/projection'
import { CameraControl, keepMapCentred } from './camera'
import { NO_EDITS } from './edits'
import type { Explorer, State } from './explorer'
import { reportFailure, reportingFailure } from './failures'
import type { Feature } from './feature'
import { INITIAL_PAGE } from './page'
import { PictureSource } from './picture'
import type { Ports } from './ports'
import { createRegistry, runWantedFeatures } from './registry'
import { Solver } from './Solver'
import { initialView } from './view'

function initialState(features: readonly Feature[]): State {
  const registry = createRegistry(features)
  return {
    set: setFromCells(D35),
    edits: NO_EDITS,
    view: initialView(registry.viewFormat),
    opening: false,
    result: { slow: false, inPage: false },
    mapFrame: FLAT_FRAME,
    page: INITIAL_PAGE,
    notices: [],
    registry,
    slices: {},
  }
}

/** A new explorer on the first screen. It computes nothing until `startExplorer` is called. */
export function createExplorer(ports: Ports, features: readonly Feature[] = []): Explorer {
  const store = createStore<State>(() => initialState(features))
  const services = new Map<unknown, unknown>()
  let openBatches = 0
  const explorer: Explorer = {
    ports,
    getState: store.getState,
    setState: store.setState,
    subscribe(listener) {
      let isFailing = false
      return store.subscribe(() => {
        if (openBatches > 0) return
        try {
          listener()
          isFailing = false
        } catch (error) {
          // The report is a change too. So a listener that throws at every change is reported only the first time.
          if (isFailing) return
          isFailing = true
          reportFailure(explorer, error)
        }
      })
    },
    batch(changes: () => void): void {
      openBatches++
      try {
        changes()
      } finally {
        openBatches--
        store.setState({})
      }
    },
    service<Service>(Class: new (explorer: Explorer) => Service): Service {
      if (!services.has(Class)) services.set(Class, new Class(explorer))
      return services.get(Class) as Service
    },
  }
  return explorer
}

/**
 * Makes each part follow what it depends on. Changes go one way, from left to right:
 *
 *   set, view ──► result, the features' slices ──► picture ──► camera, map
 */
export function startExplorer(explorer: Explorer): void {
  const starts = [
    () => explorer.service(Solver).start(),
    () => explorer.service(PictureSource).start(),
    () => explorer.service(CameraControl).start(),
    () => keepMapCentred(explorer),
    () => runWantedFeatures(explorer),
  ]
  for (const start of starts) reportingFailure(explorer, start)
}
