import { seededRandom } from '../math/random'
import { ltMadsSet, orthoMadsSet } from '../math/direct/madsSets'
import * as sets from './sets'

/** A set in the Examples menu. Its texts may hold mathematics between dollar signs. */
export interface Example {
  group: string
  title: string
  /** A sentence or two on what makes the set worth seeing. */
  why: string
  footnote?: string
  cells: () => sets.Cells
}

/** An example before it is put in its group. `twinIn` is the dimension in which a family has this very set. */
type Entry = Omit<Example, 'group'> & { twinIn?: number }

const asCells = (vectors: number[][]): sets.Cells => vectors.map((vector) => vector.map(String))

/** The example of the paper, which is the first screen. */
export const PAPER_EXAMPLE: Example = {
  group: 'Positive bases of $R^3$',
  title: 'The paper’s $D^3_5$',
  cells: () => sets.D35,
  why: 'Hare and Jarry-Bolduc (2020) use these five vectors to show that their algorithm cannot always be shortened. The Algorithm tab shows why.',
  footnote:
    'The paper prints $√0.18$ in $d_5$. Its computed values need $√0.19$, which also makes $d_5$ a unit vector.',
}

/** The sets that exist in every dimension, in this one. */
function familiesIn(dimension: number): Entry[] {
  const alias = (...names: string[]): string => (dimension <= 3 ? ` (${names[dimension - 2]})` : '')
  return [
    {
      title: `Coordinate directions $±e_i$${alias('square', 'octahedron')}`,
      cells: () => sets.coordinateDirections(dimension),
      why: 'These are the usual steps of a direct search. Their cosine measure, $1/√n$, is the largest that a maximal positive basis can have.',
    },
    {
      title: 'The axes and minus their sum',
      cells: () => sets.identityAndMinusOnes(dimension),
      why: 'This is the easiest minimal positive basis to write down. Its cosine measure is smaller than that of the regular simplex.',
    },
    {
      title: `Regular simplex${alias('triangle', 'tetrahedron')}`,
      cells: () => sets.regularSimplex(dimension),
      why: 'Its cosine measure, $1/n$, is the largest that $n + 1$ vectors can have. Each cosine vector is the opposite of one of them.',
    },
    {
      title: 'Standard basis $e_i$',
      cells: () => sets.standardBasis(dimension),
      why: 'These vectors span $R^n$ linearly, but not positively. The cosine measure is negative, and Algorithm 1 would get its sign wrong.',
    },
    {
      title: 'OrthoMADS',
      cells: () => asCells(orthoMadsSet(dimension, 11, 6)),
      why: 'This solver reflects the vectors $±e_i$ in a hyperplane, and takes a new hyperplane at each iteration. A reflection preserves angles, so $cm = 1/√n$ still.',
      footnote:
        'The method is by Abramson, Audet, Dennis and Le Digabel (2009). This set is for Halton point 11 and mesh index 6.',
    },
    {
      title: 'LTMADS',
      cells: () => asCells(ltMadsSet(dimension, 3, seededRandom(1))),
      why: 'This solver takes a random triangular basis and minus its sum. That is always a positive basis, but its cosine measure depends on the draw.',
      footnote: 'The method is by Audet and Dennis (2006). This set is one draw for mesh index 3.',
    },
    {
      title: 'Random',
      cells: () => sets.randomSet(dimension, 3 * dimension + 1),
      why: 'These $3n + 1$ vectors are drawn anew each time. Their cosine measure is nearly always far below the best possible.',
    },
  ]
}

const POSITIVE_BASES: Entry[] = [
  {
    title: 'Best intermediate basis',
    cells: () => sets.BIPYRAMID,
    why: 'Three vectors at 120° in a plane, and two opposite ones perpendicular to it, have $cm = 1/√5$. No five vectors in $R^3$ do better.',
  },
  {
    title: 'Barely positively spanning',
    cells: () => sets.cells('1 0 -0.01; -1/2 sqrt(3)/2 -0.01; -1/2 -sqrt(3)/2 -0.01; 0 0 1'),
    why: 'The empty cap is almost a hemisphere. If one of the three lower vectors is raised by 2°, the set no longer positively spans.',
  },
]

const POLYGONS: Entry[] = [
  {
    title: 'Triangle',
    cells: () => sets.regularSimplex(2),
    why: 'Three is the least number of vectors that can positively span the plane.',
    twinIn: 2,
  },
  { title: 'Square', cells: () => sets.polygon(4), why: 'No positive basis of the plane has more vectors.', twinIn: 2 },
  {
    title: 'Pentagon',
    cells: () => sets.polygon(5),
    why: 'Any one of its vectors can be removed, and the rest still positively span the plane.',
  },
  {
    title: 'Dodecagon',
    cells: () => sets.polygon(12),
    why: 'For $s$ evenly spaced vectors, $cm = cos(π/s)$, which tends to 1 as $s$ grows.',
  },
]

const SOLIDS: Entry[] = [
  {
    title: 'Tetrahedron',
    cells: () => sets.regularSimplex(3),
    why: 'This is the regular simplex of $R^3$. Each cosine vector is the opposite of one of its four vectors.',
    twinIn: 3,
  },
  {
    title: 'Octahedron',
    cells: () => sets.coordinateDirections(3),
    why: 'These are the vectors $±e_i$ of $R^3$. There is one cosine vector for each of the eight faces.',
    twinIn: 3,
  },
  {
    title: 'Cube',
    cells: () => sets.CUBE,
    why: 'It has two more vectors than the octahedron, and exactly the same cosine measure.',
  },
  {
    title: 'Icosahedron',
    cells: () => sets.ICOSAHEDRON,
    why: 'No twelve vectors in $R^3$ have a larger cosine measure.',
  },
  {
    title: 'Dodecahedron',
    cells: () => sets.DODECAHEDRON,
    why: 'Its twenty vectors have the same cosine measure as the icosahedron’s twelve.',
  },
]

const LARGE_SETS: Entry[] = [
  {
    title: '5,000 random in $R^3$',
    cells: () => sets.randomSet(3, 5000),
    why: 'There are billions of ways to choose three of these vectors, but only the faces of their convex hull need to be examined.',
  },
  {
    title: '24-cell in $R^4$',
    cells: () => sets.CELL_24,
    why: 'These are the vertices of a regular polytope that has no counterpart in any other dimension.',
  },
  {
    title: '7 vectors in $R^4$ with 20 bases',
    cells: () => sets.MOST_BASES_IN_R4,
    why: 'This intermediate positive basis contains 20 bases, although a maximal one in $R^4$ contains only $2^4 = 16$. No positive basis of $R^4$ contains more. The Algorithm tab lists them.',
  },
  {
    title: '30 random in $R^6$',
    cells: () => sets.randomSet(6, 30),
    why: 'These vectors are drawn anew each time. In six dimensions, even thirty of them leave a large empty cap.',
  },
  {
    title: 'Minimal basis in $R^{10}$',
    cells: () => sets.identityAndMinusOnes(10),
    why: 'These are the ten axes and minus their sum. The cosine vector is nearly perpendicular to ten of them.',
    twinIn: 10,
  },
  {
    title: 'Skewed maximal basis in $R^{20}$',
    cells: () => sets.skewedMaximalBasis(20),
    why: 'This positive basis contains more than a million bases. The solver rules out nearly all of them with a bound.',
  },
]

/** The Examples menu while the set on show has this dimension. No set is in it twice. */
export function examplesFor(dimension: number): Example[] {
  const inGroup = (group: string, entries: Entry[]): Example[] =>
    entries.flatMap(({ twinIn, ...entry }) => (twinIn === dimension ? [] : { group, ...entry }))
  return [
    PAPER_EXAMPLE,
    ...inGroup(PAPER_EXAMPLE.group, POSITIVE_BASES),
    ...inGroup('Regular polygons', POLYGONS),
    ...inGroup('Platonic solids', SOLIDS),
    ...inGroup(`In the present dimension, $R^{${dimension}}$`, familiesIn(dimension)),
    ...inGroup('Large sets and higher dimensions', LARGE_SETS),
  ]
}
