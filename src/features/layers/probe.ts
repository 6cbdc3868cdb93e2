// The layer with a direction u that the user can drag. It has the largest empty cap about u, and marks the vectors that
// are descent directions if u is a negative gradient.
import { usedSet } from '../../document/usedSet'
import { hasProbeCap, probePart, unitProbe } from '../../drawing/model/probe'
import { dotsWith, tipsOf } from '../../drawing/model/shapes'
import { capNoun, MAX_ARROWS, type Subject } from '../../drawing/model/subject'
import { emptyCapAbout, isLocalMinimum } from '../../math/descent'
import type { UnitSet } from '../../math/types'
import { combine3, cross3, DEGREE, dot3, minus3, pointAt, scale3, unit3, type Vec3 } from '../../math/vec3'
import { defineLayer, type ReadingProps } from '../../state/feature'
import { simpleCondition, type Attempt, type Condition } from '../../state/teachingAids'
import { namesText } from '../../ui/kit/format'
import { lazyPart } from '../../ui/kit/lazyPart'

/** The cosine of the angle within which a tie attracts the probe. */
const ATTRACTING = Math.cos(1.2 * DEGREE)

/** The direction itself, or the nearest one whose cap touches three vectors or two, if that is close. */
function attractedToTie(subject: Subject, direction: Vec3): Vec3 {
  const { units } = subject
  if (units.size < 2 || units.size > MAX_ARROWS || !hasProbeCap(subject)) return direction
  const dots = dotsWith(units, direction)
  const [a, b, c] = [...dots.keys()].toSorted((i, j) => dots[j] - dots[i]).map((i) => pointAt(tipsOf(units), i))
  const across = unit3(minus3(b, a))
  const candidates = [unit3(combine3(1, direction, -dot3(direction, across), across))]
  if (c && units.dimension === 3) {
    const centre = unit3(cross3(across, minus3(c, a)))
    candidates.unshift(centre, scale3(centre, -1))
  }
  return candidates.find((candidate) => dot3(candidate, direction) > ATTRACTING) ?? direction
}

/** The sentence on what the probe's cap touches, and on whether it can grow. */
function caption(subject: Subject): string | undefined {
  const { units, rows, probe } = subject
  if (!hasProbeCap(subject) || units.size === 0) return undefined
  const { rim } = emptyCapAbout(units, probe)
  const touches = `The empty ${capNoun(subject)} about $u$ touches ${namesText(rim, rows, 5)}.`
  if (isLocalMinimum(units, probe)) return `${touches} It is **jammed**: no small move of $u$ makes it larger.`
  return `${touches} It **grows** if $u$ moves away from ${rim.length === 1 ? 'that vector' : 'all of them at once'}.`
}

/** The answer to a question on the probe of a learner's scene. From R⁴ on there is no probe, and no answer. */
function ofProbe<Answer>({ set, view }: Attempt, ask: (units: UnitSet, u: Vec3) => Answer): Answer | undefined {
  return set.dimension > 3 ? undefined : ask(usedSet(set).units, unitProbe(set.dimension, view.probe))
}

const touchedCount = (attempt: Attempt): number => ofProbe(attempt, emptyCapAbout)?.rim.length ?? 0

const probeTouches: Condition<number> = {
  label: 'the number of vectors that the probe’s cap touches is at least',
  field: 'count',
  needsLayer: 'probe',
  isMet: (wanted, attempt) => touchedCount(attempt) >= wanted,
  suggest: (attempt) => touchedCount(attempt) + 1,
}

const probeSettled: Condition<true> = {
  ...simpleCondition('the probe is at a local minimum', (attempt) => ofProbe(attempt, isLocalMinimum) ?? false),
  needsLayer: 'probe',
}

export const probe = defineLayer<object>({
  name: 'probe',
  title: 'Probe',
  order: 5,
  explanation: 'Drag the green arrow. The vectors less than 90° from it get a ring.',
  needsGeometry: false,
  coloursSurface: true,
  drawsProbe: true,
  handle: {
    name: 'probe',
    label: 'Probe',
    // It cannot be dragged while it shows a search's own direction of descent.
    at: ({ probe: u, descent }) => (descent ? undefined : u),
    attract: attractedToTie,
  },
  draw: probePart,
  faces: ({ units, probe: centre, descent }) =>
    descent ? undefined : { centre, cosine: emptyCapAbout(units, centre).cosine },
  caption,
  Reading: lazyPart<ReadingProps<object>>(() => import('./ProbeReading')),
  conditions: { probeTouches, probeSettled },
})
