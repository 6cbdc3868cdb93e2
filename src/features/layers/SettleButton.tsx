import type { ReactNode } from 'react'
import { showsLocalMinima } from '../../drawing/model/probe'
import { useExplorer, usePicture } from '../../ui/kit/useExplorer'
import { Settler } from './Settler'

export default function SettleButton(): ReactNode {
  const explorer = useExplorer()
  const applies = usePicture(({ subject }) => showsLocalMinima(subject) && subject.units.size > 0)
  if (!applies) return null
  return (
    <button
      type="button"
      className="outlined"
      title="Let the probe run down to a local minimum"
      onClick={() => explorer.service(Settler).start()}
    >
      Settle
    </button>
  )
}
