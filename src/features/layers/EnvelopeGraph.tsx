import type { ReactNode } from 'react'
import { MAX_ARROWS } from '../../drawing/model/subject'
import { unitAt } from '../../math/unitSet'
import { DEGREE, TURN } from '../../math/vec3'
import { withMinus } from '../../ui/kit/format'
import { Curves, Level, Plot, scalesFor, XLabel, YLabel, type DataPoint } from '../../ui/kit/Plot'
import { usePicture } from '../../ui/kit/useExplorer'

const SCALES = scalesFor({ left: 24, right: 292, top: 8, bottom: 96 }, [0, TURN], [-1, 1])
const SAMPLED_ANGLES = Array.from({ length: 121 }, (_, step) => (TURN * step) / 120)

/** The angle of a vector in the plane, from 0 to 2π. */
const angleInPlane = ([x, y]: readonly number[]): number => (Math.atan2(y, x) + TURN) % TURN

const graphOf = (angles: number[], f: (angle: number) => number): DataPoint[] =>
  angles.map((angle) => [angle, f(angle)])

/** For a set in the plane, h(u) = max u·dᵢ against the angle of u. It is the upper envelope of a cosine for each vector. */
export default function EnvelopeGraph(): ReactNode {
  const { geometry, solution } = usePicture((drawn) => drawn.subject)
  if (!geometry || !solution) return null
  const { size, coordinates } = geometry.units
  const isSmall = size <= MAX_ARROWS
  const peaks = Array.from({ length: isSmall ? size : 0 }, (_, i) => angleInPlane(unitAt(geometry.units, i)))
  const minima = [solution.u, ...solution.others.slice(0, MAX_ARROWS)].map(angleInPlane)
  // The envelope's corners are sampled too, or its lowest points would be rounded off.
  const corners = isSmall ? geometry.voronoi.vertices.map(angleInPlane) : minima
  const angles = [...SAMPLED_ANGLES, ...corners].toSorted((a, b) => a - b)
  function envelope(angle: number): number {
    const x = Math.cos(angle)
    const y = Math.sin(angle)
    let highest = -1
    for (let i = 0; i < size; i++) highest = Math.max(highest, x * coordinates[2 * i] + y * coordinates[2 * i + 1])
    return highest
  }
  const cosines = peaks.map((peak) => graphOf(SAMPLED_ANGLES, (angle) => Math.cos(angle - peak)))
  return (
    <Plot className="layer-card" width={304} height={114} label="Graph of h against the angle">
      {[1, 0, -1].map((value) => (
        <g key={value}>
          <Level scales={SCALES} y={value} kind="grid" />
          <YLabel scales={SCALES} at={value}>
            {withMinus(value)}
          </YLabel>
        </g>
      ))}
      {[0, 90, 180, 270, 360].map((degrees) => (
        <XLabel key={degrees} scales={SCALES} at={degrees * DEGREE}>{`${degrees}°`}</XLabel>
      ))}
      <Curves scales={SCALES} curves={cosines} className="faint" />
      <Level scales={SCALES} y={solution.value} kind="target" />
      <Curves scales={SCALES} curves={[graphOf(angles, envelope)]} />
      {minima.map((angle, index) => (
        <path key={index} fill="var(--worst)" d={`M${SCALES.x(angle)} ${SCALES.y(solution.value) - 5}l5 5-5 5-5-5z`} />
      ))}
    </Plot>
  )
}
