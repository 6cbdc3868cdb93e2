import type { ReactNode } from 'react'
import { furtherKeys, mainKeys } from '../../drawing/model/compose/legend'
import { KeyItems } from '../layers/KeyItems'

/** As many entries as fit on one line under the picture. The layers' entries are on their cards. */
export function Legend(): ReactNode {
  return (
    <ul className="legend" aria-label="Legend">
      <KeyItems keysOf={mainKeys} />
      <KeyItems keysOf={furtherKeys} />
    </ul>
  )
}
