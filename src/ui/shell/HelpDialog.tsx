import { Fragment, type ReactNode } from 'react'
import { GLOSSARY } from '../../content/glossary'
import type { Registry } from '../../state/registry'
import { Dialog } from '../kit/Dialog'
import { Prose } from '../kit/Prose'
import { useSelect } from '../kit/useExplorer'
import { STEP_DEGREES } from '../viewport/usePictureKeys'
import { PaperCitation, TermList } from './DefinitionDialog'

const { fine, normal, coarse } = STEP_DEGREES

type Shortcut = [keys: string, effect: string]

const FIXED_SHORTCUTS: Record<string, Shortcut[]> = {
  'In the scene': [
    ['← ↑ → ↓', `Move the focused tip by ${normal}°, or turn the view`],
    ['Alt Shift', `With an arrow key, move it by ${fine}° (Alt) or by ${coarse}° (Shift)`],
    ['[ ]', 'Go to the previous or the next tip (also comma and full stop)'],
    ['+ −', 'Zoom in or out'],
    ['F', 'Turn the view to face $u^*$'],
    ['R', 'Reset the view'],
    ['M', 'Swap the sphere and the map'],
    ['S', 'Switch Snap on or off'],
    ['K', 'Switch Keep positive basis on or off'],
    ['N', 'Show the next cosine vector, if there are several'],
    ['Esc', 'Cancel the drag in progress'],
  ],
  'In the table': [
    ['Enter Esc', 'Accept or discard what you typed, such as -sqrt(0.19) or cos(2pi/3)'],
    ['↑ ↓', 'Go to the previous or the next vector'],
  ],
}

/** The keys that work anywhere, with those of the features. */
function generalShortcuts({ features, tabbed }: Registry): Shortcut[] {
  const stepped = tabbed.flatMap(({ tab }) => tab.stepped ?? [])
  const whatIsStepped = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(stepped)
  return [
    ['PgDn PgUp', `Step ${whatIsStepped} (also → and ←)`],
    ['H', 'Hide or reveal the answer'],
    ...features.flatMap(({ shortcuts }) => shortcuts ?? []),
    ['Ctrl+Z Ctrl+Y', 'Undo and redo (⌘ on a Mac)'],
    ['?', 'Show this list'],
  ]
}

export default function HelpDialog(): ReactNode {
  const registry = useSelect((state) => state.registry)
  const groups = { ...FIXED_SHORTCUTS, Anywhere: generalShortcuts(registry) }
  return (
    <Dialog title="Help and shortcuts">
      <p>
        Drag a tip to move it, and anywhere else to turn the view. To reach the other side of the sphere, drag past its
        outline and come back in.
      </p>
      <h3>Terms</h3>
      <TermList />
      {Object.entries(groups).map(([group, shortcuts]) => (
        <Fragment key={group}>
          <h3>{group}</h3>
          <dl className="shortcuts">
            {shortcuts.map(([keys, effect]) => (
              <Fragment key={keys}>
                <dt>
                  {keys.split(' ').map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>
                  <Prose>{effect}</Prose>
                </dd>
              </Fragment>
            ))}
          </dl>
        </Fragment>
      ))}
      <h3>Symbols</h3>
      <dl className="shortcuts">
        {GLOSSARY.map(({ symbol, meaning }) => (
          <Fragment key={symbol}>
            <dt>
              <Prose>{symbol}</Prose>
            </dt>
            <dd>
              <Prose>{meaning}</Prose>
            </dd>
          </Fragment>
        ))}
      </dl>
      <PaperCitation />
    </Dialog>
  )
}
