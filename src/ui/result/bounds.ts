import { angleOf, DEGREE } from '../../math/vec3'
import { intervalText } from '../../formats/write/intervalText'
import type { Interval } from '../../math/interval'

/** The ends of the interval that holds cm. Unless told otherwise, a narrow one gets more digits. */
export function cosineBounds(
  { lowerBound, value }: Interval,
  digits = value - lowerBound < value / 200 ? 6 : 4,
): string[] {
  return intervalText(lowerBound, value, digits).map((text) => text.replaceAll('-', '−'))
}

/** The ends of the interval that holds θ, rounded outwards too. */
export function angleBounds({ lowerBound, value }: Interval): string[] {
  const [least, most] = [value, lowerBound].map((cosine) => (100 * angleOf(cosine)) / DEGREE)
  return [Math.floor(least), Math.ceil(most)].map((hundredths) => `${(hundredths / 100).toFixed(2)}°`)
}
