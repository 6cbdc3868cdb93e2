import { X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { readLocal, writeLocal } from '../../state/storage/local'
import { setView } from '../../state/viewStore'
import { IconButton } from '../common/IconButton'
import { Prose } from '../common/Prose'

const DISMISSED = 'welcomed'

/** What the number is for, whose paper this is, and where to begin. */
export function Welcome(): ReactNode {
  const [shown, setShown] = useState(() => readLocal(DISMISSED) === undefined)
  function dismiss(): void {
    setShown(false)
    try {
      writeLocal(DISMISSED, '1')
    } catch {
      // It merely comes back.
    }
  }
  if (!shown) return null
  return (
    <div className="welcome">
      <p>
        <Prose>The larger $cm$ is, the better a search without derivatives can do.</Prose> Based on the paper by Hare
        and Jarry-Bolduc (2020).{' '}
        <a
          href="#tab=lessons"
          onClick={(event) => {
            event.preventDefault()
            setView({ tab: 'lessons' })
          }}
        >
          Start with the lessons.
        </a>
      </p>
      <IconButton icon={X} label="Hide the introduction" onClick={dismiss} />
    </div>
  )
}
