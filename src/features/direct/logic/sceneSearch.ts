// The search of a scene, by which the conditions of a lesson's task are judged.
import { usedSet } from '../../../document/usedSet'
import type { Scene } from '../../../document/view'
import { DirectSearch } from '../../../math/direct/DirectSearch'
import type { Explorer } from '../../../state/explorer'
import type { Finding } from '../../../state/teachingAids'
import { BATCH_MS, currentRun, statusAfter, type SearchStatus } from './run'
import { directSettings, pollsRequested } from './settings'
import { setUpOf } from './setUp'

/** The service that runs the searches of scenes that are not on show, in batches like those of the run on show. */
class SceneSearches {
  /** The statuses so far, by their vectors and settings, so that typing a step's text runs nothing again. */
  private readonly statuses = new Map<string, Promise<SearchStatus | undefined>>()

  constructor(private readonly explorer: Explorer) {}

  of(scene: Scene): Promise<SearchStatus | undefined> {
    const { dimension, coordinates } = usedSet(scene.set).units
    const key = JSON.stringify([dimension, coordinates.join(), directSettings(scene.view)])
    const status = this.statuses.get(key) ?? this.run(scene)
    this.statuses.set(key, status)
    return status
  }

  private async run({ set, view }: Scene): Promise<SearchStatus | undefined> {
    const { clock } = this.explorer.ports
    const { units } = usedSet(set)
    const setUp = setUpOf(directSettings(view), units.dimension)
    if ('message' in setUp || units.size === 0) return undefined
    const search = new DirectSearch({ ...setUp, units })
    const requested = pollsRequested(view)

    /** Returns whether the search has got far enough. */
    function computeBatch(): boolean {
      const deadline = clock.now() + BATCH_MS
      const isLate = (): boolean => clock.now() > deadline
      return search.advance((polls) => polls.length > requested, isLate)
    }

    while (!computeBatch()) await new Promise<void>((resume) => clock.after(0, resume))
    return statusAfter(search, search.polls.length - 1)
  }
}

/** For the scene on show it is read from the run on the screen, so that the two cannot disagree at any length. */
export const SCENE_SEARCH: Finding<SearchStatus> = {
  onShow: (state) => currentRun(state)?.status,
  compute: (explorer, scene) => explorer.service(SceneSearches).of(scene),
}
