import { normalise } from '../math/unitSet'
import { valueOfCell } from './vectorSet'

/** The indices of the vectors whose opposite direction the set lacks, one for each such direction. */
export function lackingNegatives(vectors: readonly number[][]): number[] {
  const keyOf = (vector: number[], sign: number): string =>
    normalise(vector)
      .map((x) => sign * Math.round(Math.abs(x) * 1e13) * Math.sign(x))
      .join()
  const present = new Set(vectors.map((vector) => keyOf(vector, 1)))
  return [...vectors.keys()].filter((index) => present.size < present.add(keyOf(vectors[index], -1)).size)
}

/** The plainest spelling that reads back as `negative`. With none, the number stands alone. */
export function negatedText(text: string, negative: number): string | undefined {
  const spellings = [text.replace(/^[-−]\s*/, ''), `-${text.replace(/^\+\s*/, '')}`, `-(${text})`]
  return spellings.find((spelling) => valueOfCell(spelling) === negative)
}
