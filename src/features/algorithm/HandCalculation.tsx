// Line 1.1 of Algorithm 1 in the steps that one takes by hand: B, G(B), G(B)⁻¹𝟙, their sum, and γ_B.
import type { ReactNode } from 'react'
import type { Trial } from '../../drawing/model/subject'
import { closedFormOf } from '../../math/closedForm'
import { UpdatableQr } from '../../math/linear/updatableQr'
import type { UnitSet } from '../../math/types'
import { unitAt } from '../../math/unitSet'
import { dot, scale } from '../../math/vector'
import { cosineText, namesText, withMinus } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { usePicture } from '../../ui/kit/useExplorer'
import { ClosedForm } from '../../ui/result/ClosedForm'

/** The largest dimension in which the matrices are written out. */
const MAX_DIMENSION = 12

/** The intermediate results of line 1.1. The matrices are lists of rows. */
interface GammaSteps {
  basis: number[][]
  gram: number[][]
  /** G(B)⁻¹𝟙, and the sum of its entries. */
  solution: number[]
  sum: number
}

export function stepsOfGamma(
  units: UnitSet,
  { indices, u, gamma }: Pick<Trial, 'indices' | 'u' | 'gamma'>,
): GammaSteps {
  const columns = indices.map((index) => unitAt(units, index))
  // G(B)⁻¹𝟙 = B⁻¹B⁻ᵀ𝟙 = B⁻¹u_B/γ_B. Inverting G(B) itself would lose twice the digits.
  const qr = new UpdatableQr(units.dimension, Float64Array.from(scale(u, 1 / gamma)))
  for (const index of indices) qr.append(index, units.coordinates, index * units.dimension)
  return {
    basis: columns.map((_, row) => columns.map((column) => column[row])),
    gram: columns.map((a) => columns.map((b) => dot(a, b))),
    solution: [...qr.weightsOf(qr.target)],
    sum: 1 / gamma ** 2,
  }
}

/** An entry to four decimals. Only one that has no more digits loses its final zeros. */
function entryText(value: number): string {
  const size = Math.abs(value)
  if (size >= 1e6 || (size < 1e-4 && size > 1e-12)) return withMinus(value.toExponential(3).replace('e+', 'e'))
  const rounded = Number(value.toFixed(4)) || 0
  return withMinus(Math.abs(rounded - value) <= 1e-12 * Math.max(1, size) ? rounded : value.toFixed(4))
}

function Matrix({ name, rows }: { name: string; rows: number[][] }): ReactNode {
  return (
    <div className="matrix">
      <Prose>{`$${name} =$`}</Prose>
      <table className="math">
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              {row.map((entry, j) => (
                <td key={j}>{entryText(entry)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}

export function HandCalculation(): ReactNode {
  const { units, rows, trial, singular } = usePicture((drawn) => drawn.subject)
  if (singular) {
    return (
      <p className="muted">
        <Prose>The Gram matrix of a singular subset has no inverse, so Algorithm 1 passes over it.</Prose>
      </p>
    )
  }
  if (!trial) return <p className="muted">Choose a basis to see its calculation.</p>
  if (units.dimension > MAX_DIMENSION) {
    return <p className="muted">The calculation is written out in up to {MAX_DIMENSION} dimensions.</p>
  }
  const { basis, gram, solution, sum } = stepsOfGamma(units, trial)
  const terms = solution.map(entryText).join('$ $+ ').replaceAll('+ −', '− ')
  const formula = closedFormOf(trial.gamma)
  return (
    <div
      className="hand-calculation"
      data-testid="hand-calculation"
      role="group"
      aria-label="Line 1.1 by hand"
      tabIndex={0}
    >
      <p className="muted">
        <Prose>{`The columns of $B$ are ${namesText(trial.indices, rows, MAX_DIMENSION)}, each scaled to length 1.`}</Prose>
      </p>
      <div className="matrices">
        <Matrix name="B" rows={basis} />
        <Matrix name="G(B)" rows={gram} />
        <Matrix name="G(B)^{−1}𝟙" rows={solution.map((entry) => [entry])} />
      </div>
      <p>
        <Prose>{`$𝟙^⊤G(B)^{−1}𝟙 =$ $${terms}$ $= ${entryText(sum)}$`}</Prose>
      </p>
      <p>
        <Prose>{`$γ_B = 1/√${sum < 1e6 ? sum.toFixed(4) : entryText(sum)} = ${cosineText(trial.gamma)}$`}</Prose>
      </p>
      {formula && <ClosedForm symbol="γ_B" formula={formula} />}
    </div>
  )
}
