import type { ReactNode } from 'react'
import { furtherKeys, mainKeys } from '../../drawing/model/compose/legend'
import { KeyItems } from '../layers/KeyItems'

function keepToOneLine(list: HTMLUListElement): () => void {
  function fit(): void {
    const entries = [...list.querySelectorAll('li')]
    for (const entry of entries) entry.hidden = false
    const wrapped = entries.filter(({ offsetTop }) => offsetTop > entries[0].offsetTop + 8)
    for (const entry of wrapped) entry.hidden = true
  }
  const [resizes, changes] = [new ResizeObserver(fit), new MutationObserver(fit)]
  resizes.observe(list.parentElement ?? list)
  changes.observe(list, { childList: true, subtree: true })
  void document.fonts.ready.then(fit)
  return () => [resizes, changes].forEach((observer) => observer.disconnect())
}

/** As many entries as fit on one line under the picture. The layers' entries are on their cards. */
export function Legend(): ReactNode {
  return (
    <ul ref={keepToOneLine} className="legend" aria-label="Legend">
      <KeyItems keysOf={mainKeys} />
      <KeyItems keysOf={furtherKeys} />
    </ul>
  )
}
