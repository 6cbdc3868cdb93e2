// The colours, and the other constants of style that all the renderers share.
import type { Tone } from './types'

export type Theme = 'light' | 'dark'

export interface Palette extends Record<Tone, string> {
  background: string
  /** The body of the sphere, where it is lit and where it turns away. */
  sphereLit: string
  sphereShade: string
  /** The ends of the heat map's scale. */
  heatLow: string
  heatHigh: string
}

// Blue, orange, magenta and green stay apart under the common colour blindnesses, and all but the guide reach 4.5:1 as
// text.
export const PALETTES: Record<Theme, Palette> = {
  light: {
    background: '#fdfcfa',
    sphereLit: '#ffffff',
    sphereShade: '#dfe4ec',
    heatLow: '#e3bd35',
    heatHigh: '#fffdf4',
    ink: '#1c2430',
    guide: '#687383',
    vector: '#535e6e',
    active: '#0b63c5',
    worst: '#b85400',
    inside: '#b81e82',
    probe: '#00775a',
    hull: '#6a55b8',
    span: '#00748c',
  },
  dark: {
    background: '#12161d',
    sphereLit: '#283140',
    sphereShade: '#181e28',
    heatLow: '#857020',
    heatHigh: '#1d222b',
    ink: '#e9edf3',
    guide: '#8f9bad',
    vector: '#b4bfce',
    active: '#62b0ff',
    worst: '#ffa94d',
    inside: '#ff82c8',
    probe: '#45d6a6',
    hull: '#b3a2f5',
    span: '#5cd3ec',
  },
}

/** The red, green and blue of a colour, each from 0 to 255. */
export const channels = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16))

/**
 * The sphere's shading, a radial gradient from its lit colour to its shade. It starts at `focus`, in radii to the right
 * of the middle and down from it. Each stop is a share of the way to the outline, with the share of the shade there.
 */
export const SHADING = {
  focus: [-0.3, -0.35],
  stops: [
    [0.45, 0.15],
    [0.8, 0.55],
  ],
} as const

/** The number of colours in the heat map. */
export const HEAT_BANDS = 8
/** In 2D the heat map and the covering caps colour a band from this radius out to the circle. */
export const FIELD_INNER_RADIUS = 0.86
/** The opacity of the tint, in the vectors' colour, on what the covering caps cover. */
export const COVERING_OPACITY = 0.3
/** How much of its colour a thing keeps on the far side. */
export const FAR_STRENGTH = 0.5
/** A hidden line is dashed, and keeps these shares of its width and its colour. */
export const HIDDEN_LINE = { width: 0.65, opacity: 0.6 }
/** The lengths of a dash and a gap, in pixels. */
export const DASH = [5.5, 4.5] as const
/**
 * The far part of a cap is hatched, with lines this many pixels apart and this many times as strong as the near part's
 * tint.
 */
export const HATCH = { spacing: 8, strength: 1.4 }
