import type { ReactNode } from 'react'
import { examplesFor } from '../../content/examples'
import { plainText } from '../../drawing/text/parseText'
import { isAnswerHidden } from '../../state/hiddenAnswer'
import { openDialog } from '../../state/page'
import { openExample } from '../../state/scenes'
import { Menu } from '../kit/Menu'
import { Prose } from '../kit/Prose'
import { useExplorer, useSelect } from '../kit/useExplorer'

export function ExamplesMenu(): ReactNode {
  const explorer = useExplorer()
  const examples = examplesFor(useSelect(({ set }) => set.dimension))
  const isHidden = useSelect(isAnswerHidden)
  const groups = [...new Set(examples.map(({ group }) => group))]
  return (
    <Menu label="Examples" className="examples-menu">
      {groups.map((group) => (
        <div key={group}>
          <h2>
            <Prose>{group}</Prose>
          </h2>
          {examples
            .filter((example) => example.group === group)
            .map((example) => (
              <button
                type="button"
                key={example.title}
                title={isHidden ? undefined : plainText(example.why)}
                data-testid="example"
                onClick={() => openExample(explorer, example)}
              >
                <span>
                  <Prose>{example.title}</Prose>
                </span>
              </button>
            ))}
        </div>
      ))}
      <div>
        <h2>Your own</h2>
        <button type="button" onClick={() => openDialog(explorer, 'recent')}>
          Recent work…
        </button>
      </div>
    </Menu>
  )
}
