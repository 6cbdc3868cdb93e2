import type { ReactNode } from 'react'
import { furtherKeys, mainKeys } from '../../drawing/model/compose/legend'
import { KeyItems } from '../layers/KeyItems'

/** As many as fit the line. */
const MAX_FURTHER = 2

/** One line under the picture. The layers' entries are on their cards. */
export function Legend(): ReactNode {
  return (
    <ul className="legend" aria-label="Legend">
      <KeyItems keysOf={mainKeys} />
      <KeyItems
        keysOf={(subject, onMap) => furtherKeys(subject, onMap).slice(0, MAX_FURTHER)}
        className="further-key"
      />
    </ul>
  )
}
