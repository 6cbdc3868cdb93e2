import type { ReactNode } from 'react'
import type { Tone } from '../../drawing/model/types'
import { usePicture } from '../../state/pictureStore'
import { Prose } from '../common/Prose'
import { Swatch, type SwatchShape } from '../common/Swatch'

type Key = [SwatchShape, Tone, string]

const RESULT_KEYS: Key[] = [
  ['arrow', 'vector', 'vector'],
  ['disc', 'active', 'active: on the rim'],
  ['diamond', 'worst', 'worst direction $u^*$'],
  ['cap', 'worst', 'empty cap'],
]
const TRIAL_KEYS: Key[] = [
  ['disc', 'active', 'basis: on the rim'],
  ['cap', 'ink', 'trial cap'],
  ['cross', 'inside', 'inside it'],
]
const RUN_KEYS: Key[] = [...TRIAL_KEYS, ['diamond', 'worst', 'best so far']]

export function Legend(): ReactNode {
  const keys = usePicture(({ subject: { trial } }) => (trial ? (trial.best ? RUN_KEYS : TRIAL_KEYS) : RESULT_KEYS))
  const body = usePicture(({ picture }) => picture.body)
  return (
    <ul className="legend" aria-label="Legend">
      {keys.map(([shape, tone, text]) => (
        <li key={text}>
          <Swatch shape={body === 'chart' && shape === 'arrow' ? 'disc' : shape} tone={tone} /> <Prose>{text}</Prose>
        </li>
      ))}
      {body === 'sphere' && (
        <li className="far-key">
          <Swatch shape="arrow" tone="vector" /> far side
        </li>
      )}
    </ul>
  )
}
