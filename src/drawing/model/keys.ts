import type { MarkShape, Tone } from './types'

export type SwatchShape = MarkShape | 'arrow' | 'far' | 'cap' | 'hatch' | 'line' | 'dashes' | 'speck' | 'ball'

/** One entry of a legend. Its text may hold mathematics between dollar signs. */
export type Key = [shape: SwatchShape, tone: Tone, text: string]

export const when = (condition: unknown, ...keys: Key[]): Key[] => (condition ? keys : [])
