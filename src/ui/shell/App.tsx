import { X } from 'lucide-react'
import { createElement, useLayoutEffect, useState, type ComponentType, type CSSProperties, type ReactNode } from 'react'
import type { Explorer } from '../../state/explorer'
import { dismiss } from '../../state/notices'
import type { PageState } from '../../state/page'
import { featureWithTab } from '../../state/registry'
import { Editor } from '../editor/Editor'
import { Guarded } from '../kit/Guarded'
import { IconButton } from '../kit/IconButton'
import { lazyPart, LazyParts } from '../kit/lazyPart'
import { oncePerPress } from '../kit/oncePerPress'
import { Prose } from '../kit/Prose'
import { SymbolTooltip } from '../kit/SymbolTooltip'
import { useExplorer, useListeners, usePage, useSelect, useView } from '../kit/useExplorer'
import { SpareRoom, useIsShort, useLayout, useTargetSize } from '../kit/useMedia'
import { Announcer } from '../result/Announcer'
import '../styles/index.css'
import { LayerCards } from '../viewport/LayerCards'
import { Stage, stagePlotOf } from '../viewport/Stage'
import { Header } from './Header'
import { listenForFullScreen, listenForPrinting } from './modes'
import { useSheetPosition } from './Sheet'
import { listenForLostFocus, listenForShortcuts } from './shortcuts'
import { frameContentsOf, SidePanel, type Mode } from './SidePanel'

/** The dialogs that belong to no feature. */
const OWN_DIALOGS: Record<string, ComponentType | undefined> = {
  recent: lazyPart(() => import('./RecentDialog')),
  definition: lazyPart(() => import('./DefinitionDialog')),
  help: lazyPart(() => import('./HelpDialog')),
}

function OpenDialog(): ReactNode {
  const name = usePage((page) => page.dialog)
  const features = useSelect(({ registry }) => registry.features)
  if (name === undefined) return null
  const dialog = OWN_DIALOGS[name] ?? features.map(({ dialogs }) => dialogs?.[name]).find(Boolean)
  return (
    <Guarded key={name} name="dialog">
      {dialog && createElement(dialog)}
    </Guarded>
  )
}

function listenToPage(explorer: Explorer, signal: AbortSignal): void {
  listenForShortcuts(explorer, signal)
  listenForLostFocus(signal)
  listenForPrinting(explorer, signal)
  listenForFullScreen(explorer, signal)
  explorer.service(LazyParts).watchLinks(signal)
  for (const { listen } of explorer.getState().registry.features) listen?.(explorer, signal)
}

function modeOf({ embedded, presenting }: PageState): Mode {
  if (embedded) return 'embed'
  return presenting ? 'present' : 'explore'
}

/** The whole page: the header, and under it the stage, the editor and the side panel. */
export function App(): ReactNode {
  const layout = useLayout()
  const isShort = useIsShort()
  const target = useTargetSize()
  const mode = usePage(modeOf)
  const frameContents = useSelect(frameContentsOf)
  const tabName = useView((view) => view.tab)
  const tab = useSelect((state) => featureWithTab(state, state.view.tab)?.tab)
  const hasManyColumns = useSelect(({ set }) => set.dimension > 3)
  const hasPlot = useSelect((state) => stagePlotOf(state) !== undefined)
  const isRevealing = useSelect(({ capGrowth }) => capGrowth !== undefined)
  const sheetPosition = useSheetPosition()
  const [spareRoom, setSpareRoom] = useState<HTMLElement | null>(null)
  useListeners(listenToPage)
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-presenting', mode === 'present')
  }, [mode])
  const isExploring = mode === 'explore'
  const hasEditorColumn = isExploring && (layout === 'wide' || layout === 'tablet')
  const isSheet = isExploring && layout === 'phone'
  const hasCardsUnderEditor = isExploring && layout === 'wide'
  return (
    <div
      className="app"
      data-layout={layout}
      data-mode={mode}
      data-sheet={isSheet ? sheetPosition : undefined}
      data-frame={frameContents}
      data-tab={tabName}
      data-wide-panel={tab?.wide ?? false}
      data-many-columns={hasManyColumns}
      data-with-plot={hasPlot}
      data-revealing={isRevealing}
      style={{ '--target': `${target}px` } as CSSProperties}
    >
      {isExploring ? (
        <Guarded name="toolbar">
          <Header />
        </Guarded>
      ) : (
        <h1 className="unseen">Cosine Measure Explorer</h1>
      )}
      <main>
        <Stage />
        {hasEditorColumn && (
          <div className="editor-column">
            <Guarded name="editor">
              <Editor />
              {hasCardsUnderEditor && !tab?.hasLayerCards && <LayerCards />}
              {layout === 'wide' && isShort && <div ref={setSpareRoom} />}
            </Guarded>
          </div>
        )}
        <SpareRoom value={spareRoom}>
          <SidePanel
            mode={mode}
            isSheet={isSheet}
            withEditor={!hasEditorColumn}
            withLayerCards={!hasCardsUnderEditor && !tab?.hasLayerCards}
          />
        </SpareRoom>
        <Announcer />
      </main>
      <Notices />
      <SymbolTooltip />
      <OpenDialog />
    </div>
  )
}

function Notices(): ReactNode {
  const explorer = useExplorer()
  const notices = useSelect((state) => state.notices)
  return (
    <section className="notices" aria-label="Messages" aria-live="polite">
      {notices.map((notice) => (
        <div
          key={notice.text}
          className="notice"
          data-with-action={notice.action !== undefined}
          role={notice.problem ? 'alert' : undefined}
        >
          <p>{notice.hasFormulas ? <Prose>{notice.text}</Prose> : notice.text}</p>
          {notice.action && (
            <button type="button" className="outlined" onClick={oncePerPress(notice.action.run)}>
              {notice.action.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={oncePerPress(() => dismiss(explorer, notice))} />
        </div>
      ))}
    </section>
  )
}
