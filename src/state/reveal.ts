// Hiding and revealing the answer. hiddenAnswer.ts says when it is hidden.
import { LINE, RESULT_TAB } from '../document/view'
import { readProbe } from '../drawing/model/probe'
import { maxDotOf } from '../drawing/model/subject'
import type { Cancel } from '../worker/LatestRunner'
import type { Explorer } from './explorer'
import { isAnswerHidden, questionOf } from './hiddenAnswer'
import { setPage } from './page'
import { currentSubject } from './picture'
import { featureOfOpenTab, viewFormatOf } from './registry'
import { NO_BASIS, openTab, setView } from './view'

/** The time in which the cap grows. The style sheet lets the headline appear at its end. */
const GROWTH_MS = 1400

/** A cosine this near to the cosine measure gives it away. */
const NEAR_MEASURE = 0.005

/** The service that lets the cap grow from u* until it touches a vector. */
export class CapGrowth {
  private cancelFrame?: Cancel

  constructor(private readonly explorer: Explorer) {}

  start(): void {
    const { explorer } = this
    const { clock, page } = explorer.ports
    this.finish()
    if (page.prefersReducedMotion()) return
    const startTime = clock.now()
    const { origin } = explorer.getState().set
    const drawFrame = (): void => {
      const time = (clock.now() - startTime) / GROWTH_MS
      if (time >= 1 || explorer.getState().set.origin !== origin) return this.finish()
      // The cap starts slowly, while the camera turns to it, and is at full speed when it touches.
      explorer.setState({ capGrowth: 1 - Math.cos((time * Math.PI) / 2) })
      this.cancelFrame = clock.atNextFrame(drawFrame)
    }
    drawFrame()
  }

  finish(): void {
    this.cancelFrame?.()
    if (this.explorer.getState().capGrowth !== undefined) this.explorer.setState({ capGrowth: undefined })
  }
}

export function revealAnswer(explorer: Explorer): void {
  const state = explorer.getState()
  explorer.batch(() => {
    explorer.setState({ revealed: questionOf(state) ?? state.borrowed?.content })
    if (!state.page.presenting) explorer.setState({ hiddenForPresent: undefined })
    setView(explorer, { answerHidden: false })
    if (isAnswerHidden(state)) explorer.service(CapGrowth).start()
  })
}

/** Hides the answer. A basis, a run or the probe that has arrived at it would still show it, and so is put away. */
export function hideAnswer(explorer: Explorer): void {
  const { view, result } = explorer.getState()
  const { units, trial, probe } = currentSubject(explorer)
  const measure = result.solved?.analysis.value ?? -Infinity
  const isNearMeasure = (cosine = Infinity): boolean => cosine - measure < NEAR_MEASURE
  const basisShowsAnswer = trial && (isNearMeasure(maxDotOf(trial)) || isNearMeasure(trial.best?.maxDot))
  const probeShowsAnswer = units.dimension <= 3 && isNearMeasure(readProbe(units, probe).cosine)
  explorer.batch(() => {
    explorer.service(CapGrowth).finish()
    setView(explorer, { answerHidden: true })
    if (basisShowsAnswer || view.line >= LINE.measure) setView(explorer, NO_BASIS)
    if (probeShowsAnswer) setView(explorer, { probe: viewFormatOf(explorer).initial.probe })
  })
}

export function toggleAnswer(explorer: Explorer): void {
  if (isAnswerHidden(explorer.getState())) revealAnswer(explorer)
  else hideAnswer(explorer)
}

/** Opens the question on show again, if its answer has been revealed. */
export function askAgain(explorer: Explorer): void {
  explorer.setState({ revealed: undefined })
}

/** Enters Present. However far it has been rehearsed, a question, a run of Algorithm 1 or a step starts afresh. */
export function enterPresent(explorer: Explorer): void {
  const { set, view, hiddenForPresent } = explorer.getState()
  explorer.batch(() => {
    if (view.answerHidden) explorer.setState({ hiddenForPresent: set.origin })
    else if (hiddenForPresent === set.origin) hideAnswer(explorer)
    setPage(explorer, { presenting: true })
    askAgain(explorer)
    setView(explorer, { selected: undefined, basis: undefined, line: LINE.none, playback: 'off' })
    if (!featureOfOpenTab(explorer.getState())) openTab(explorer, RESULT_TAB)
    for (const code of Object.values(explorer.getState().registry.code)) code?.onPresent?.(explorer)
  })
}
