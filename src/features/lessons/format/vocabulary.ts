// The vocabulary is all that a lesson can name: the keys of a scene, conditions, tools and live values. Most of it is
// registered by other features.
import type { ViewFormat } from '../../../document/view'
import type { State } from '../../../state/explorer'
import type { Feature } from '../../../state/feature'
import type { Registry } from '../../../state/registry'
import type { Attempt, Condition, LiveValue, TeachingAids, Tool } from '../../../state/teachingAids'
import type { Conditions, NumberQuestion, Step } from './lesson'
import { BASIC_CONDITIONS, BASIC_LIVE_VALUES, BASIC_TOOLS } from './basicAids'
import { memoised } from '../../../document/memoised'
import { sceneKeys } from './scene'

/** Something that a feature has registered, with that feature. */
type Registered<Aid> = Aid & { feature?: Feature }

export interface Vocabulary {
  viewFormat: ViewFormat
  conditions: Record<string, Registered<Condition>>
  tools: Record<string, Registered<Tool>>
  liveValues: Record<string, Registered<LiveValue>>
}

const vocabularyOfRegistry = memoised(({ features, layers, code, viewFormat }: Registry): Vocabulary => {
  /** The aids of one kind from every feature whose code is loaded, by name. `aidsIn` picks the kind. */
  function gather<Aid>(
    aidsIn: (aids: TeachingAids) => Record<string, Aid> | undefined,
  ): Record<string, Registered<Aid>> {
    const entries = features.flatMap((feature) => {
      const aids = aidsIn(code[feature.name] ?? {}) ?? {}
      return Object.entries(aids).map(([name, aid]) => [name, { ...aid, feature }])
    })
    return Object.fromEntries(entries)
  }
  const layerConditions = Object.assign({}, ...layers.map(({ conditions }) => conditions))
  return {
    viewFormat,
    conditions: { ...BASIC_CONDITIONS, ...layerConditions, ...gather(({ conditions }) => conditions) },
    tools: { ...gather(({ tools }) => tools), ...BASIC_TOOLS },
    liveValues: { ...BASIC_LIVE_VALUES, ...gather(({ liveValues }) => liveValues) },
  }
})

export const vocabularyOf = (state: State): Vocabulary => vocabularyOfRegistry(state.registry)

/** The names of the conditions that a task has. */
export const conditionsOf = ({ conditions }: Vocabulary, task: Conditions): string[] =>
  Object.keys(conditions).filter((name) => task[name] !== undefined)

/** The names of the conditions that an attempt fails. The task is done when there are none. */
export const unmetConditions = (vocabulary: Vocabulary, task: Conditions, attempt: Attempt): string[] =>
  conditionsOf(vocabulary, task).filter((name) => !vocabulary.conditions[name].isMet(task[name], attempt))

/** The live value that a question asks for. A question for a fixed number has none. */
export const askedValueOf = (
  { liveValues }: Vocabulary,
  question?: NumberQuestion,
): Registered<LiveValue> | undefined => liveValues[question?.of ?? '']

/**
 * The name of the tool beside a step. If the step names none, it is the one with which its task can be done, or else
 * the one that replaces the tab that its scene names. If a task calls for two tools, the one registered later is taken,
 * since it has the controls of both.
 */
export function toolNameOf({ tools }: Vocabulary, { tool, task, scene }: Step): string | undefined {
  const names = Object.keys(tools)
  const meetsTask = (name: string): boolean =>
    tools[name].meets?.some((condition) => task?.[condition] !== undefined) ?? false
  const replacesTab = (name: string): boolean =>
    tools[name].replacesTab === true && tools[name].feature?.tab?.name === sceneKeys(scene).get('tab')
  return tool ?? names.findLast(meetsTask) ?? names.find(replacesTab)
}

export const toolOf = (vocabulary: Vocabulary, step: Step): Registered<Tool> | undefined =>
  vocabulary.tools[toolNameOf(vocabulary, step) ?? '']
