import { CircleHelp, Ellipsis, Moon, Presentation, Redo2, Sun, Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { redo, undo } from '../../state/edits'
import { openDialog } from '../../state/page'
import { IconButton } from '../kit/IconButton'
import { Menu } from '../kit/Menu'
import { useExplorer, usePage, useSelect } from '../kit/useExplorer'
import { useHasRoomForRedo, useHasRoomForTitle, useHasRoomForToolbar } from '../kit/useMedia'
import { DimensionSwitch } from './DimensionSwitch'
import { ExamplesMenu } from './ExamplesMenu'
import { startPresenting } from './modes'
import { toggleTheme } from './theme'

const useCanRedo = (): boolean => useSelect(({ edits }) => edits.future.length > 0)

function RedoItem(): ReactNode {
  const explorer = useExplorer()
  const canRedo = useCanRedo()
  return (
    <button type="button" disabled={!canRedo} onClick={() => redo(explorer)}>
      Redo
    </button>
  )
}

function UndoButtons({ withRedo }: { withRedo: boolean }): ReactNode {
  const explorer = useExplorer()
  const canUndo = useSelect(({ edits }) => edits.past.length > 0)
  const canRedo = useCanRedo()
  return (
    <div className="history">
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => undo(explorer)} />
      {withRedo && <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => redo(explorer)} />}
    </div>
  )
}

export function Header(): ReactNode {
  const explorer = useExplorer()
  const hasRoom = useHasRoomForToolbar()
  const hasRoomForRedo = useHasRoomForRedo()
  const hasRoomForTitle = useHasRoomForTitle()
  const features = useSelect(({ registry }) => registry.features)
  const isDark = usePage((page) => page.theme === 'dark')
  const themeLabel = isDark ? 'Light theme' : 'Dark theme'
  const switchTheme = (): void => toggleTheme(explorer)
  const openHelp = (): void => openDialog(explorer, 'help')
  const buttons = (
    <>
      {features.map(({ name, HeaderButtons }) => HeaderButtons && <HeaderButtons key={name} inMenu={!hasRoom} />)}
      <button type="button" onClick={() => startPresenting(explorer)}>
        {hasRoom && <Presentation aria-hidden />} Present
      </button>
    </>
  )
  return (
    <header className="header">
      <h1 className={hasRoomForTitle ? undefined : 'unseen'}>Cosine Measure Explorer</h1>
      <ExamplesMenu />
      <DimensionSwitch />
      <UndoButtons withRedo={hasRoomForRedo} />
      <div className="actions">
        {hasRoom ? (
          <>
            {buttons}
            <IconButton icon={isDark ? Sun : Moon} label={themeLabel} onClick={switchTheme} />
            <IconButton icon={CircleHelp} label="Help and shortcuts" onClick={openHelp} />
          </>
        ) : (
          <Menu label="More" icon={<Ellipsis aria-hidden />} className="export-menu">
            {!hasRoomForRedo && <RedoItem />}
            {buttons}
            <button type="button" onClick={switchTheme}>
              {themeLabel}
            </button>
            <button type="button" onClick={openHelp}>
              Help and shortcuts
            </button>
            {features.map(({ name, MenuItems }) => MenuItems && <MenuItems key={name} />)}
          </Menu>
        )}
      </div>
    </header>
  )
}
