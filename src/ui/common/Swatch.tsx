import type { ReactNode } from 'react'
import type { MarkShape, Tone } from '../../drawing/model/types'

const SHAPES: Record<Exclude<MarkShape, 'ring'> | 'arrow' | 'cap', ReactNode> = {
  arrow: <path d="M0 7h9V4l7 4-7 4V9H0z" />,
  disc: <circle cx="8" cy="8" r="5.5" />,
  diamond: <path d="M8 1l7 7-7 7-7-7z" />,
  cross: <path d="M3 3l10 10M13 3L3 13" stroke="currentColor" strokeWidth="2.8" />,
  cap: <ellipse cx="8" cy="8" rx="7" ry="5.5" fillOpacity="0.22" stroke="currentColor" strokeWidth="1.6" />,
}

export type SwatchShape = keyof typeof SHAPES

/** A small copy of something in the scene, for legends and tables. */
export function Swatch({ shape, tone }: { shape: SwatchShape; tone: Tone }): ReactNode {
  return (
    <svg className="swatch" viewBox="0 0 16 16" fill="currentColor" style={{ color: `var(--${tone})` }} aria-hidden>
      {SHAPES[shape]}
    </svg>
  )
}
