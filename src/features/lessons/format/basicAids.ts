// The teaching aids that need no other feature: conditions for tasks, a tool, and live values for texts.
import { bestKnown } from '../../../content/bestKnown'
import { usedSet } from '../../../document/usedSet'
import { readProbe, unitProbe } from '../../../drawing/model/probe'
import { maxDotOf, trialOn, type Trial } from '../../../drawing/model/subject'
import { subsetCount } from '../../../math/subsets'
import type { SetKind } from '../../../math/types'
import { angleOf, DEGREE } from '../../../math/vec3'
import { clamp } from '../../../math/vector'
import { areSame } from '../../../state/explorer'
import type { Attempt, Condition, LiveValue, Tool } from '../../../state/teachingAids'
import { rowsOf } from '../../../state/view'
import { angleText, counted, countText, quotedCosine } from '../../../ui/kit/format'
import { KIND_NAMES } from '../../../ui/result/wording'
import { VectorSwitches } from '../tools/VectorSwitches'

/** Two cosines that differ by no more than this count as equal. */
const ROUNDING_TOLERANCE = 1e-12

/** How far beyond the scene's present cosine the editor suggests a threshold. */
const SUGGESTED_MARGIN = 0.05

export const MAX_PROBE_DIMENSION = 3

/** Whether a exceeds b. Reaching a threshold exactly is not passing it, whichever way the last digit was rounded. */
export const isAbove = (a: number, b: number): boolean => a > b + ROUNDING_TOLERANCE

/** The cosine between the probe and the vector nearest to it; NaN from R⁴ on, where there is no probe. */
function probeCosine({ set, view }: Attempt): number {
  const { units } = usedSet(set)
  if (units.dimension > MAX_PROBE_DIMENSION) return NaN
  return readProbe(units, unitProbe(units.dimension, view.probe)).cosine
}

/** A condition that some cosine is above (`side` 1) or below (`side` −1) a threshold. */
const thresholdCondition = (
  label: string,
  cosineOf: (attempt: Attempt) => number,
  side: 1 | -1,
): Condition<number> => ({
  label,
  field: 'cosine',
  isMet: (wanted, attempt) => isAbove(side * cosineOf(attempt), side * wanted),
  suggest: (attempt) => clamp(Number((cosineOf(attempt) + side * SUGGESTED_MARGIN).toFixed(2)), -1, 1),
})

/** A condition that the used set has exactly the wanted size, or the wanted dimension. */
const countCondition = (label: string, name: 'size' | 'dimension'): Condition<number> => ({
  label,
  field: 'count',
  isMet: (wanted, { set }) => usedSet(set).units[name] === wanted,
  suggest: ({ set }) => usedSet(set).units[name],
})

const spansCondition: Condition<boolean> = {
  label: 'the set positively spans',
  field: 'yes-no',
  isMet: (wanted, { kind }) => (kind !== 'not-spanning') === wanted,
  suggest: ({ kind }) => kind === 'not-spanning',
}

const kindCondition: Condition<SetKind> = {
  label: 'the kind of set is',
  field: 'kind',
  isMet: (wanted, attempt) => attempt.kind === wanted,
  suggest: (attempt) => (attempt.kind === 'minimal-basis' ? 'maximal-basis' : 'minimal-basis'),
}

const ascending = (numbers: number[]): number[] => numbers.toSorted((a, b) => a - b)

const basisCondition: Condition<number[]> = {
  label: 'the chosen basis is',
  field: 'vectors',
  isMet: (wanted, { view }) => view.basis !== undefined && areSame(ascending(view.basis), ascending(wanted)),
  suggest: ({ set }) => Array.from({ length: set.dimension }, (_, row) => row + 1),
}

export const BASIC_CONDITIONS: Record<string, Condition> = {
  cmAbove: thresholdCondition('the cosine measure is above', ({ value }) => value, 1),
  cmBelow: thresholdCondition('the cosine measure is below', ({ value }) => value, -1),
  spans: spansCondition,
  kind: kindCondition,
  basis: basisCondition,
  size: countCondition('the number of vectors is', 'size'),
  dimension: countCondition('the dimension is', 'dimension'),
  probeBelow: { ...thresholdCondition('the probe’s best cosine is below', probeCosine, -1), needsLayer: 'probe' },
}

export const BASIC_TOOLS: Record<string, Tool> = {
  switches: { title: 'A switch for each vector', Component: VectorSwitches },
}

const cosineIfKnown = (value: number | undefined): string | false => value !== undefined && quotedCosine(value)

type TrialValues = Pick<Trial, 'gamma' | 'dots'>

const trialIn = ({ set, view }: Attempt): TrialValues | undefined =>
  view.basis && trialOn(usedSet(set), rowsOf(view.basis))

export const BASIC_LIVE_VALUES: Record<string, LiveValue> = {
  cm: {
    label: 'the cosine measure',
    isPartOfAnswer: true,
    quantity: 'cosine',
    valueIn: ({ value }) => value,
    text: ({ analysis }) => cosineIfKnown(analysis?.value),
  },
  theta: {
    label: 'the angle θ',
    isPartOfAnswer: true,
    quantity: 'angle',
    valueIn: ({ value }) => angleOf(value) / DEGREE,
    text: ({ analysis }) => analysis && angleText(analysis.value),
  },
  kind: {
    label: 'the kind of set',
    isPartOfAnswer: true,
    text: ({ analysis }) => analysis?.kind && KIND_NAMES[analysis.kind].toLowerCase(),
  },
  size: {
    label: 'the number of vectors',
    valueIn: ({ set }) => usedSet(set).units.size,
    text: ({ subject }) => countText(subject.units.size),
  },
  dimension: {
    label: 'the dimension',
    valueIn: ({ set }) => set.dimension,
    text: ({ subject }) => String(subject.units.dimension),
  },
  best: {
    label: 'the best known measure of this size',
    quantity: 'cosine',
    valueIn: ({ set }) => bestKnown(usedSet(set).units)?.value,
    text: ({ subject }) => cosineIfKnown(bestKnown(subject.units)?.value),
    whyUnknown: (units) =>
      bestKnown(units)
        ? undefined
        : `no best value is known for ${counted(units.size, 'vector')} in ${units.dimension} dimensions`,
  },
  probeCosine: {
    label: 'the probe’s best cosine',
    quantity: 'cosine',
    valueIn: probeCosine,
    text: ({ subject: { units, probe } }) =>
      units.dimension <= MAX_PROBE_DIMENSION && cosineIfKnown(readProbe(units, probe).cosine),
    whyUnknown: ({ dimension }) =>
      dimension > MAX_PROBE_DIMENSION ? `there is no probe in ${dimension} dimensions` : undefined,
  },
  gamma: {
    label: 'γ of the chosen basis',
    quantity: 'cosine',
    valueIn: (attempt) => trialIn(attempt)?.gamma,
    needsBasis: true,
    text: ({ subject }) => cosineIfKnown(subject.trial?.gamma),
  },
  maxDot: {
    label: 'p̊ of the chosen basis',
    quantity: 'cosine',
    valueIn(attempt) {
      const trial = trialIn(attempt)
      return trial && maxDotOf(trial)
    },
    needsBasis: true,
    text: ({ subject }) => cosineIfKnown(subject.trial && maxDotOf(subject.trial)),
  },
  subsets: {
    label: 'the number of subsets of n vectors',
    valueIn: ({ set }) => subsetCount(usedSet(set).units.size, set.dimension),
    text: ({ subject: { units } }) => countText(subsetCount(units.size, units.dimension)),
  },
}
