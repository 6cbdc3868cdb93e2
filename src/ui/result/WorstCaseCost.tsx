import type { ReactNode } from 'react'
import type { Solved } from '../../state/result'
import { countText } from '../kit/format'
import { Prose } from '../kit/Prose'

function costText(cost: number): string {
  if (cost < 1000) return String(Number(cost.toPrecision(4)))
  if (cost < 1e9) return countText(Math.round(cost))
  const [digits, power] = cost.toExponential(2).split('e+')
  return `$${digits} × 10^{${power}}$`
}

/** Shows s/cm², for a positive spanning set. At worst, a direct search needs a number of evaluations in proportion to it. */
export function WorstCaseCost({ solved }: { solved: Solved }): ReactNode {
  const { size } = solved.used.units
  const cost = costText(size / solved.analysis.value ** 2)
  return (
    <div className="cost" data-testid="worst-case-cost">
      <p>
        <Prose>{`With $s = ${size}$ vectors, the worst-case cost is $s/cm^2 =$`}</Prose>{' '}
        <strong>
          <Prose>{cost}</Prose>
        </strong>
        .
      </p>
      <p className="muted">
        <Prose>
          A direct search minimises a function by trying steps along the vectors. The number of evaluations that it
          needs is at most a constant times this cost. On a particular function, a set with a higher cost may still need
          fewer.
        </Prose>
      </p>
    </div>
  )
}
