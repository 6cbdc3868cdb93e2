import type { ReactNode } from 'react'
import { raiseSheet } from '../../state/page'
import { Prose } from './Prose'
import { useExplorer } from './useExplorer'
import { usePreference } from './usePreference'

/** A section that is folded away until it is opened. Whether it is open is remembered under its `name`. */
export function Fold({ name, title, children }: { name: string; title: string; children: ReactNode }): ReactNode {
  const explorer = useExplorer()
  const [isOpen, setOpen] = usePreference(`open:${name}`)
  return (
    <details className="fold" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary onClick={isOpen ? undefined : () => raiseSheet(explorer)}>
        <span>
          <Prose>{title}</Prose>
        </span>
      </summary>
      <div>{children}</div>
    </details>
  )
}
