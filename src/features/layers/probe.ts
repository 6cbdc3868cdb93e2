// The layer with a direction u that the user can drag. It has the largest empty cap about u, and marks the vectors that
// are descent directions if u is a negative gradient.
import { usedSet } from '../../document/usedSet'
import { showsLocalMinima, hasProbeCap, probePart, unitProbe } from '../../drawing/model/probe'
import { dotsWith, tipsOf } from '../../drawing/model/shapes'
import { capNoun, type Subject } from '../../drawing/model/subject'
import { emptyCapAbout, isLocalMinimum } from '../../math/descent'
import type { UnitSet } from '../../math/types'
import { cross3, dot3, minus3, partAcross, pointAt, scale3, unit3, type Vec3 } from '../../math/vec3'
import { defineLayer, type ReadingProps } from '../../state/feature'
import { simpleCondition, type Attempt, type Condition } from '../../state/teachingAids'
import { namesText } from '../../ui/kit/format'
import { lazyPart } from '../../ui/kit/lazyPart'

/** The largest set in which ties attract the probe. In a larger one they are so close that it would only jump. */
const MAX_ATTRACTING = 24

/** The direction itself, or the nearest one whose cap touches three vectors or two, if that is close. */
function attractedToTie(subject: Subject, direction: Vec3, angle: number): Vec3 {
  const { units } = subject
  if (units.size < 2 || units.size > MAX_ATTRACTING || !showsLocalMinima(subject)) return direction
  const dots = dotsWith(units, direction)
  const tips = tipsOf(units)
  const [a, b, c] = [...dots.keys()].toSorted((i, j) => dots[j] - dots[i]).map((i) => pointAt(tips, i))
  const across = unit3(minus3(b, a))
  const midway = unit3(partAcross(direction, across))
  const normal = c && units.dimension === 3 ? unit3(cross3(across, minus3(c, a))) : undefined
  // A point is harder to hit than a curve, so it attracts from further away.
  const corner =
    normal && [normal, scale3(normal, -1)].find((centre) => dot3(centre, direction) > Math.cos(1.5 * angle))
  return corner ?? (dot3(midway, direction) > Math.cos(angle) ? midway : direction)
}

/** The sentence on what the probe's cap touches, and on whether it can grow. */
function caption(subject: Subject): string | undefined {
  const { units, rows, probe } = subject
  if (!hasProbeCap(subject) || units.size === 0) return undefined
  const { rim } = emptyCapAbout(units, probe)
  const touches = `The empty ${capNoun(subject)} about $u$ touches ${namesText(rim, rows, 5)}.`
  if (!showsLocalMinima(subject)) return `The answer is hidden. ${touches}`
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
  explanation: 'Drag the green arrow, to compare one direction with all the vectors.',
  needsGeometry: false,
  coloursSurface: true,
  drawsProbe: true,
  canHideAnswer: true,
  handle: {
    name: 'probe',
    label: 'Probe',
    // It cannot be dragged while it shows a search's own direction of descent.
    at: ({ probe: u, descent }) => (descent ? undefined : u),
    attract: attractedToTie,
  },
  draw: probePart,
  capToFace: ({ units, probe: centre, descent }) =>
    descent ? undefined : { centre, cosine: emptyCapAbout(units, centre).cosine },
  caption,
  Reading: lazyPart<ReadingProps<object>>(() => import('./ProbeReading')),
  StageButton: lazyPart(() => import('./SettleButton')),
  conditions: { probeTouches, probeSettled },
})
