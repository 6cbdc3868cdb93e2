import { memo, type ReactNode } from 'react'
import { fontFamily, layOutText } from '../../../drawing/export/shapes/textLayout'
import type { Figure, PathShape, TextShape } from '../../../drawing/export/shapes/types'
import { pathData } from '../../../drawing/export/write/pathData'

const PathView = ({ path, fill, stroke, opacity }: PathShape): ReactNode => (
  <path
    d={pathData(path)}
    fill={fill?.hex ?? 'none'}
    stroke={stroke?.colour.hex}
    strokeWidth={stroke?.width}
    strokeDasharray={stroke?.dash?.join(' ')}
    opacity={opacity}
  />
)

const TextView = memo(function TextView(props: Omit<TextShape, 'colour'> & { hex: string }): ReactNode {
  return layOutText({ ...props, colour: { name: '', hex: props.hex } }).map(
    ({ runs, x, baseline, anchor, fontSize }, line) => (
      <text key={line} x={x} y={baseline} textAnchor={anchor} fontSize={fontSize} fill={props.hex}>
        {runs.map(({ text, italic }, run) => (
          <tspan key={run} fontFamily={fontFamily(italic)} fontStyle={italic ? 'italic' : undefined}>
            {text}
          </tspan>
        ))}
      </text>
    ),
  )
})

/** A figure of paths and text, live: under a drag only what has changed is touched. */
export function FigureView({ figure: { width, height, shapes }, label }: { figure: Figure; label: string }): ReactNode {
  return (
    <svg width={width} height={height} role="img" aria-label={label} strokeLinecap="round" strokeLinejoin="round">
      {shapes.map((shape, index) => {
        if (shape.kind !== 'text') return shape.kind === 'path' && <PathView key={index} {...shape} />
        const { colour, ...rest } = shape
        return <TextView key={index} {...rest} hex={colour.hex} />
      })}
    </svg>
  )
}
