// The meanings of the mathematical symbols on the page, for the tooltip and the help.

interface SymbolMeaning {
  /** Finds the symbol in mathematics, whether written in TeX or with the letters themselves. */
  pattern: RegExp
  symbol: string
  meaning: string
}

const entry = (pattern: RegExp, symbol: string, meaning: string): SymbolMeaning => ({ pattern, symbol, meaning })

/** The symbols that show their meaning on hover, focus or tap. Both hold mathematics between dollar signs. */
export const GLOSSARY: SymbolMeaning[] = [
  entry(
    /\bcm\b/,
    '$cm$',
    'the cosine measure. Every direction has a cosine of at least $cm$ with some vector of the set.',
  ),
  entry(/θ|\\theta/, '$θ$', 'the largest angle between any direction and the vector nearest to it.'),
  entry(/u\^\{?\*/, '$u^*$', 'a cosine vector, or worst direction: no direction is farther from its nearest vector.'),
  entry(/\bcV\b/, '$cV$', 'the cosine vector set, which consists of all the cosine vectors.'),
  entry(/h\(u\)/, '$h(u)$', 'the cosine of the angle between the direction $u$ and the vector nearest to it.'),
  entry(/∇|\\nabla/, '$−∇f$', 'minus the gradient of the objective $f$, and the direction in which $f$ falls fastest.'),
  entry(/Δ|\\Delta/, '$Δ$', 'the length of the steps that a direct search tries.'),
  entry(/(γ|\\gamma)_\{?B/, '$γ_B$', 'the cosine that $u_B$ has with every vector of the basis $B$.'),
  entry(/u_\{?B/, '$u_B$', 'the unit vector that makes the same acute angle with every vector of the basis $B$.'),
  entry(/(?<!ring )p_\{?B/, '$p_B$', 'the list of the cosines between $u_B$ and each vector of the set.'),
  entry(/p̊|\\mathring ?\{?p/, '$p̊_B$', 'the largest cosine between $u_B$ and any vector of the set.'),
  entry(/G\(B\)/, '$G(B)$', 'the Gram matrix $B^⊤B$, which holds the dot products of the basis’s vectors.'),
  entry(/𝟙|\\mathbf ?\{?1/, '$𝟙$', 'a column of ones.'),
  entry(
    /^B\b/,
    '$B$',
    'a basis: $n$ linearly independent vectors of the set, at length 1, as the columns of a matrix.',
  ),
  entry(/\bP$/, '$P$', 'the whole set, at length 1, as the columns of a matrix.'),
  entry(/(±|\\pm )e_/, '$±e_i$', 'the set of the coordinate axes and their opposites.'),
  entry(
    /D\^3_5/,
    '$D^3_5$',
    'the example in Hare and Jarry-Bolduc’s paper, a positive basis of five vectors in $R^3$.',
  ),
  entry(/^2?n\b|(√|\\sqrt |\/|\^)n\b/, '$n$', 'the dimension, or the number of coordinates of a vector.'),
  entry(/^s\b|≤s\b/, '$s$', 'the number of vectors in the set.'),
]

/** The entries for the symbols that occur in this formula. */
export const glossaryEntriesIn = (mathematics: string): SymbolMeaning[] =>
  GLOSSARY.filter(({ pattern }) => pattern.test(mathematics))

interface GlossaryAttributes {
  'data-symbols'?: string
  tabIndex?: number
}

/** The attributes that make an element with this mathematics show the meaning of its symbols, if it has any. */
export function glossaryAttributes(mathematics: string, focusable = false): GlossaryAttributes {
  if (glossaryEntriesIn(mathematics).length === 0) return {}
  return { 'data-symbols': mathematics, tabIndex: focusable ? 0 : undefined }
}
