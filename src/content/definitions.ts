// The paper's terms, each with its definition. The page links a term to its definition wherever a sentence uses it.

/** The definition of a term. Its texts may hold mathematics between dollar signs. */
export interface Definition {
  /** The term as it is written within a sentence. */
  term: string
  /** Finds the term in a sentence, in any of its forms. It has no capturing group. */
  pattern: RegExp
  /** The formal definition. */
  statement: string
  /** What it means, in plain words. */
  gloss: string
  /** Where the paper has it. */
  source: string
}

export const MIN_MAX_FORMULA = '$$cm = min_{‖u‖=1} max_{1≤i≤s} u·d_i/‖d_i‖$$'

const LET_D = 'Let $D$ be a set of nonzero vectors $d_1, …, d_s$ in $R^n$.'

export const DEFINITIONS: Definition[] = [
  {
    term: 'positive spanning set',
    pattern: /positive spanning sets?|positively spans?/,
    statement: `${LET_D} Then $D$ is a positive spanning set, or positively spans $R^n$, if its positive span is all of $R^n$.`,
    gloss:
      'Every point is then a combination of the vectors with no negative coefficient. This holds exactly when every nonzero $v$ has $v·d_i > 0$ for some $i$. It asks more than linear spanning, which allows negative coefficients: $n$ vectors can span $R^n$ linearly, but it takes at least $n + 1$ to span it positively.',
    source: 'Definition 1 and Theorem 9 in the paper.',
  },
  {
    term: 'positive span',
    pattern: /positive span/,
    statement: `${LET_D} The positive span of $D$ is the set $$pspan(D) = {α_1d_1 + … + α_sd_s : α_i ≥ 0}.$$`,
    gloss: 'It holds every combination of the vectors in which no coefficient is negative.',
    source: 'Definition 1 in the paper.',
  },
  {
    term: 'positively independent',
    pattern: /positively independent|positive independence/,
    statement: `${LET_D} Then $D$ is positively independent if no $d_i$ lies in the positive span of the other vectors.`,
    gloss: 'Removing any one vector would then make the positive span smaller.',
    source: 'Definition 2 in the paper.',
  },
  {
    term: 'positive basis',
    pattern: /(?:(?:minimal|intermediate|maximal) )?(?<!Keep )positive bas[ie]s/,
    statement: `${LET_D} Then $D$ is a positive basis of $R^n$ if it positively spans $R^n$ and is positively independent.`,
    gloss:
      'It has from $n + 1$ to $2n$ vectors. It is called **minimal** if it has $n + 1$, **maximal** if it has $2n$, and **intermediate** otherwise. A maximal one consists of an ordinary basis and a negative multiple of each of its vectors.',
    source: 'Definition 3 and Theorem 4 in the paper.',
  },
  {
    term: 'cosine measure',
    pattern: /cosine measure/,
    statement: `${LET_D} The cosine measure of $D$ is the number ${MIN_MAX_FORMULA}`,
    gloss:
      'For each unit vector $u$, take the cosine of the angle between $u$ and the nearest $d_i$. The least of these cosines is $cm$, and its angle is $θ$. It is positive exactly when $D$ positively spans, and a larger value means that the vectors cover the directions better.',
    source: 'Definition 6 in the paper, which states it for positive spanning sets.',
  },
  {
    term: 'cosine vector',
    pattern: /cosine vectors?(?: set)?/,
    statement: `${LET_D} A cosine vector of $D$ is a unit vector $u^*$ that attains the cosine measure: $$max_{1≤i≤s} u^*·d_i/‖d_i‖ = cm.$$ The cosine vector set, $cV$, consists of all of them.`,
    gloss:
      'It is a worst direction for $D$: no direction is farther from its nearest vector. It is the centre of a largest empty cap.',
    source: 'Definition 7 in the paper.',
  },
  {
    term: 'active set',
    pattern: /active (?:sets?|vectors?)/,
    statement: `${LET_D} The active set of a cosine vector $u^*$ consists of those $d_i$ for which $$u^*·d_i/‖d_i‖ = cm.$$`,
    gloss:
      'These are the vectors nearest to $u^*$, and they lie on the rim of its empty cap. If $D$ positively spans $R^n$, they include a basis of $R^n$.',
    source: 'Definition 8 and Corollary 18 in the paper.',
  },
  {
    term: 'empty cap',
    pattern: /(?:empty|largest) caps?/,
    statement: `${LET_D} A cap consists of the unit vectors whose angle with a given centre is at most some angle, which is called its radius. It is empty if no $d_i$ points to its inside.`,
    gloss:
      'In $R^3$ a cap is a round patch of the unit sphere, and in the plane it is an arc of the unit circle. If the largest empty cap has radius $θ$, then $cm = cos θ$.',
    source: 'The paper does not use this term. It is a way to picture Definitions 6 to 8.',
  },
  {
    term: 'Gram matrix',
    pattern: /Gram matrix/,
    statement:
      'The Gram matrix of a matrix $B$ with columns $b_1, …, b_n$ is $G(B) = B^⊤B$. Its entry in row $i$ and column $j$ is $b_i·b_j$.',
    gloss: 'For unit vectors, it is the table of the cosines of the angles between them.',
    source: 'Definition 11 in the paper.',
  },
  {
    term: 'closed form',
    pattern: /closed forms?/,
    statement:
      'A closed form of a number is a short formula for it, such as $1/√11$ or $cos(π/5)$. The explorer shows one if it agrees with the computed value to about 14 digits.',
    gloss:
      'The formula is recognised from those digits, and is not derived from the vectors, so it is not proved. A value at random gets one less than once in 100,000 times.',
    source: 'The paper does not use this term.',
  },
  {
    term: 'descent direction',
    pattern: /descent directions?/,
    statement: 'A vector $d$ is a descent direction of a differentiable function $f$ at $x$ if $$−∇f(x)·d > 0.$$',
    gloss:
      'Then $d$ is less than 90° from $−∇f(x)$, and a short enough step along it lowers $f$. Wherever $∇f(x)$ is not zero, a positive spanning set contains a descent direction.',
    source: 'The paper gives this term no number. The last statement follows from its Theorem 9.',
  },
  {
    term: 'poll',
    pattern: /polls?/,
    statement: `${LET_D} A direct search minimises a function $f$ without its gradient. A poll at the point $x$, with step length $Δ$, evaluates $f$ at each of the points $$x + Δd_i/‖d_i‖.$$`,
    gloss:
      'The poll succeeds if $f$ is lower at one of them than at $x$, and the search then moves there. Otherwise it fails, and $Δ$ is halved.',
    source: 'The paper gives this term no number.',
  },
]

/** Matches any term, in a group of its own. Where two terms start alike, the longer stands first in `DEFINITIONS`. */
const ANY_TERM = new RegExp(
  String.raw`\b(?:${DEFINITIONS.map(({ pattern }) => `(${pattern.source})`).join('|')})\b`,
  'gi',
)

/** A piece of a text. If it is a term, it has its definition. */
export interface TextPiece {
  text: string
  definition?: Definition
}

/** Cuts a text before and after the first use of each term. */
export function splitAtTerms(text: string): TextPiece[] {
  const pieces: TextPiece[] = []
  let end = 0
  for (const { 0: words, index, ...match } of text.matchAll(ANY_TERM)) {
    const definition = DEFINITIONS.find((_, k) => match[k + 1] !== undefined)
    if (pieces.some((piece) => piece.definition === definition)) continue
    pieces.push({ text: text.slice(end, index) }, { text: words, definition })
    end = index + words.length
  }
  return [...pieces, { text: text.slice(end) }].filter((piece) => piece.text !== '')
}
