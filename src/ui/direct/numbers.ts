import { countText } from '../common/format'

/** To so many significant digits, as mathematics for `Prose`. */
export function figure(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return '∞'
  const rounded = Number(value.toPrecision(digits))
  const size = Math.abs(rounded)
  const [mantissa, power] = rounded.toExponential().split('e')
  const plain = size >= 1000 ? countText(rounded) : String(rounded)
  const text = size === 0 || (size >= 1e-3 && size < 1e6) ? plain : `${mantissa}×10^{${Number(power)}}`
  return text.replaceAll('-', '−')
}

export function pointText(x: readonly number[]): string {
  const shown = x.slice(0, x.length > 3 ? 2 : 3).map((part) => figure(part, x.length > 2 ? 3 : 4))
  return `(${shown.join(', ')}${shown.length < x.length ? ', …' : ''})`
}
