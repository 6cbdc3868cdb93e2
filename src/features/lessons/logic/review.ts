// Checks a step for an author's faults, such as an answer that does not meet its task.
import { messageOf } from '../../../document/messageOf'
import { usedSet } from '../../../document/usedSet'
import type { Scene } from '../../../document/view'
import { trialOn } from '../../../drawing/model/subject'
import { MAX_VECTORS } from '../../../math/limits'
import type { SetKind } from '../../../math/types'
import type { Explorer } from '../../../state/explorer'
import type { Attempt, Condition } from '../../../state/teachingAids'
import { rowsOf } from '../../../state/view'
import { basisText, counted, listText, quotedCosine } from '../../../ui/kit/format'
import { KIND_NAMES } from '../../../ui/result/wording'
import { isAbove } from '../format/basicAids'
import { faultInEditor, FIELD_LABELS } from '../format/fieldLabels'
import {
  hasQuestion,
  lockBrokenBy,
  lockedVectorsOf,
  locksOf,
  sentencesOf,
  type Lesson,
  type Step,
  type Task,
} from '../format/lesson'
import { placeholdersIn } from '../format/placeholders'
import { missOfProbe, rightNumber } from '../format/questions'
import { checkStep } from '../format/readLesson'
import { changedScene, hidesAnswer, startOf } from '../format/scene'
import {
  askedValueOf,
  conditionsOf,
  toolOf,
  unmetConditions,
  vocabularyOf,
  type Vocabulary,
} from '../format/vocabulary'
import { conflictIn, mostPossible, sizesOfKinds, type Fixed } from './feasibility'
import { SceneSolver } from './SceneSolver'

/** A condition in words and in quotation marks, with the value that the task wants: “the cosine measure is above 0.45”. */
export function conditionText({ label, field }: Condition, wanted: unknown): string {
  if (field === 'nothing') return `“${label}”`
  if (field === 'yes-no') return `“${label}: ${wanted ? 'yes' : 'no'}”`
  return `“${label} ${field === 'kind' ? KIND_NAMES[wanted as SetKind] : wanted}”`
}

/** What is wrong with the answer that "Show me" gives for a step that starts from `start`, if anything is. */
export async function reviewAnswer(explorer: Explorer, step: Step, start: Scene): Promise<string | undefined> {
  const { task } = step
  if (task?.answer === undefined) return undefined
  const vocabulary = vocabularyOf(explorer.getState())
  const scene = changedScene(vocabulary.viewFormat, start, task.answer)
  const broken = lockBrokenBy(step, start.set, scene.set)
  if (broken) return `The answer breaks a lock. ${broken}`
  const solved = await explorer.service(SceneSolver).solve(scene)
  if (!solved) return 'The answer could not be solved exactly in time, so it is not checked.'
  const [name] = unmetConditions(vocabulary, task, solved)
  if (!name) return undefined
  const wanted = conditionText(vocabulary.conditions[name], task[name])
  return `The answer does not meet the task: it fails ${wanted}. Its cosine measure is ${solved.value.toFixed(4)}.`
}

/** A step's scenes, with the results that the solver has given for them. */
interface StepScenes {
  start: Scene
  answer?: Scene
  solvedStart?: Attempt
  /** The result for the locked vectors alone. */
  solvedLocked?: Attempt
}

function scenesOf({ viewFormat }: Vocabulary, step: Step): StepScenes {
  const { task } = step
  const start = startOf(viewFormat, step)
  return { start, answer: task?.answer === undefined ? undefined : changedScene(viewFormat, start, task.answer) }
}

/** The scene with all but its locked vectors switched off, or undefined if no vector in use is locked. */
function lockedPartOf(step: Step, start: Scene): Scene | undefined {
  const rows = locksOf(step, start.set)?.rows
  if (!rows?.size) return undefined
  const notes = new Map(start.set.notes)
  for (let row = 0; row < start.set.size; row++) if (!rows.has(row)) notes.set(row, { ...notes.get(row), off: true })
  const set = { ...start.set, notes }
  return usedSet(set).units.size > 0 ? { ...start, set } : undefined
}

/** How many vectors a set of this kind has, as a sentence. */
function sizesText(kind: SetKind, dimension: number): string {
  const [least, most] = sizesOfKinds(dimension)[kind]
  if (least > most) return 'There is no set of that kind.'
  if (most === MAX_VECTORS) return `A set of that kind has at least ${counted(least, 'vector')}.`
  return `A set of that kind has ${least === most ? least : `from ${least} to ${most}`} vectors.`
}

/** Why no set meets a task, as a sentence, if that is proved for sets with these fixed parts. */
function conflictText(vocabulary: Vocabulary, task: Task, fixed: Fixed): string | undefined {
  const conflict = conflictIn(task, conditionsOf(vocabulary, task), fixed)
  if (!conflict) return undefined
  const texts = conditionsOf(vocabulary, conflict).map((name) => conditionText(vocabulary.conditions[name], task[name]))
  const reason = `No set meets ${listText(texts)}${texts.length > 1 ? ' together' : ''}.`
  const dimension = fixed.dimension ?? (conflict.dimension as number | undefined)
  if (conflict.kind && conflict.size && dimension) return `${reason} ${sizesText(conflict.kind as SetKind, dimension)}`
  const most = mostPossible({ ...conflict, cmAbove: undefined }, fixed) ?? 1
  const isAboveBound = most < 1 && !isAbove(most, Number(conflict.cmAbove ?? -Infinity))
  return isAboveBound ? `${reason} The cosine measure is at most ${quotedCosine(most)}.` : reason
}

/** A sentence on a task that cannot be met at all, with the step's locks, or in the dimension of its scene. */
function impossibility(vocabulary: Vocabulary, step: Step, task: Task, scenes: StepScenes): string | undefined {
  const { start, answer, solvedLocked } = scenes
  const anywhere = conflictText(vocabulary, task, {})
  if (anywhere) return `The task cannot be met. ${anywhere}`
  const { dimension } = start.set
  const locks = locksOf(step, start.set)
  if (!locks) {
    const isOtherDimensionMeant = task.dimension !== undefined || (answer && answer.set.dimension !== dimension)
    const here = !isOtherDimensionMeant && conflictText(vocabulary, task, { dimension })
    const advice = 'If the learner is to change the dimension, add a condition on it.'
    return here ? `The task cannot be met in ${dimension} dimensions. ${here} ${advice}` : undefined
  }
  const lockedPart = lockedPartOf(step, start)
  const locked = lockedPart && { size: usedSet(lockedPart.set).units.size, whole: locks.whole, solved: solvedLocked }
  const withLocks = conflictText(vocabulary, task, { dimension, locked })
  if (withLocks) return `The task cannot be met with this step’s locks. ${withLocks}`
  const basisRows = rowsOf((task.basis as number[] | undefined) ?? [])
  const isBasisLocked = basisRows.length > 0 && basisRows.every((row) => locks.rows.has(row))
  if (!isBasisLocked || trialOn(usedSet(start.set), basisRows)) return undefined
  return `The task cannot be met with this step’s locks. The vectors ${basisText(basisRows)} are not a basis.`
}

/** The faults of a task's question: it is unfinished, has no answer in the scene, or has its answer in plain view. */
function questionFaults(vocabulary: Vocabulary, step: Step, task: Task, scenes: StepScenes): string[] {
  const { number, choice, guessWithin } = task
  const faults: string[] = []
  const options = choice?.options.map((option) => option.trim()) ?? []
  if (options.includes('')) faults.push(`Option ${options.indexOf('') + 1} is blank.`)
  else if (new Set(options).size < options.length) faults.push('Two of the options are the same.')
  const isGuess = guessWithin !== undefined
  const asksForAnswer = isGuess || askedValueOf(vocabulary, number)?.isPartOfAnswer
  if (asksForAnswer && !hidesAnswer(step)) faults.push('The page shows the answer to this question. Hide the answer.')
  const beforeAnswer = [task.hint, ...options, ...(choice?.feedback ?? [])].join('\n')
  const keptBack = placeholdersIn(vocabulary, beforeAnswer).find(
    (name) => name === number?.of || (hidesAnswer(step) && vocabulary.liveValues[name].isPartOfAnswer),
  )
  if (keptBack) faults.push(`In a hint or an option, {${keptBack}} reads “?” until the question is answered.`)
  if (isGuess && step.omit?.includes('cosineVector')) {
    faults.push('The step leaves out the cosine vector, so a guess cannot be compared with it.')
  }
  // A task with conditions may lead to any scene.
  if (!scenes.solvedStart || conditionsOf(vocabulary, task).length > 0) return faults
  try {
    if (number) rightNumber(vocabulary, number, scenes.solvedStart)
    if (isGuess && missOfProbe(scenes.solvedStart).degrees <= guessWithin) {
      faults.push('The probe starts near enough to a cosine vector. Switch the probe on, and move it away.')
    }
  } catch (error) {
    faults.push(messageOf(error))
  }
  return faults
}

/** The faults of a task that show before its answer is tried. */
function taskFaults(vocabulary: Vocabulary, step: Step, task: Task, scenes: StepScenes): string[] {
  const { start, solvedStart } = scenes
  const faults: string[] = []
  if (task.ask.trim() === '') faults.push('The task does not say what to do.')
  if (hasQuestion(task)) faults.push(...questionFaults(vocabulary, step, task, scenes))
  else if (solvedStart && unmetConditions(vocabulary, task, solvedStart).length === 0) {
    faults.push('The scene meets the task before anything is done.')
  }
  const missingLayer = conditionsOf(vocabulary, task)
    .map((name) => vocabulary.conditions[name].needsLayer)
    .find((layer) => layer !== undefined && !start.view.layers.includes(layer))
  if (missingLayer) faults.push(`The task needs the ${missingLayer} layer, which is off in this scene.`)
  const impossible = impossibility(vocabulary, step, task, scenes)
  return impossible ? [...faults, impossible] : faults
}

/** Why a live value is never known in a step, as a clause, if that is so. */
function whyNeverKnown(
  vocabulary: Vocabulary,
  step: Step,
  name: string,
  { start, answer }: StepScenes,
): string | undefined {
  const { feature, needsTool, needsBasis, whyUnknown } = vocabulary.liveValues[name]
  const toolsFeature = toolOf(vocabulary, step)?.feature
  if (needsTool && toolsFeature !== feature) {
    return `it needs a ${feature?.tab?.title} tool under “${FIELD_LABELS.tool}”`
  }
  const scenes = answer ? [start, answer] : [start]
  if (needsBasis && !toolsFeature?.tab?.showsBasis && !scenes.some(({ view }) => view.basis) && !step.task?.basis) {
    return 'the step has no chosen basis, and no tool to choose one with'
  }
  // A task with no recorded answer may lead to any set.
  if (step.task && !answer && !lockedVectorsOf(step).whole) return undefined
  const reasons = scenes.map(({ set }) => whyUnknown?.(usedSet(set).units))
  return reasons.every(Boolean) ? reasons[0] : undefined
}

/** The faults of a step, except those of its answer. One that needs a result is left out if `scenes` lacks that. */
function faultsOf(vocabulary: Vocabulary, step: Step, scenes: StepScenes): string[] {
  const faults: string[] = []
  // A text that spells out the cosine measure, to the four places that the page shows, is false after any edit.
  const measure = scenes.solvedStart && Math.abs(scenes.solvedStart.value).toFixed(4)
  if (measure && step.text.includes(measure) && !lockedVectorsOf(step).whole) {
    faults.push(`${measure} becomes false as soon as a vector moves. Write {cm}, or lock all the vectors.`)
  }
  const beforeAnswer = [step.text, step.task?.ask].join(' ')
  if (measure && beforeAnswer.includes(measure) && hidesAnswer(step) && lockedVectorsOf(step).whole) {
    faults.push(`${measure} gives the hidden answer away. Write {cm}, which reads “?” until it is revealed.`)
  }
  for (const name of placeholdersIn(vocabulary, sentencesOf(step).join('\n'))) {
    const reason = whyNeverKnown(vocabulary, step, name, scenes)
    if (reason) faults.push(`The placeholder {${name}} will show only “…”, since ${reason}.`)
  }
  return step.task ? [...faults, ...taskFaults(vocabulary, step, step.task, scenes)] : faults
}

interface Review {
  step: Step
  /** Absent until the solver has answered. */
  faults?: string[]
}

/** The service that holds the latest review of the step at each index, for Share, which cannot wait for the solver. */
class Reviews {
  readonly latest = new Map<number, Review>()
}

/** A sentence on each fault of a step. */
export async function reviewStep(explorer: Explorer, json: Step, index: number): Promise<string[]> {
  const vocabulary = vocabularyOf(explorer.getState())
  let step: Step
  try {
    step = checkStep(vocabulary, json, index)
  } catch (error) {
    return [faultInEditor(vocabulary, error)]
  }
  const review: Review = { step }
  explorer.service(Reviews).latest.set(index, review)
  const solver = explorer.service(SceneSolver)
  const scenes = scenesOf(vocabulary, step)
  const lockedPart = step.task && lockedPartOf(step, scenes.start)
  const [solvedStart, solvedLocked, answerFault] = await Promise.all([
    solver.solve(scenes.start),
    lockedPart && solver.solve(lockedPart),
    reviewAnswer(explorer, step, scenes.start),
  ])
  const faults = faultsOf(vocabulary, step, { ...scenes, solvedStart, solvedLocked })
  review.faults = answerFault ? [...faults, answerFault] : faults
  return review.faults
}

/** A sentence that names the steps of a draft that the editor flags, if there are any. */
export function warningOn(explorer: Explorer, { steps }: Lesson): string | undefined {
  const vocabulary = vocabularyOf(explorer.getState())
  const numbers = steps.flatMap((step, index) => {
    const review = explorer.service(Reviews).latest.get(index)
    const reviewed = JSON.stringify(review?.step) === JSON.stringify(step) ? review?.faults : undefined
    const faults = reviewed ?? faultsOf(vocabulary, step, scenesOf(vocabulary, step))
    return faults.length > 0 ? String(index + 1) : []
  })
  if (numbers.length === 0) return undefined
  const list = listText(numbers)
  const subject = numbers.length > 1 ? `Steps ${list} need` : `Step ${list} needs`
  return `${subject} attention, for the reasons that the editor gives.`
}
