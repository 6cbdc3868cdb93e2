import { type Chart, throughChart } from './chart'
import { Lbfgs } from './Lbfgs'
import { logSquaredTangent, SoftRadius } from './SoftRadius'
import type { Poll } from './types'

export interface Ascent {
  /** A low first power smooths small local maxima away; a high one stays near the start. */
  firstPower: number
  /** The ascent is abandoned once it is clear that it will not pass this cosine measure. */
  rival?: number
  reach: number
  poll: Poll
  /** Called after each step, with the approximate cosine measure at the chart's parameters. */
  onStep: (estimate: number) => void
}

const SHARPENING = 4
/** The power mean is then within about 1e-9 of the maximum. */
const LAST_POWER = 1e9
const STEPS_PER_STAGE = 200
/** A stage ends when its steps gain this fraction of 1/power, the order of the smoothing's own error. */
const STAGE_TOLERANCE = 1e-4
const MEMORY = 30

/** Raises the cosine measure of the chart's set, in place, by lowering a soft radius that is sharpened in stages. */
export function ascend(chart: Chart, { firstPower, rival = 0, reach, poll, onStep }: Ascent): void {
  const radius = new SoftRadius(chart.dimension, chart.size, poll)
  const objective = throughChart(chart, radius.evaluate)
  const lbfgs = new Lbfgs(chart.parameters, MEMORY)
  const bar = rival > 0 ? logSquaredTangent(rival) : Infinity
  for (let power = firstPower; power < LAST_POWER * SHARPENING; power *= SHARPENING) {
    radius.power = power
    const tolerance = STAGE_TOLERANCE / power
    const mean = lbfgs.run(objective, {
      steps: STEPS_PER_STAGE,
      tolerance,
      reach,
      onStep: () => onStep(radius.estimate),
    })
    // A mean is below the maximum, so its local minimum bounds what the sharper stages can reach.
    if (mean >= bar) return
  }
}
