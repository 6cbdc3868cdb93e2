// The scene in which an author sets up steps. It is borrowed for as long as the editor is on show, and takes the sets
// that are opened, so that writing a lesson never changes the author's own set.
import type { Scene } from '../../../document/view'
import { readLocal, removeLocal, writeLocalIfPossible } from '../../../persistence/storage/local'
import { edit, NO_EDITS } from '../../../state/edits'
import { watch, type Explorer, type State } from '../../../state/explorer'
import { viewFormatOf } from '../../../state/registry'
import { currentScene } from '../../../state/savedView'
import { borrowScene } from '../../../state/scenes'
import { readScene, withoutKeys, writeScene } from '../format/scene'
import { BORROWED_SCENE_WORDS, showChangedScene } from './steps'

/** The key in local storage for the editor's scene, which a reload shows again. */
const SCENE_KEY = 'writing-scene'

export const isEditorScene = (state: State): boolean => state.borrowed?.takesOpenedSets === true

/** The scene on show as a step would hold it; or, with `from`, the keys in which it differs from that scene. */
export const writeCurrentScene = (state: State, from?: Scene): string =>
  writeScene(state.registry.viewFormat, currentScene(state), from)

/**
 * The keys of a scene, for a step that hides the answer. They lose the cap, and also the camera unless the author has
 * turned it, since the explorer's own choice faces u*.
 */
export const withNeutralView = ({ view }: State, scene: string): string =>
  view.cameraSetBy === 'user' ? withoutKeys(scene, 'cap') : withoutKeys(scene, 'cap', 'camera')

/** The service that borrows the editor's scene, and keeps it through a preview, Back and a reload. */
export class EditorScene {
  /** The state when the editor's scene was last on show. */
  private left?: Pick<State, 'set' | 'view' | 'edits'>
  /** The scene from before a reload, until it has been shown. */
  private beforeReload?: string

  constructor(private readonly explorer: Explorer) {
    if (explorer.ports.history.wasReloaded()) this.beforeReload = readLocal(explorer, SCENE_KEY)
    watch(
      explorer,
      (state) => [isEditorScene(state), state.set, state.view, state.edits],
      () => this.record(),
    )
  }

  /**
   * Makes the scene on show the editor's; or, given `scene`, shows that with the keys of `change` replaced. Undo then
   * leads to the scene that the editor had before.
   */
  show(scene?: Scene, change = ''): void {
    const { explorer, left } = this
    const { set, view } = explorer.getState()
    const wasOnShow = isEditorScene(explorer.getState())
    const wanted = scene ?? this.sceneBeforeReload()
    this.beforeReload = undefined
    borrowScene(explorer, { takesOpenedSets: true, words: BORROWED_SCENE_WORDS }, () => {
      if (!wasOnShow) explorer.setState(left ?? { edits: NO_EDITS })
      if (wanted) return showChangedScene(explorer, wanted, change)
      if (set !== explorer.getState().set) edit(explorer, set)
      explorer.setState({ view })
    })
  }

  forget(): void {
    this.left = undefined
    this.beforeReload = undefined
    removeLocal(this.explorer, SCENE_KEY)
  }

  private sceneBeforeReload(): Scene | undefined {
    try {
      return this.beforeReload ? readScene(viewFormatOf(this.explorer), this.beforeReload) : undefined
    } catch {
      return undefined
    }
  }

  private record(): void {
    const state = this.explorer.getState()
    if (!isEditorScene(state)) return
    const { set, view, edits } = state
    this.left = { set, view, edits }
    if (view.moving) return
    try {
      writeLocalIfPossible(this.explorer, SCENE_KEY, writeCurrentScene(state))
    } catch {
      // A set that is too large for a step is not kept either.
      removeLocal(this.explorer, SCENE_KEY)
    }
  }
}
