import type { ReactNode } from 'react'
import { usePicture } from '../../../state/pictureStore'
import { cosineText } from '../../common/format'
import { exactValue } from './exactValue'

export default function HullReading(): ReactNode {
  const text = usePicture(({ subject }) => {
    const value = exactValue(subject)
    if (value === undefined) return ''
    if (subject.solution?.spanning) return `It touches the nearest facet, at ${cosineText(value)}.`
    return cosineText(value) === '0'
      ? 'No ball fits: the origin is on the hull’s boundary.'
      : `No ball fits: the origin is ${cosineText(-value)} outside the hull.`
  })
  return <p className="reading">{text}</p>
}
