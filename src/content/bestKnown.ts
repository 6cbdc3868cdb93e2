// The largest cosine measures that are known for sets of a given dimension and size, with their sources.

export interface BestKnown {
  value: number
  /** True if no set of the kind asked about can do better; false if we know of no better set, and of no proof. */
  proved: boolean
  /** The set that attains it, and whom to credit, for people to read. */
  source: string
  /** A cosine measure within this distance of `value` equals it, as far as the figure's digits can tell. */
  tolerance: number
}

/** The sets to compare with: all of this dimension and size, or only the positive bases among them. */
interface Question {
  dimension: number
  size: number
  positiveBasis?: boolean
}

const AXES = 'the coordinate axes and their opposites'

const CLOSED_FORM_TOLERANCE = 1e-9
/** The table gives radii to 1e-6° at the coarsest, which is under 2e-8 in their cosine. */
const TABLE_TOLERANCE = 2e-8

/** Best known covering radii of the sphere in degrees, by size, where no closed form is used. */
const COVERING_DEGREES: Record<number, number | undefined> = {
  8: 48.1395291,
  9: 45.8788878,
  10: 42.3078266,
  11: 41.427196,
  13: 37.0685427,
  14: 34.937927,
  15: 34.0399001,
  16: 32.8988128,
  17: 32.0929328,
  18: 31.0131718,
  19: 30.3686748,
  20: 29.6230958,
  22: 27.810059,
  26: 25.8449223,
  27: 25.2509549,
  32: 22.69048,
  38: 21.069858,
  50: 18.3000226,
  92: 13.4878634,
  100: 12.9360973,
  130: 11.3165625,
}

function closedForm(value: number, proved: boolean, source: string): BestKnown {
  return { value, proved, source, tolerance: CLOSED_FORM_TOLERANCE }
}

/**
 * The cosine measure of size − dimension regular simplices, in orthogonal subspaces of nearly equal dimensions nᵢ. It
 * is given by 1/cm² = Σ nᵢ².
 */
function orthogonalSimplices(dimension: number, size: number): number {
  const count = size - dimension
  const least = Math.floor(dimension / count)
  const largerCount = dimension % count
  return 1 / Math.sqrt(largerCount * (least + 1) ** 2 + (count - largerCount) * least ** 2)
}

/** The best known set of n + 1 to 2n vectors, which are the sizes that a positive basis can have. */
function upToMaximalSize({ dimension, size, positiveBasis }: Question): BestKnown {
  const value = orthogonalSimplices(dimension, size)
  // Every spanning set of n + 1 vectors is a positive basis, so that proof covers all sets.
  if (size === dimension + 1) return closedForm(value, true, 'the regular simplex (Nævdal, 2018)')
  if (size < 2 * dimension) {
    return dimension === 3
      ? closedForm(value, true, 'the triangular bipyramid (Schütte, 1955)')
      : closedForm(value, false, 'regular simplices in orthogonal subspaces (Hare, Jarry-Bolduc and Planiden, 2021)')
  }
  if (positiveBasis) return closedForm(value, true, `${AXES} (Nævdal, 2018)`)
  if (dimension === 3) return closedForm(value, true, `${AXES} (L. Fejes Tóth)`)
  if (dimension === 4) return closedForm(value, true, `${AXES} (Dalla, Larman, Mani-Levitska and Zong, 2000)`)
  return closedForm(value, false, `${AXES}, which no positive basis of this size beats (Nævdal, 2018)`)
}

/** The best known set of more than 6 vectors in R³. It is the thinnest covering of the sphere by equal caps. */
function sphereCovering(size: number): BestKnown | undefined {
  if (size === 7)
    return closedForm(1 / Math.sqrt(7 - 2 * Math.sqrt(5)), true, 'the pentagonal bipyramid (Schütte, 1955)')
  if (size === 12) return closedForm(Math.sqrt((5 + 2 * Math.sqrt(5)) / 15), true, 'the icosahedron (L. Fejes Tóth)')
  const degrees = COVERING_DEGREES[size]
  if (degrees === undefined) return undefined
  const proved = size === 10
  const source = `a set listed by Hardin, Sloane and Smith (1994)${proved ? ', with a proof by G. Fejes Tóth (1969)' : ''}`
  return { value: Math.cos((degrees * Math.PI) / 180), proved, source, tolerance: TABLE_TOLERANCE }
}

/** The largest known cosine measure of `size` vectors of R^`dimension`, among all sets or among positive bases. */
export function bestKnown(question: Question): BestKnown | undefined {
  const { dimension, size, positiveBasis } = question
  if (!Number.isInteger(dimension) || !Number.isInteger(size) || dimension < 2 || size <= dimension) return undefined
  if (positiveBasis && size > 2 * dimension) return undefined
  if (dimension === 2) return closedForm(Math.cos(Math.PI / size), true, 'the regular polygon')
  if (size <= 2 * dimension) return upToMaximalSize(question)
  return dimension === 3 ? sphereCovering(size) : undefined
}
