// The parts of the picture that show a cap: the largest empty one, or that of the basis on trial.
import { angleOf, combine3, cross3, DEGREE, dot3, ORIGIN, pointAt, scale3, toVec3 } from '../../../math/vec3'
import { planePart } from '../cones'
import { isProbeBare } from '../probe'
import { capRim, greatArc, rimLine, tangentTowards } from '../shapes'
import {
  capNoun,
  hidesFarSide,
  MAX_ARROWS,
  shows,
  someLayer,
  type PicturePart,
  type Solution,
  type Subject,
  type Trial,
} from '../subject'
import type { LegendEntry, Tone, Vec3 } from '../types'

/** The angles between the rings of a cap, in degrees. The least is taken that gives no more than `MAX_RINGS`. */
const RING_SPACINGS = [5, 10, 15, 30]
const MAX_RINGS = 5
/** A cap with a smaller radius than this, in degrees, is nearly flat and gets no rings. */
const LEAST_RINGED_RADIUS = 20

/** The radii of the rings inside the cap with this cosine, in degrees. They are the multiples of the first. */
function ringRadii(cosine: number): number[] {
  const radius = angleOf(cosine) / DEGREE
  if (radius < LEAST_RINGED_RADIUS) return []
  // A ring within half a degree of the rim would only thicken it.
  const countAt = (spacing: number): number => Math.floor((radius - 0.5) / spacing)
  const spacing = RING_SPACINGS.find((degrees) => countAt(degrees) <= MAX_RINGS) ?? 0
  return Array.from({ length: countAt(spacing) }, (_, k) => (k + 1) * spacing)
}

/**
 * Rings at equal angles about a cap's centre. They crowd towards the sphere's outline, which shows that the cap is
 * curved. If θ is drawn, to the point `onRim`, every second ring is labelled with its angle.
 */
function ringsPart(centre: Vec3, cosine: number, tone: Tone, onRim?: Vec3): PicturePart {
  const radii = ringRadii(cosine)
  const paths = radii.map((degrees) => capRim(centre, Math.cos(degrees * DEGREE), 2))
  const entry: LegendEntry = ['rings', tone, `${radii[0]}° rings`]
  const lines = [{ paths, tone, width: 1, opacity: 0.45, nearOnly: true, entry }]
  if (!onRim) return { lines }
  // The labels keep away from the arc of θ, or θ would seem to be one of them.
  const along = tangentTowards(centre, onRim)
  const across = cross3(centre, along)
  const bearings = [across, scale3(across, -1), scale3(along, -1)]
  const labels = radii
    .filter((_, k) => k % 2 === 1)
    .map((degrees) => {
      const angle = degrees * DEGREE
      const [at, ...alsoAt] = bearings.map((bearing) => combine3(Math.cos(angle), centre, Math.sin(angle), bearing))
      return { at, alsoAt, text: `${degrees}°`, tone, minor: true }
    })
  return { lines, labels }
}

/** The arc that marks θ, the angle from the cap's centre to a vector on its rim. A very short one is left out. */
function thetaPart(dimension: number, centre: Vec3, onRim: Vec3): PicturePart {
  if (dot3(centre, onRim) > 0.98) return {}
  const arc = greatArc(centre, onRim).map((point) => scale3(point, dimension === 3 ? 1 : 0.24))
  return {
    lines: [{ paths: [arc], tone: 'worst', width: 1.8, entry: ['line', 'worst', 'angle $θ$'] }],
    labels: [{ at: arc[Math.floor(arc.length / 2)], text: 'θ', tone: 'worst', minor: true }],
  }
}

/** The plane through the origin that has every vector on or behind it. */
function emptyHalfSpacePart(dimension: number, u: Vec3): PicturePart {
  const entry: LegendEntry = ['dashes', 'ink', `edge of ${dimension === 3 ? 'half-space' : 'half-plane'}`]
  return planePart(dimension, u, { tone: 'ink', width: 1.6, dashed: true, entry })
}

function fillOpacity({ tentative, spanning }: Solution): number {
  if (tentative) return 0.08
  return spanning ? 0.17 : 0.13
}

/** The radius of the marks for the cosine vectors that tie. It shrinks in a crowd, so that the vectors stand out. */
function tieRadius(vectorCount: number, tieCount: number): number {
  if (vectorCount > MAX_ARROWS) return 1.8
  return tieCount > 24 ? 3 : 4.5
}

/** Whether the empty cap is filled. That would falsify the colours of a layer, or hide what it leaves bare. */
function hasFill(subject: Subject, onMap: boolean): boolean {
  const isColoured = subject.layers.some(
    ({ layer }) => layer.coloursSurface && !(layer.drawsProbe && isProbeBare(subject)),
  )
  return !isColoured && (onMap || !someLayer(subject, 'drawsHull'))
}

/** The largest empty cap with its rings, the empty half-space if there is one, and the ring of a lower bound. */
function emptyCapParts(subject: Subject, solution: Solution, onMap: boolean, onRim?: Vec3): PicturePart[] {
  const { dimension } = subject.units
  const { value, lowerBound, spanning, tentative } = solution
  const u = toVec3(solution.u)
  const isFilled = hasFill(subject, onMap)
  const name = `empty ${capNoun(subject)}${lowerBound === undefined ? '' : ' found'}`
  const entry: LegendEntry = [isFilled ? 'cap' : 'ring', 'worst', name]
  const boundEntry: LegendEntry = ['ring', 'hull', `no empty ${capNoun(subject)} is larger`]
  const hasBound = lowerBound !== undefined && lowerBound > -1
  return [
    spanning || someLayer(subject, 'drawsSpan') ? {} : emptyHalfSpacePart(dimension, u),
    // The map has a scale of its own.
    isFilled && dimension === 3 && !onMap ? ringsPart(u, value, 'worst', onRim) : {},
    hasBound ? { lines: [rimLine(dimension, u, lowerBound, { tone: 'hull', width: 2, entry: boundEntry })] } : {},
    {
      caps: isFilled ? [{ centre: u, cosine: value, tone: 'worst', opacity: fillOpacity(solution), entry }] : [],
      lines: [rimLine(dimension, u, value, { tone: 'worst', width: 2.4, dashed: tentative, entry })],
    },
  ]
}

/** The centre of a cap, as a diamond on a thin line. Arrows are kept for the vectors of the set. */
function centrePart(subject: Subject, u: Vec3, tone: Tone, symbol: string, name: string): PicturePart {
  return {
    lines: hidesFarSide(subject) ? [] : [{ paths: [[ORIGIN, u]], tone, width: 1.2 }],
    marks: [{ points: u, shape: 'diamond', tone, radius: 7, entry: ['diamond', tone, name] }],
    labels: [{ at: u, text: symbol, tone }],
  }
}

/** The cosine vector u*, and the others that tie with it. */
function cosineVectorParts(subject: Subject, { u, others, lowerBound }: Solution): PicturePart[] {
  const radius = tieRadius(subject.units.size, others.length)
  const isExact = lowerBound === undefined
  const entry: LegendEntry = ['speck', 'worst', isExact ? 'other cosine vectors' : 'others as bad']
  return [
    isExact
      ? centrePart(subject, toVec3(u), 'worst', 'u^*', 'cosine vector $u^*$')
      : centrePart(subject, toVec3(u), 'worst', 'u', 'worst direction found'),
    { marks: [{ points: others.flatMap(toVec3), shape: 'diamond', tone: 'worst', radius, nearOnly: true, entry }] },
  ]
}

/** The cap on its way from u* to the nearest vectors. If it is to end with no fill, its fill fades as it grows. */
function growingCapPart(subject: Subject, solution: Solution, growth: number, onMap: boolean): PicturePart {
  const centre = toVec3(solution.u)
  const cosine = Math.cos(growth * angleOf(solution.value))
  const opacity = fillOpacity(solution) * (hasFill(subject, onMap) ? 1 : 1 - growth ** 4)
  const entry: LegendEntry = ['cap', 'worst', `empty ${capNoun(subject)}`]
  return {
    caps: [{ centre, cosine, tone: 'worst', opacity, entry }],
    lines: [rimLine(subject.units.dimension, centre, cosine, { tone: 'worst', width: 2.4 })],
  }
}

/** The solver's answer, as far as it is shown: the cosine vectors, the angle θ and the largest empty cap. */
export function solutionParts(subject: Subject, solution: Solution, tips: Float64Array, onMap: boolean): PicturePart[] {
  const { u, active, growth } = solution
  // Beside the positive span or the probe's cap, the arc of θ would only be one more line.
  const hasRoom = !someLayer(subject, 'drawsSpan') && !someLayer(subject, 'drawsProbe')
  const onRim = shows(subject, 'angle') && hasRoom && active.length > 0 ? pointAt(tips, active[0]) : undefined
  // On the sphere the bare rim of the cap would run around the positive span, and so seem to hold it.
  const isUnderSpan = someLayer(subject, 'drawsSpan') && subject.units.dimension === 3
  const hasCap = shows(subject, 'cap') && !isUnderSpan
  const centres = shows(subject, 'cosineVector') ? cosineVectorParts(subject, solution) : []
  if (growth !== undefined) return [...centres, hasCap ? growingCapPart(subject, solution, growth, onMap) : {}]
  return [
    ...centres,
    onRim ? thetaPart(subject.units.dimension, toVec3(u), onRim) : {},
    ...(hasCap ? emptyCapParts(subject, solution, onMap, onRim) : []),
  ]
}

/** The centre and the rim of the best cap that a run of Algorithm 1 has met. */
function bestSoFarPart(subject: Subject, { best, inside }: Trial): PicturePart {
  if (!best || !shows(subject, 'cosineVector')) return {}
  const u = toVec3(best.u)
  const entry: LegendEntry = ['dashes', 'worst', `its empty ${capNoun(subject)}`]
  return {
    // The rim is left out if a vector is inside the trial cap. That vector often lies on it, and would then seem to be
    // on the trial cap's rim.
    lines:
      inside.length > 0
        ? []
        : [rimLine(subject.units.dimension, u, best.maxDot, { tone: 'worst', width: 2, dashed: true, entry })],
    marks: [{ points: u, shape: 'diamond', tone: 'worst', radius: 12, entry: ['diamond', 'worst', 'best so far'] }],
  }
}

/** The cap of the basis on trial, as far as Algorithm 1 has come with it, and the best cap so far. */
export function trialParts(subject: Subject, trial: Trial, onMap: boolean): PicturePart[] {
  if (!shows(subject, 'basisCap')) return []
  const { dimension } = subject.units
  const u = toVec3(trial.u)
  const hasCentre = trial.line >= 2
  const entry: LegendEntry = [hasCentre ? 'cap' : 'ring', 'ink', `${capNoun(subject)} of the basis`]
  const parts = [
    bestSoFarPart(subject, trial),
    { lines: [rimLine(dimension, u, trial.gamma, { tone: 'ink', width: 2, entry })] },
  ]
  if (!hasCentre) return parts
  return [
    ...parts,
    { caps: [{ centre: u, cosine: trial.gamma, tone: 'guide', opacity: 0.2 }] },
    dimension === 3 && !onMap ? ringsPart(u, trial.gamma, 'guide') : {},
    centrePart(subject, u, 'ink', 'u_B', 'centre $u_B$'),
  ]
}
