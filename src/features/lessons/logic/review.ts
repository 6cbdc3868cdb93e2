// Checks a step for an author's faults, such as an answer that does not meet its task.
import { brokenLock, withLockedPinned } from '../../../document/locks'
import { messageOf } from '../../../document/messageOf'
import { usedSet } from '../../../document/usedSet'
import type { Scene } from '../../../document/view'
import type { Explorer } from '../../../state/explorer'
import type { Attempt, Condition } from '../../../state/teachingAids'
import type { AnalyseRequest, Analysis } from '../../../worker/analyse'
import { LatestRunner } from '../../../worker/LatestRunner'
import { lockedVectorsOf, locksOf, type Step, type Task } from '../format/lesson'
import { checkStep } from '../format/readLesson'
import { changedScene, readScene } from '../format/scene'
import { conditionsOf, unmetConditions, vocabularyOf, type Vocabulary } from '../format/vocabulary'

/** The time that the solver has for one scene. */
const TIME_LIMIT_MS = 3000

/** The service that solves the scenes under review, one after another, in a worker of its own. */
export class SceneSolver {
  private readonly runner: LatestRunner<AnalyseRequest, Analysis>
  /** The solver's results, keyed by the unit vectors, so that typing a step's text solves nothing again. */
  private readonly analyses = new Map<string, Promise<Analysis | undefined>>()
  private queue: Promise<Analysis | undefined> = Promise.resolve(undefined)

  constructor({ ports }: Explorer) {
    this.runner = new LatestRunner(ports.workers.solver, ports.clock)
  }

  /** The scene with its result, or undefined if it cannot be solved exactly in time. */
  async solve(scene: Scene): Promise<Attempt | undefined> {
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
    return analysis?.exact ? { ...scene, value: analysis.value, kind: analysis.kind } : undefined
  }

  /** Forgets the results, and closes the worker once it has nothing left to do. */
  release(): void {
    this.analyses.clear()
    this.queue = this.queue.finally(() => this.runner.close())
  }
}

/** A condition in words, with the value that the task wants: "the cosine measure is above 0.45". */
function conditionText({ label, field }: Condition, wanted: unknown): string {
  if (field === 'nothing') return label
  return field === 'yes-no' ? `${label}: ${wanted}` : `${label} ${wanted}`
}

/** What is wrong with the answer that "Show me" gives for a step that starts from `start`, if anything is. */
export async function reviewAnswer(explorer: Explorer, step: Step, start: Scene): Promise<string | undefined> {
  const { task } = step
  if (task?.answer === undefined) return undefined
  const vocabulary = vocabularyOf(explorer.getState())
  const scene = changedScene(vocabulary.viewFormat, start, task.answer)
  const locks = locksOf(step, start.set)
  const broken = locks && brokenLock(locks, withLockedPinned(start.set, locks), withLockedPinned(scene.set, locks))
  if (broken) return `The answer breaks a lock. ${broken}`
  const solved = await explorer.service(SceneSolver).solve(scene)
  if (!solved) return 'The answer could not be solved exactly in time, so it is not checked.'
  const [name] = unmetConditions(vocabulary, task, solved)
  if (!name) return undefined
  const wanted = conditionText(vocabulary.conditions[name], task[name])
  return `The answer does not meet the task: it fails “${wanted}”. Its cosine measure is ${solved.value.toFixed(4)}.`
}

/** The faults of a task that show before its answer is tried. `solved` is the scene `start` with its result. */
function taskFaults(vocabulary: Vocabulary, task: Task, start: Scene, solved: Attempt | undefined): string[] {
  const faults: string[] = []
  if (task.ask.trim() === '') faults.push('The task does not say what to do.')
  if (solved && unmetConditions(vocabulary, task, solved).length === 0) {
    faults.push('The scene meets the task before anything is done.')
  }
  const missingLayer = conditionsOf(vocabulary, task)
    .map((name) => vocabulary.conditions[name].needsLayer)
    .find((layer) => layer !== undefined && !start.view.layers.includes(layer))
  if (missingLayer) faults.push(`The task needs the ${missingLayer} layer, which is off in this scene.`)
  return faults
}

/** A sentence on each fault of a step. */
export async function reviewStep(explorer: Explorer, step: Step, index: number): Promise<string[]> {
  const vocabulary = vocabularyOf(explorer.getState())
  try {
    checkStep(vocabulary, step, index)
  } catch (error) {
    return [messageOf(error)]
  }
  const start = readScene(vocabulary.viewFormat, step.scene)
  const solved = await explorer.service(SceneSolver).solve(start)
  const faults: string[] = []
  // A text that spells out the cosine measure, to the four places that the page shows, is false after any edit.
  const measure = solved && Math.abs(solved.value).toFixed(4)
  if (measure && step.text.includes(measure) && !lockedVectorsOf(step).whole) {
    faults.push(`${measure} goes false as soon as a vector moves. Write {cm}, or lock all the vectors.`)
  }
  if (step.task) faults.push(...taskFaults(vocabulary, step.task, start, solved))
  const answerFault = await reviewAnswer(explorer, step, start)
  return answerFault ? [...faults, answerFault] : faults
}
