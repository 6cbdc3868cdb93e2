import { Link2, Magnet } from 'lucide-react'
import type { ReactNode } from 'react'
import { useShallow } from 'zustand/shallow'
import { isAboutSolution, shows, type Subject } from '../../drawing/model/subject'
import { cameraOf } from '../../state/camera'
import { canKeepBasis } from '../../state/moves'
import { layersOffered, swapPictures, toggleKeepsBasis, toggleLayer, toggleSnapping } from '../../state/view'
import { Menu } from '../kit/Menu'
import { Prose } from '../kit/Prose'
import { useExplorer, usePicture, useSelect, useShows, useView } from '../kit/useExplorer'
import { useLayout } from '../kit/useMedia'
import { usePreference } from '../kit/usePreference'
import { CORNER_MAP, insetLayout } from './Inset'

interface OptionProps {
  title: string
  explanation: string
  isOn: boolean
  onToggle: () => void
}

function Option({ title, explanation, isOn, onToggle }: OptionProps): ReactNode {
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={onToggle} />
      <span>
        {title}
        <small>
          <Prose>{explanation}</Prose>
        </small>
      </span>
    </label>
  )
}

/** The option of a map in the corner. It is offered beside the sphere, where there is room for both. */
function CornerMapOption(): ReactNode {
  const [isOn, setOn] = usePreference(CORNER_MAP)
  const isOnPhone = useLayout() === 'phone'
  const applies = useSelect(
    ({ set, view, page }) =>
      set.dimension === 3 && view.large === 'sphere' && (isOn || insetLayout(page.viewport) !== undefined),
  )
  if (!applies || isOnPhone) return null
  return (
    <Option
      title="Corner map"
      explanation="A small flat map shows the whole sphere, with its far side."
      isOn={isOn}
      onToggle={() => setOn(!isOn)}
    />
  )
}

function LayersMenu(): ReactNode {
  const explorer = useExplorer()
  const layers = useSelect(useShallow(layersOffered))
  const isDrawn = useSelect(({ set }) => set.dimension <= 3)
  const namesOn = useView((view) => view.layers)
  if (layers.length === 0) return null
  return (
    <Menu label="Layers" className="layers-menu">
      {layers.map(({ name, title, explanation, explanationInHighDimensions = '' }) => (
        <Option
          key={name}
          title={title}
          explanation={isDrawn ? explanation : explanationInHighDimensions}
          isOn={namesOn.includes(name)}
          onToggle={() => toggleLayer(explorer, name)}
        />
      ))}
      <CornerMapOption />
    </Menu>
  )
}

/** The symbol for the centre of the cap on show, unless the view leaves that out. */
function centreSymbol(subject: Subject): string | undefined {
  if (subject.trial) return shows(subject, 'basisCap') ? 'u_B' : undefined
  return isAboutSolution(subject) && !subject.answerHidden && shows(subject, 'cosineVector') ? 'u^*' : undefined
}

function FaceButton(): ReactNode {
  const explorer = useExplorer()
  const symbol = usePicture(({ subject }) => centreSymbol(subject))
  if (!symbol) return null
  return (
    <button
      type="button"
      aria-label={`Face ${symbol.replace(/[_^]/, '')}`}
      onClick={() => cameraOf(explorer).faceCap()}
    >
      <span>
        <Prose>{`Face $${symbol}$`}</Prose>
      </span>
    </button>
  )
}

/** The switch that makes drags keep a positive basis. It is offered while there is one, and a vector can move. */
function KeepButton(): ReactNode {
  const explorer = useExplorer()
  const isOn = useView((view) => view.keepsBasis)
  const applies = useSelect((state) => canKeepBasis(state) && !state.borrowed?.locks?.whole)
  const isIntroduced = useShows('kind')
  if (!applies || !(isOn || isIntroduced)) return null
  return (
    <button
      type="button"
      aria-label="Keep positive basis"
      aria-pressed={isOn}
      title="Make a dragged tip carry other vectors along, so that the set stays a positive basis"
      onClick={() => toggleKeepsBasis(explorer)}
    >
      <Link2 aria-hidden />
      <span>
        Keep<span className="spare-words"> positive basis</span>
      </span>
    </button>
  )
}

/** The buttons under the picture, in two groups: those for what is drawn and dragged, and those for the view. */
export function StageTools(): ReactNode {
  const explorer = useExplorer()
  const dimension = useSelect(({ set }) => set.dimension)
  const isOnMap = useView((view) => view.large === 'map')
  const snapping = useView((view) => view.snapping)
  return (
    <div className="stage-tools">
      <div>
        {dimension <= 3 && (
          <>
            <button
              type="button"
              aria-pressed={snapping}
              title="Make a dragged tip snap to the axes, the diagonals, the opposites of the other vectors and the circles of a positive basis"
              onClick={() => toggleSnapping(explorer)}
            >
              <Magnet aria-hidden /> Snap
            </button>
            <KeepButton />
          </>
        )}
        <LayersMenu />
      </div>
      <div>
        {dimension === 3 && (
          <>
            <button
              type="button"
              aria-pressed={isOnMap}
              title="Show the whole sphere as a flat map"
              onClick={() => swapPictures(explorer)}
            >
              Map
            </button>
            <FaceButton />
          </>
        )}
        <button type="button" aria-label="Reset view" onClick={() => cameraOf(explorer).reset()}>
          <span>
            Reset<span className="spare-word"> view</span>
          </span>
        </button>
      </div>
    </div>
  )
}
