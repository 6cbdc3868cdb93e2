import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { raiseSheet } from '../../state/page'
import { openTab } from '../../state/view'
import { IconButton } from '../kit/IconButton'
import { useExplorer, useSelect } from '../kit/useExplorer'
import { usePreference } from '../kit/usePreference'

/** The line on the first screen that says what the number is for, and where to begin. */
export function Welcome(): ReactNode {
  const explorer = useExplorer()
  const [isHidden, setHidden] = usePreference('welcomed')
  const invited = useSelect(({ registry }) => registry.tabbed.find(({ tab }) => tab.invitation)?.tab)
  if (isHidden || !invited) return null
  return (
    <div className="welcome">
      <p>
        A large value helps optimisation.{' '}
        <a
          href={`#tab=${invited.name}`}
          onClick={(event) => {
            event.preventDefault()
            openTab(explorer, invited.name)
            raiseSheet(explorer)
          }}
        >
          {invited.invitation}
        </a>
      </p>
      <IconButton icon={X} label="Hide the introduction" onClick={() => setHidden(true)} />
    </div>
  )
}
