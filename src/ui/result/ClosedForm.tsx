import type { ReactNode } from 'react'
import { Prose } from '../kit/Prose'
import { TermLink } from '../kit/TermLink'

/** A formula of `closedFormOf` in the page's own notation, without dollar signs. */
const typesetFormula = (formula: string): string =>
  formula
    .replace(/sqrt\((\d+)\)/g, '√$1')
    .replaceAll('sqrt', '√')
    .replaceAll('pi', 'π')
    .replace(/(?!^)[+-]/g, ' $& ')
    .replaceAll('-', '−')

/** A closed form of the quantity with this symbol, with the warning that it is only recognised. */
export function ClosedForm({
  symbol,
  formula,
  testId,
}: {
  symbol: string
  formula: string
  testId?: string
}): ReactNode {
  return (
    <span className="closed-form" data-testid={testId} data-formula={formula}>
      <Prose>{`$${symbol} = ${typesetFormula(formula)}$`}</Prose>{' '}
      <small title="Recognised from the digits, not proved">
        <TermLink term="closed form">recognised, not proved</TermLink>
      </small>
    </span>
  )
}
