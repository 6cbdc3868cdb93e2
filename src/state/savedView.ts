// `savedView` turns the view on show into the form in which it is saved. `showView` turns that back into the same picture.
import { usedIndex, usedSet } from '../document/usedSet'
import { buildView, LINE, RESULT_TAB, settingsIn, type Camera, type SavedView, type Scene } from '../document/view'
import { singularSubsetOn, trialOn } from '../drawing/model/subject'
import { areSame, type Explorer, type State } from './explorer'
import { isAnswerHidden } from './hiddenAnswer'
import { reportOpeningProblem } from './notices'
import { tabForSceneAlone } from './registry'
import { nearestCosineVector } from './result'
import { chosenIn, isInRun, layersOn, NO_BASIS, rowsOf, shownBasis, shownSingular, type View } from './view'

/** What the first view of a scene was chosen for, and what was chosen. See `View.firstChoice`. */
export function choiceOfView(state: State): unknown[] {
  const { set, view } = state
  const ofLayers = layersOn(state).flatMap(({ capToFace, settings = {} }) =>
    capToFace ? [view.probe, ...Object.values(settingsIn<object>(view, settings))] : [],
  )
  const chosen = [shownBasis(state), view.line, shownSingular(state), view.chosenVector]
  return [set, ...chosen, view.camera, view.capNear, isAnswerHidden(state), ...ofLayers]
}

/** Whether opening the scene again, with just what it came with, would make the same choice of camera and cap. */
function isAsOpened(state: State): boolean {
  const { firstChoice } = state.view
  return firstChoice === undefined || areSame(firstChoice, choiceOfView(state))
}

function savedCamera(state: State): Camera | undefined {
  const { set, view } = state
  // Outside R³ a camera is only a zoom, and the explorer always chooses 1.
  const wouldBeChosenAgain = view.cameraSetBy === 'explorer' && (set.dimension !== 3 || isAsOpened(state))
  return wouldBeChosenAgain ? undefined : view.camera
}

/** The centre of the cap on show, if others tie with it. It is u*, so a hidden answer's link must not have it. */
function savedCap(state: State): readonly number[] | undefined {
  const { set, view, result } = state
  if (isAnswerHidden(state)) return undefined
  if (isAsOpened(state)) return view.opening.capNear
  if (result.solved?.source.origin !== set.origin) return view.capNear
  const { cosineVectors } = result.solved.analysis
  return cosineVectors.length > 1 ? cosineVectors[nearestCosineVector(cosineVectors, view.capNear)].u : undefined
}

/** The view as a link, a file, the autosave and an undo step keep it. */
export function savedView(state: State): SavedView {
  const { view, registry } = state
  // An edit may have made the subset a basis, or switched the vector off. Neither is then on show.
  const { singular, chosen } = chosenIn(state)
  const saved: SavedView = {
    ...view,
    camera: savedCamera(state),
    capNear: savedCap(state),
    basis: shownBasis(state),
    singular: singular ? shownSingular(state) : undefined,
    chosenVector: chosen === undefined ? undefined : view.chosenVector,
    line: isInRun(view) && !view.basisHidden ? view.line : LINE.none,
  }
  return buildView(registry.viewFormat, (name) => saved[name])
}

/** The scene on show: the set, and its view as it is saved. */
export const currentScene = (state: State): Scene => ({ set: state.set, view: savedView(state) })

/** The view on show, for the set to have outside a borrowed scene. An answer that this scene hides stays hidden. */
export function viewOutsideBorrowedScene(state: State): SavedView {
  const view = savedView(state)
  return state.borrowed?.hidesAnswer ? { ...view, answerHidden: isAnswerHidden(state) } : view
}

/** The scene on show as it is passed on in a link or a file, without whatever it was borrowed for. */
export const sharedScene = (state: State): Scene => ({
  set: state.set,
  view: { ...viewOutsideBorrowedScene(state), tab: tabForSceneAlone(state) },
})

/** The numbers of a basis in ascending order. If they are no basis of the set, the user is told. */
function checkedBasis(explorer: Explorer, numbers: number[]): number[] | undefined {
  const { set } = explorer.getState()
  const sorted = numbers.toSorted((a, b) => a - b)
  if (trialOn(usedSet(set), rowsOf(sorted))) return sorted
  const needed = `${set.dimension} linearly independent vectors that are switched on`
  reportOpeningProblem(
    explorer,
    `{${numbers.slice(0, 12).join(', ')}} is not a basis of this set, so its cap is not shown. A basis is ${needed}.`,
  )
  return undefined
}

/** The singular subset or the vector that a saved view has chosen. If the set has no such thing, the user is told. */
function checkedChoice(explorer: Explorer, { singular, chosenVector }: Partial<SavedView>): Partial<View> {
  const used = usedSet(explorer.getState().set)
  if (singular) {
    const sorted = singular.toSorted((a, b) => a - b)
    if (singularSubsetOn(used, rowsOf(sorted))) return { singular: sorted }
    reportOpeningProblem(
      explorer,
      `{${singular.slice(0, 12).join(', ')}} is not a singular subset of this set, so it is not shown.`,
    )
  } else if (chosenVector !== undefined) {
    if (usedIndex(used, chosenVector - 1) >= 0) return { chosenVector }
    reportOpeningProblem(explorer, `Vector ${chosenVector} is not in use in this set, so it is not chosen.`)
  }
  return {}
}

/** Where Algorithm 1 stands in a view that was saved with this basis and line. */
function runAt(basis: number[] | undefined, line: number): Pick<View, keyof typeof NO_BASIS> {
  if (line >= LINE.measure) return { ...NO_BASIS, line, playback: 'paused' }
  if (!basis) return NO_BASIS
  if (line > LINE.none) return { ...NO_BASIS, basis, line, playback: 'paused' }
  return { ...NO_BASIS, basis, line: LINE.lastOfBasis }
}

/**
 * Gives the set that has just been opened its view. Without a camera or a cap, these are chosen once the set is solved.
 * Without a basis, a singular subset or a chosen vector there is none. Any other setting that is not named stays as it is.
 */
export function showView(explorer: Explorer, saved: Partial<SavedView> = {}): void {
  const { camera, capNear, basis, line = LINE.none } = saved
  const run = runAt(basis && checkedBasis(explorer, basis), line)
  const choice = run.line === LINE.none ? checkedChoice(explorer, saved) : {}
  const state = explorer.getState()
  const view: View = {
    ...state.view,
    ...saved,
    ...run,
    ...choice,
    camera: camera ?? state.view.camera,
    cameraSetBy: camera ? 'request' : 'explorer',
    capNear,
    opening: { capNear },
    firstChoice: undefined,
    selected: undefined,
    hovered: undefined,
  }
  // The Result tab speaks of u*, which the cap of a basis beside it would contradict.
  if ((view.line > LINE.none || view.singular) && view.tab === RESULT_TAB) {
    view.tab = state.registry.tabbed.find(({ tab }) => tab.showsBasis)?.tab.name ?? RESULT_TAB
  }
  explorer.setState({ view })
}
