import { usedSet } from '../../../document/usedSet'
import type { Scene } from '../../../document/view'
import type { Explorer } from '../../../state/explorer'
import { computeFindings, type Attempt } from '../../../state/teachingAids'
import type { AnalyseRequest, Analysis } from '../../../worker/analyse'
import { LatestRunner } from '../../../worker/LatestRunner'

/** The time that the solver has for one scene. */
const TIME_LIMIT_MS = 3000

/** The service that solves the scenes under review, one after another, in a worker of its own. */
export class SceneSolver {
  private readonly runner: LatestRunner<AnalyseRequest, Analysis>
  /** The solver's results, keyed by the unit vectors, so that typing a step's text solves nothing again. */
  private readonly analyses = new Map<string, Promise<Analysis | undefined>>()
  private queue: Promise<Analysis | undefined> = Promise.resolve(undefined)

  constructor(private readonly explorer: Explorer) {
    const { ports } = explorer
    this.runner = new LatestRunner(ports.workers.solver, ports.clock)
  }

  /** The scene with its result, or undefined if it cannot be solved exactly in time. Without `withFindings` no search is run. */
  async solve(scene: Scene, withFindings = true): Promise<Attempt | undefined> {
    const { units } = usedSet(scene.set)
    const key = `${units.dimension}:${units.coordinates}`
    if (!this.analyses.has(key)) {
      const request: AnalyseRequest = { job: 'analyse', units, timeLimitMs: TIME_LIMIT_MS, withGeometry: false }
      this.queue = this.queue.then(
        () => new Promise((onDone) => this.runner.run({ request, onDone, onFail: () => onDone(undefined) })),
      )
      this.analyses.set(key, this.queue)
    }
    const analysis = await this.analyses.get(key)
    if (!analysis?.exact) return undefined
    const findings = withFindings ? await computeFindings(this.explorer, scene) : undefined
    const { value, kind, cosineVectors } = analysis
    return { ...scene, value, kind, cosineVectors, findings }
  }

  /** Forgets the results, and closes the worker once it has nothing left to do. */
  release(): void {
    this.analyses.clear()
    this.queue = this.queue.finally(() => this.runner.close())
  }
}
