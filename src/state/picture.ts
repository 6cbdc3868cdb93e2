// What is drawn. It is derived from the state, and is composed again only when something that it depends on has changed.
import { sameShape, usedIndex, usedSet, type UsedSet } from '../document/usedSet'
import { settingsIn } from '../document/view'
import { composeMap, composePicture } from '../drawing/model/compose/composePicture'
import { unitProbe } from '../drawing/model/probe'
import type { Projection } from '../drawing/model/projection'
import { trialOn, type ResultPart, type Solution, type Subject, type Trial } from '../drawing/model/subject'
import type { Picture } from '../drawing/model/types'
import { SPANNING_THRESHOLD } from '../math/tolerances'
import { toVec3 } from '../math/vec3'
import type { Cancel } from '../worker/LatestRunner'
import { areSame, type Explorer, type State } from './explorer'
import { reportFailure, reportingFailure } from './failures'
import { isAnswerHidden, isRestricted, isWithheld } from './hiddenAnswer'
import { askFeatures, runningCode } from './registry'
import { nearestCosineVector, type Solved } from './result'
import { chosenIn, layersOn, rowsOf, shownBasis, shownSingular, unitsBeforeMove } from './view'

/** More dots than this would merge into a solid ball, and slow every frame. */
const MAX_DOTS = 20_000

/** What there is to show, and the picture that shows it. */
export interface Drawn {
  subject: Subject
  picture: Picture
  /** The map of a set in R³, once it has been asked for. See `pictureFor`. */
  map?: Picture
  /** The error that prevented the full picture. The bare vectors then take its place. */
  failure?: { error: unknown }
}

/** The best basis so far, during a run of Algorithm 1. */
const bestBasisOf = (state: State): Trial['best'] => askFeatures(state, (code) => code.bestBasis?.(state))

/** The direction of steepest descent, during a direct search. */
const descentOf = (state: State): Subject['descent'] => askFeatures(state, (code) => code.descent?.(state))

/** The parts of the result that the running features leave out. */
const omittedParts = (state: State): ResultPart[] => runningCode(state).flatMap((code) => code.omits?.(state) ?? [])

/** A printed page is not a frame of the cap's growth. */
const capGrowthOf = ({ capGrowth, page }: State): number | undefined => (page.printing ? undefined : capGrowth)

/** Of the caps that tie, the one nearest to this direction is shown. For a direct search in the plane it is −∇f. */
export function capDirection(state: State): readonly number[] | undefined {
  const descent = descentOf(state)
  return descent?.length === 2 ? descent : state.view.capNear
}

/** Everything that `subjectOf` reads, or that stands for it. */
function inputsOf(state: State): unknown[] {
  const { set, view, result, registry } = state
  const best = bestBasisOf(state)
  const layerSettings = registry.layers.flatMap(({ settings = {} }) =>
    Object.values(settingsIn<object>(view, settings)),
  )
  const answer = [result.solved, result.slow, isAnswerHidden(state), view.capNear, omittedParts(state).join()]
  const hiding = [capGrowthOf(state), state.borrowed?.taskConditions]
  const basis = [
    shownBasis(state),
    shownSingular(state),
    view.chosenVector,
    view.line,
    best?.maxDot,
    ...(best?.u ?? []),
  ]
  const layers = [view.layers, view.probe, descentOf(state), ...layerSettings]
  const dragging = [view.snapping, view.keepsBasis, view.setBeforeMove]
  return [set, view.selected, view.hovered, ...dragging, ...answer, ...hiding, ...basis, ...layers]
}

function solutionOf({ analysis }: Solved, state: State): Solution {
  const { value, lowerBound, spanning, exact, cosineVectors } = analysis
  const shown = nearestCosineVector(cosineVectors, capDirection(state))
  const others = cosineVectors.filter((_, index) => index !== shown).map(({ u }) => u)
  const bounds = exact ? { spanning } : { lowerBound, spanning: value > SPANNING_THRESHOLD }
  const tentative = !exact || state.result.slow
  return { value, ...bounds, ...cosineVectors[shown], others, tentative, growth: capGrowthOf(state) }
}

function trialOf(used: UsedSet, state: State): Trial | undefined {
  const basis = shownBasis(state)
  const trial = basis && trialOn(used, rowsOf(basis))
  return trial && { ...trial, line: state.view.line, best: bestBasisOf(state) }
}

/** The vectors with nothing else. */
function bareSubjectOf(state: State): Subject {
  const { set, view } = state
  const used = usedSet(set)
  const highlightedRows = [...new Set([view.selected, view.hovered])].filter((row) => row !== undefined)
  return {
    ...used,
    set,
    answerHidden: isAnswerHidden(state),
    omitted: omittedParts(state),
    highlighted: highlightedRows.map((row) => usedIndex(used, row)).filter((index) => index >= 0),
    layers: [],
    probe: unitProbe(used.units.dimension, view.probe),
    snapping: false,
    keepsBasis: false,
    maxDots: MAX_DOTS,
  }
}

function subjectOf(state: State): Subject {
  const { view, result } = state
  const bare = bareSubjectOf(state)
  // For the moment until the next answer comes, the one before stands in for it, if it fits.
  const solved = result.solved && sameShape(result.solved.used, bare) ? result.solved : undefined
  const anyDescent = descentOf(state)
  const descent = anyDescent?.length === bare.units.dimension ? anyDescent : undefined
  const { singular, chosen } = chosenIn(state)
  const layers = layersOn(state)
    .filter((layer) => !isWithheld(state, layer))
    .map((layer) => ({
      layer,
      values: settingsIn(view, layer.settings ?? {}),
      isRestricted: isRestricted(state, layer),
    }))
  return {
    ...bare,
    solution: solved && !bare.answerHidden ? solutionOf(solved, state) : undefined,
    trial: trialOf(bare, state),
    singular,
    // Whether the others reach a vector is a part of the kind of set.
    chosen: bare.answerHidden ? undefined : chosen,
    layers,
    geometry: solved?.analysis.geometry && { ...solved.analysis.geometry, units: solved.used.units },
    probe: descent && descent.length <= 3 ? toVec3(descent) : bare.probe,
    descent,
    snapping: view.snapping,
    keepsBasis: view.keepsBasis,
    unitsBeforeMove: unitsBeforeMove(state),
  }
}

function draw(state: State): Drawn {
  try {
    const subject = subjectOf(state)
    return { subject, picture: composePicture(subject) }
  } catch (error) {
    // The picture before cannot stay, since it may be another set's.
    const subject = bareSubjectOf(state)
    return { subject, picture: composePicture(subject), failure: { error } }
  }
}

/** The service that remembers the latest picture, and tells its listeners when there is a new one. It cannot be written to. */
export class PictureSource {
  private latest?: { state: State; inputs: unknown[]; drawn: Drawn }
  private announced?: Drawn
  private readonly listeners = new Set<() => void>()

  constructor(private readonly explorer: Explorer) {}

  /** The picture of the state as it is now. */
  readonly current = (): Drawn => {
    const state = this.explorer.getState()
    if (this.latest?.state === state) return this.latest.drawn
    const inputs = inputsOf(state)
    const drawn = this.latest && areSame(inputs, this.latest.inputs) ? this.latest.drawn : draw(state)
    this.latest = { state, inputs, drawn }
    return drawn
  }

  readonly subscribe = (listener: () => void): Cancel => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  start(): void {
    const { explorer } = this
    let before = explorer.getState()
    explorer.subscribe(() => {
      const state = explorer.getState()
      if (state === before) return
      const isResultInDrag = state.view.moving && state.result !== before.result && state.set === before.set
      before = state
      // In a drag the next move comes just before the next frame, and one picture then serves both it and the result.
      if (isResultInDrag) explorer.ports.clock.atNextFrame(() => reportingFailure(explorer, () => this.announce()))
      else this.announce()
    })
    this.announce()
  }

  private announce(): void {
    const drawn = this.current()
    if (drawn === this.announced) return
    this.announced = drawn
    for (const listener of this.listeners) reportingFailure(this.explorer, listener)
    if (drawn.failure) reportFailure(this.explorer, drawn.failure.error)
  }
}

/** What this projection shows: the picture itself, or for a map of a set in R³ that map, which is composed only once. */
export function pictureFor({ isMap }: Projection, drawn: Drawn): Picture {
  if (!isMap || drawn.picture.body !== 'sphere') return drawn.picture
  drawn.map ??= composeMap(drawn.subject)
  return drawn.map
}

export const currentPicture = (explorer: Explorer): Drawn => explorer.service(PictureSource).current()

export const currentSubject = (explorer: Explorer): Subject => currentPicture(explorer).subject

export const onPictureChange = (explorer: Explorer, listener: () => void): Cancel =>
  explorer.service(PictureSource).subscribe(listener)
