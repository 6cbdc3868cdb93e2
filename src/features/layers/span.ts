// The layer that shades the positive span, and shows how a target v is reached from the vectors, or why it is not.
import { memoised } from '../../document/memoised'
import { usedSet } from '../../document/usedSet'
import { settingsIn } from '../../document/view'
import { conesPart, planePart } from '../../drawing/model/cones'
import { joinParts, type PicturePart, type Subject } from '../../drawing/model/subject'
import { lengthNote, sumPart, sumText } from '../../drawing/model/sum'
import type { Cap, LegendEntry, Vec3 } from '../../drawing/model/types'
import { coneOf, faceNormals, type Cone } from '../../math/cone/coneShape'
import { isQuickToReach, reach } from '../../math/cone/reach'
import { cross3, dot3, partAcross, scale3, toVec3, TURN, unit3 } from '../../math/vec3'
import { defineLayer } from '../../state/feature'
import type { Attempt, Condition } from '../../state/teachingAids'
import { lazyPart } from '../../ui/kit/lazyPart'
import { reachOfTarget, TARGET_SETTINGS, unitTarget, type TargetSettings } from './target'

const coneOfSet = memoised(coneOf)

/** The shape of a cone, as the end of "The positive span is …". */
function shapeText(cone: Cone, dimension: number): string {
  if (cone.rank === 1) return ['only the origin', 'a ray', 'a line'][cone.rays.length]
  if (cone.rank === 3) {
    const faces = faceNormals(cone.corners).length
    return ['all of $R^3$', 'a half-space', 'a wedge between two planes'][faces] ?? `a cone with ${faces} edges`
  }
  if (cone.angle === TURN) return dimension === 2 ? 'the whole plane' : 'a plane'
  if (cone.angle === Math.PI) return 'a half-plane'
  return dimension === 2 ? 'a wedge' : 'a flat wedge'
}

/** The plane with this normal. Where it is only a curve, which may lie under the arrows, the target's side is tinted. */
function separatorPart({ units: { dimension }, trial }: Subject, normal: Vec3, onMap: boolean): PicturePart {
  const entry: LegendEntry = ['line', 'ink', `separating ${dimension === 2 ? 'line' : 'plane'}`]
  const side: Cap = {
    centre: normal,
    cosine: 0,
    tone: 'ink',
    opacity: 0.07,
    entry: ['patch', 'ink', 'side with no vector'],
  }
  return {
    ...planePart(dimension, normal, { tone: 'ink', width: 1.5, entry }, onMap ? 1 : undefined),
    caps: (dimension === 2 || onMap) && !trial ? [side] : [],
  }
}

function drawSpan(subject: Subject, values: TargetSettings, onMap: boolean): PicturePart {
  const { units } = subject
  const found = reachOfTarget(units, values)
  if (!found) return {}
  const v = toVec3(unitTarget(units.dimension, values))
  return joinParts([
    conesPart(units.dimension, [coneOfSet(units)], 'positive span', onMap),
    found.reachable ? sumPart(subject, found.terms, onMap) : separatorPart(subject, toVec3(found.normal), onMap),
    {
      arrows: [{ tip: v, tone: 'ink', width: 2.6, entry: ['arrow', 'ink', 'target $v$'] }],
      marks: [{ points: v, shape: 'disc', tone: 'ink', radius: 6, entry: ['disc', 'ink', 'target $v$'] }],
      labels: [{ at: v, text: 'v', tone: 'ink' }],
    },
  ])
}

function caption(subject: Subject, values: TargetSettings): string | undefined {
  const { units } = subject
  const found = reachOfTarget(units, values)
  if (!found) return undefined
  const shape = `The **positive span** is ${shapeText(coneOfSet(units), units.dimension)}.`
  return found.reachable
    ? `${shape} It contains ${sumText(subject, 'v', found.terms)}.${lengthNote(subject, found.terms)}`
    : `${shape} It does not contain $v$: a ${units.dimension === 2 ? 'line' : 'plane'} through the origin separates the two.`
}

/** The direction itself, or the nearest one in a ray, a line or a plane that the vectors span, if that is within the angle. */
function attractedToSpan({ units }: Subject, direction: Vec3, angle: number): Vec3 {
  const isClose = (place: Vec3): boolean => dot3(place, direction) > Math.cos(angle)
  const cone = isQuickToReach(units) ? coneOfSet(units) : undefined
  if (cone?.rank === 1) return cone.rays.find(isClose) ?? direction
  if (cone?.rank !== 2 || units.dimension === 2) return direction
  const inPlane = unit3(partAcross(direction, cross3(cone.from, cone.across)))
  return isClose(inPlane) && reach(units, inPlane).reachable ? inPlane : direction
}

/** The least cap that holds the vectors; or, if they positively span, the target. */
function capToFace({ solution }: Subject, values: TargetSettings): { centre: Vec3; cosine: number } {
  if (solution?.spanning !== false) return { centre: toVec3(unitTarget(3, values)), cosine: 1 }
  return { centre: scale3(toVec3(solution.u), -1), cosine: -solution.value }
}

const isReachable = ({ set, view }: Attempt): boolean =>
  reachOfTarget(usedSet(set).units, settingsIn(view, TARGET_SETTINGS))?.reachable === true

const reachable: Condition<boolean> = {
  label: 'the target is in the positive span',
  field: 'yes-no',
  needsLayer: 'span',
  isMet: (wanted, attempt) => isReachable(attempt) === wanted,
  suggest: (attempt) => !isReachable(attempt),
}

export const span = defineLayer<TargetSettings>({
  name: 'span',
  title: 'Positive span',
  order: 0,
  explanation:
    'The shading holds all combinations of the vectors with nonnegative weights. Drag or type a target $v$, which is taken at length 1.',
  explanationInHighDimensions:
    'It holds all combinations of the vectors with nonnegative weights. Type a target $v$, which is taken at length 1.',
  invitation: 'Show its positive span',
  needsGeometry: false,
  coloursSurface: true,
  drawsSpan: true,
  settings: TARGET_SETTINGS,
  handle: {
    name: 'target',
    label: 'Target',
    at: ({ units }, values) => (isQuickToReach(units) ? toVec3(unitTarget(units.dimension, values)) : undefined),
    attract: attractedToSpan,
  },
  draw: drawSpan,
  capToFace,
  caption,
  Reading: lazyPart(() => import('./SpanReading')),
  conditions: { reachable },
})
