// The caption above the picture. It is text for `Prose`, with **bold** words and $formulas$.
import { dependenceOf } from '../../drawing/model/compose/chosenVector'
import { normalOfSingular } from '../../drawing/model/cones'
import { isAtCentre, showsRightAngle } from '../../drawing/model/mapScale'
import type { Projection } from '../../drawing/model/projection'
import { shownCap, tipsOverCap } from '../../drawing/model/shownCap'
import { capNoun, MAX_ARROWS, shows, type Solution, type Subject, type Trial } from '../../drawing/model/subject'
import { lengthNote, sumText, typedLength } from '../../drawing/model/sum'
import { SPANNING_THRESHOLD } from '../../math/tolerances'
import { dot3, toVec3 } from '../../math/vec3'
import { basisText, countText, namesText } from '../kit/format'
import { MAX_DIRECTLY_DRAGGED } from './handles'

/** A warning that names the tips outside the cap that this view draws over it, if there are any. */
function warningOf(subject: Subject, { isMap, toward }: Projection): string | undefined {
  const cap = isMap || subject.units.size > MAX_ARROWS ? undefined : shownCap(subject)
  const over = cap ? tipsOverCap(cap, toward) : []
  if (over.length === 0) return undefined
  const behind = over.filter(({ at }) => dot3(at, toward) < 0).length
  let where = 'in line with'
  if (behind === over.length) where = 'behind'
  if (behind === 0) where = 'in front of'
  const indices = over.map(({ index }) => index)
  const names = over.length > 3 ? `${over.length} tips` : namesText(indices, subject.rows)
  return `**${names} ${over.length === 1 ? 'is' : 'are'} ${where} the cap**, not in it.`
}

function trialCaption(subject: Subject, trial: Trial, warning?: string): string {
  const { units, rows, solution } = subject
  const noun = capNoun(subject)
  const basis = `The basis ${basisText(trial.indices.map((index) => rows[index]))}`
  if (!shows(subject, 'basisCap')) return `${basis} is drawn in blue. Its vectors are linearly independent.`
  if (trial.line < 3) {
    const centre = trial.line < 2 ? '' : ', centred on $u_B$'
    return units.dimension === 2
      ? `${basis} points to the two ends of an arc shorter than a semicircle${centre}.`
      : `${basis} lies on the rim of exactly one cap smaller than a hemisphere${centre}.`
  }
  if (trial.inside.length > 0) {
    const inside = `${basis} has ${namesText(trial.inside, rows, 4)} **inside its ${noun}**`
    return warning ? `${inside}. ${warning}` : `${inside}, so that ${noun} is not empty.`
  }
  const empty = `${basis} has an **empty ${noun}**`
  if (warning) return `${empty}. ${warning}`
  return solution?.spanning === false
    ? `${empty}, but the set does not positively span, so the cosine vector lies elsewhere.`
    : `${empty}, so $u_B$ is a candidate for the cosine vector.`
}

function singularCaption({ units, rows }: Subject, indices: number[]): string {
  const subset = `The subset ${basisText(indices.map((index) => rows[index]))} is **singular**, and so is no basis`
  if (units.dimension > 3) return `${subset}: its vectors are linearly dependent.`
  return `${subset}: its vectors lie ${normalOfSingular(units, indices) ? 'in one plane' : 'on one line'} through the origin.`
}

/** Whether the vector with this index lies in the positive span of the others, and if so how. */
export function independenceText(subject: Subject, index: number, mostTerms?: number): string {
  const name = `d_{${subject.rows[index] + 1}}`
  const dependence = dependenceOf(subject, index)
  if (!dependence) return `This set is too large to test whether $${name}$ is in the positive span of the others.`
  if (!dependence.reachable) return `$${name}$ is **not in the positive span** of the others.`
  const sum = sumText(subject, name, dependence.terms, { length: typedLength(subject, index), most: mostTerms })
  return `$${name}$ is **in the positive span** of the others: ${sum}.${lengthNote(subject, [{ index }, ...dependence.terms])}`
}

function chosenCaption(subject: Subject, index: number): string {
  const isShaded = subject.units.dimension <= 3 && dependenceOf(subject, index)?.reachable === false
  return `${independenceText(subject, index)}${isShaded ? ' Without it, the shaded directions would be out of reach.' : ''}`
}

/** The caption of a picture that is about a singular subset, a chosen vector or a layer, and not about a cap of the set. */
export function otherCaption(subject: Subject): string | undefined {
  const { units, trial, singular, chosen, layers } = subject
  if (singular) return singularCaption(subject, singular)
  if (chosen !== undefined) return chosenCaption(subject, chosen)
  if (trial || units.dimension > 3) return undefined
  return layers.map(({ layer, values }) => layer.caption?.(subject, values)).find(Boolean)
}

function boundsCaption({ lowerBound = -1 }: Solution): string {
  const found = 'The shaded cap is the **largest empty one found** so far.'
  return lowerBound > SPANNING_THRESHOLD
    ? `${found} It is proved that no empty cap is larger than the purple ring.`
    : `${found} An empty cap of radius 90° has not been ruled out.`
}

function mapCaption(subject: Subject, { u, spanning }: Solution, projection: Projection): string {
  const { dimension } = subject.units
  const centre = shows(subject, 'cosineVector') ? '$u^*$' : 'the cap’s centre'
  // In a drag the map holds still, and the cap leaves its centre.
  const isCentred = dimension > 3 || isAtCentre(projection, toVec3(u))
  const verdict = spanning ? 'so the set **positively spans**' : 'so the set **does not positively span**'
  if (!isCentred || !showsRightAngle(projection)) {
    return `The map’s rings give the angle from ${centre}. The empty cap’s radius is ${spanning ? 'under' : 'at least'} 90°, ${verdict}.`
  }
  const map =
    dimension === 3
      ? `On this map, a point’s distance from ${centre} shows its **angle** from it.`
      : `Each vector is drawn at its **true angle** from ${centre}.`
  return `${map} The empty cap ${spanning ? 'stays within' : 'reaches'} the 90° ring, ${verdict}.`
}

function notSpanningCaption(subject: Subject, { value }: Solution, warning?: string): string {
  const isPlane = subject.units.dimension === 2
  const side = shows(subject, 'cosineVector') ? 'the $u^*$ side' : 'one side'
  // At cm = 0 in the plane, the dashed line lies hidden under two opposite arrows.
  const isEdgeHidden = isPlane && value >= -SPANNING_THRESHOLD
  const empty = isEdgeHidden
    ? 'the shaded half-plane has no vector inside it'
    : `there is no vector on ${side} of the dashed ${isPlane ? 'line' : 'plane'}`
  return `This set **does not positively span** ${isPlane ? 'the plane' : '$R^3$'}: ${empty}.${warning ? ' The map shows this best.' : ''}`
}

/** What the cap on show is, and what it says about the cosine measure if the view has come to that. */
function capCaption(subject: Subject): string {
  const isPlane = subject.units.dimension === 2
  if (!shows(subject, 'angle') || !shows(subject, 'measure')) {
    return `The orange ${capNoun(subject)} has no vector inside, and no such ${capNoun(subject)} is ${isPlane ? 'longer' : 'larger'}.`
  }
  const radius = isPlane ? 'half the longest arc' : 'the radius of the largest cap'
  return `The **cosine measure** is $cos θ$, where $θ$ is ${radius} with no vector inside.`
}

function invitationFor(size: number): string {
  if (size > MAX_DIRECTLY_DRAGGED) return '**Click a dot, then drag it.**'
  return size > MAX_ARROWS ? '**Drag any dot.**' : '**Drag any arrow’s tip.**'
}

function hiddenCaption({ units: { dimension, size }, rows }: Subject, invitation: string): string {
  if (dimension <= 3 || size === 0) return `The answer is hidden. Each vector is drawn at length 1. ${invitation}`
  return `The answer is hidden. Each vector is drawn at its **true angle** from ${namesText([0], rows)}.`
}

/** One sentence on what the picture shows. */
export function captionOf(subject: Subject, projection: Projection, draggable = true): string {
  const { units, solution, trial, maxDots } = subject
  const { size } = units
  const warning = warningOf(subject, projection)
  const invitation = draggable ? invitationFor(size) : ''
  if (trial) return trialCaption(subject, trial, warning)
  const ofOther = otherCaption(subject)
  if (ofOther) return ofOther
  if (subject.answerHidden) return hiddenCaption(subject, invitation)
  if (!shows(subject, 'cap')) return `Each vector is drawn at length 1, since only its direction matters. ${invitation}`
  if (solution?.growth !== undefined)
    return `The ${capNoun(subject)} **grows** from its centre until it touches a vector.`
  if (solution?.lowerBound !== undefined) return boundsCaption(solution)
  if (size > maxDots) {
    return `All ${countText(size)} vectors count, but **only ${countText(maxDots)} are drawn**, most densely around the cap, so other gaps look wider than they are.`
  }
  if (projection.isMap) return solution ? mapCaption(subject, solution, projection) : ''
  if (solution?.spanning === false) return notSpanningCaption(subject, solution, warning)
  return `${capCaption(subject)} ${warning ?? invitation}`
}
