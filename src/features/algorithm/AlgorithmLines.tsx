import { ChevronDown, ChevronUp } from 'lucide-react'
import { useRef, useState, type ReactNode } from 'react'
import { LINE } from '../../document/view'
import { maxDotOf, type Trial } from '../../drawing/model/subject'
import { isInRun } from '../../state/view'
import { cosineText, vectorText } from '../../ui/kit/format'
import { Prose } from '../../ui/kit/Prose'
import { Tex } from '../../ui/kit/Tex'
import { usePicture, useSelect, useView } from '../../ui/kit/useExplorer'
import { useInViewInPresent } from '../../ui/kit/useInViewInPresent'
import { HandCalculation } from './HandCalculation'
import { bestPositionSoFar, LINES_PER_BASIS } from './playback'
import { basesOf, directionAt, type Bases } from './table'

const LINES: [number: string, formula: string][] = [
  ['1.1', String.raw`\gamma_B = 1\big/\sqrt{\mathbf 1^{\!\top} G(B)^{-1} \mathbf 1}`],
  ['1.2', String.raw`u_B = \gamma_B B^{-\top} \mathbf 1`],
  ['1.3', String.raw`p_B = u_B^\top P`],
  ['1.4', String.raw`\mathring p_B = \max_i\, p_B^i`],
  ['2.1', String.raw`\operatorname{cm} = \min_B\, \mathring p_B`],
  ['2.2', String.raw`cV = \{u_B : \mathring p_B = \operatorname{cm}\}`],
]

/** The values of lines 1.1 to 1.4. */
function step1Values({ gamma, u, dots }: Trial): string[] {
  // This is 1ᵀG(B)⁻¹1, the number under the root in line 1.1.
  const radicand = 1 / gamma ** 2
  const radicandText = radicand < 1e5 ? radicand.toFixed(3) : radicand.toExponential(2)
  // At most five dot products are printed. A few more are passed, so that a longer list ends in an ellipsis.
  const firstDots = [...dots.subarray(0, 7)]
  return [
    `1/√${radicandText} = ${cosineText(gamma)}`,
    vectorText(u, u.length > 3 ? 2 : 4),
    vectorText(firstDots, 2, 5),
    cosineText(maxDotOf({ dots })),
  ]
}

/** The values of lines 2.1 and 2.2, after blanks for the four lines before them. */
function step2Values({ table }: Bases, best: number, hasTies: boolean): (string | undefined)[] {
  return [
    ...Array.from({ length: LINES_PER_BASIS }, () => undefined),
    cosineText(table.maxDot[best]),
    `{${vectorText(directionAt(table, best), 2)}${hasTies ? ', …' : ''}}`,
  ]
}

/** Algorithm 1 as the paper states it, with the current line highlighted and the values so far put in. */
export function AlgorithmLines(): ReactNode {
  const bases = useSelect(basesOf)
  const best = useSelect(bestPositionSoFar)
  const inRun = useView(isInRun)
  const reached = useView((view) => view.line)
  const trial = usePicture(({ subject }) => subject.trial)
  const hasTies = usePicture(({ subject }) => Boolean(subject.solution?.others.length))
  const isInStep2 = reached >= LINE.measure
  // Lines 1.1 to 1.4 have no values unless a basis is on show. `line` counts from 1, and `index` below from 0.
  const line = trial || isInStep2 ? reached : LINE.none
  let values: (string | undefined)[] = []
  if (trial) values = step1Values(trial)
  else if (bases && best >= 0) values = step2Values(bases, best, hasTies)
  const [isOpen, setOpen] = useState(false)
  const Chevron = isOpen ? ChevronUp : ChevronDown
  const list = useRef<HTMLOListElement>(null)
  // In step 1 it is the chosen row of the table that is kept in view.
  useInViewInPresent(list, '[data-ended=true] > [aria-current]', line)
  return (
    <>
      <ol ref={list} className="steps" aria-label="Algorithm 1" data-ended={isInStep2}>
        {LINES.map(([number, formula], index) => (
          <li key={number} aria-current={inRun && index + 1 === line ? 'step' : undefined}>
            <span className="step-number">{number}</span>
            <Tex source={formula} />
            {index < line && values[index] && <span className="step-value math">= {values[index]}</span>}
            {index === 0 && (
              <button type="button" className="by-hand" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
                By hand <Chevron aria-hidden />
              </button>
            )}
            {index === 0 && isOpen && <HandCalculation />}
          </li>
        ))}
      </ol>
      <p className="muted key">
        <Prose focusable linksTerms>
          $G(B)$ is the Gram matrix, $𝟙$ is all ones, and $cV$ is the cosine vector set.
        </Prose>
      </p>
    </>
  )
}
