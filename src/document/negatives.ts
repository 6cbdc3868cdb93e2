import { valueOfCell } from './vectorSet'

/** The indices of the vectors whose negative the set lacks. One that is there but for rounding counts as there. */
export function lackingNegatives(vectors: readonly number[][]): number[] {
  function keyOf(vector: number[], sign: number): string {
    const largest = Math.max(...vector.map(Math.abs))
    const shape = vector.map((x) => sign * Math.sign(x) * Math.round((Math.abs(x) / largest) * 1e13))
    return `${largest.toPrecision(13)}:${shape.join()}`
  }
  const present = new Set(vectors.map((vector) => keyOf(vector, 1)))
  return [...vectors.keys()].filter((index) => !present.has(keyOf(vectors[index], -1)))
}

/** The plainest spelling that reads back as `negative`. With none, the number stands alone. */
export function negatedText(text: string, negative: number): string | undefined {
  const spellings = [text.replace(/^[-−]\s*/, ''), `-${text.replace(/^\+\s*/, '')}`, `-(${text})`]
  return spellings.find((spelling) => valueOfCell(spelling) === negative)
}
