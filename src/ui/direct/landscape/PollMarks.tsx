import type { ReactNode } from 'react'
import type { Point } from '../../../drawing/export/shapes/paths'
import { improves, pollPoint } from '../../../math/direct/DirectSearch'
import { turnAt } from '../../../math/direct/turning'
import type { Run } from '../../../state/directRun'
import { toScreen, type Frame } from './frames'

const MOST_DRAWN = 120
const MOST_NAMED = 12

export type Outcome = 'better' | 'worse' | 'not-finite' | 'untried'

export function Mark({ outcome, at: { x, y }, size }: { outcome: Outcome; at: Point; size: number }): ReactNode {
  if (outcome !== 'not-finite')
    return <circle className={outcome} cx={x} cy={y} r={outcome === 'untried' ? size / 3 : size} />
  return (
    <path
      className={outcome}
      d={`M${x - size} ${y - size}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`}
    />
  )
}

interface RayProps {
  from: Point
  /** On the screen, in radians. */
  angle: number
  length: number
  head: number
  className: string
}

function Arrow({ from, angle, length, head, className }: RayProps): ReactNode {
  return (
    <g className={className} transform={`translate(${from.x} ${from.y}) rotate(${(angle * 180) / Math.PI})`}>
      <path className="shaft" d={`M0 0H${length - head}`} />
      <path d={`M${length} 0l${-head} ${0.36 * head}v${-0.72 * head}z`} />
    </g>
  )
}

const along = ({ x, y }: Point, angle: number, length: number): Point => ({
  x: x + length * Math.cos(angle),
  y: y + length * Math.sin(angle),
})

/** The set at the current point at length Δ, with what is found at each tip, and −∇f. */
export function PollMarks({ run, frame, em }: { run: Run; frame: Frame; em: number }): ReactNode {
  const { problem, now, made, rows, gradient, downhill } = run
  const { units, objective, turnSeed } = problem
  const [centre, reach] = [toScreen(frame, now.x), now.delta / frame.unit]
  const turn = turnAt(made, 2, turnSeed)
  const count = Math.min(units.size, MOST_DRAWN)
  const indices = new Set(Array.from({ length: count }, (_, k) => Math.floor((k * units.size) / count)))
  if (now.chosen >= 0) indices.add(now.chosen)
  const few = count <= MOST_NAMED
  const size = Math.min(few ? 0.4 * em : 0.22 * em, reach / 4)
  const rays = [...indices].map((index) => {
    const point = pollPoint(units, index, turn, now)
    const [value, at] = [objective.f(point), toScreen(frame, point)]
    const found: Outcome = improves(value, now.value) ? 'better' : Number.isFinite(value) ? 'worse' : 'not-finite'
    const outcome: Outcome = index < now.tried ? found : 'untried'
    return { index, at, angle: Math.atan2(at.y - centre.y, at.x - centre.x), outcome }
  })
  const slope = gradient && downhill && Math.atan2(gradient[1], -gradient[0])
  const slopeLength = reach + 2.6 * em
  return (
    <g>
      {slope !== undefined && (
        <>
          <Arrow className="downhill" from={centre} angle={slope} length={slopeLength} head={0.7 * em} />
          <text
            className="downhill"
            {...along(centre, slope, slopeLength + (0.7 + 0.8 * Math.abs(Math.cos(slope))) * em)}
          >
            −∇<tspan className="letter">f</tspan>
          </text>
        </>
      )}
      {rays.map(
        ({ index, angle }) =>
          (few || index === now.chosen) && (
            <Arrow
              key={index}
              className={index === now.chosen ? 'ray chosen' : 'ray'}
              from={centre}
              angle={angle}
              length={reach - size}
              head={Math.min(0.65 * em, reach / 3)}
            />
          ),
      )}
      {rays.map(({ index, at, outcome }) => (
        <Mark key={index} outcome={outcome} at={at} size={size} />
      ))}
      {few &&
        reach > 2 * em &&
        rays.map(({ index, angle }) => (
          <text key={index} {...along(centre, angle, reach + 1.2 * em)}>
            <tspan className="letter">d</tspan>
            <tspan className="index" dy="0.25em">
              {rows[index] + 1}
            </tspan>
          </text>
        ))}
    </g>
  )
}
