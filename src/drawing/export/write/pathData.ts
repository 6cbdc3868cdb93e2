import type { Path, Step } from '../shapes/types'

/** Without trailing zeros, exponents or a signed zero. */
export const decimal = (value: number, places = 2): string => String(Math.round(value * 10 ** places) / 10 ** places)

function stepData(step: Step): string {
  const [command, ...numbers] = step
  if (command !== 'O') return command + numbers.map((value) => decimal(value)).join(' ')
  // Two half turns between rounded ends that are exactly a diameter apart; any slack would shift their centres.
  const [x, y, radius] = numbers.map((value) => Number(decimal(value)))
  const halfTurn = (across: number): string => `a${radius} ${radius} 0 0 1 ${across} 0`
  return `M${decimal(x - radius)} ${y}${halfTurn(2 * radius)}${halfTurn(-2 * radius)}Z`
}

/** The path as SVG's `d` attribute, which a canvas reads too. */
export const pathData = (path: Path): string => path.map(stepData).join('')
