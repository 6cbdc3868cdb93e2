import { Minimize } from 'lucide-react'
import { createElement, type ComponentType, type ReactNode } from 'react'
import { MIN_MAX_FORMULA } from '../../content/definitions'
import { RESULT_TAB } from '../../document/view'
import type { State } from '../../state/explorer'
import type { Feature } from '../../state/feature'
import { isAnswerHidden, isShut } from '../../state/hiddenAnswer'
import { raiseSheet, setPage } from '../../state/page'
import { codeOfOpenTab, featureOfOpenTab, loadCode } from '../../state/registry'
import { keepBorrowedScene, returnToOwnScene, withHistoryEntry } from '../../state/scenes'
import { layersOffered, openTab } from '../../state/view'
import { Editor } from '../editor/Editor'
import { Guarded } from '../kit/Guarded'
import { IconButton } from '../kit/IconButton'
import { LazyParts } from '../kit/lazyPart'
import { Prose } from '../kit/Prose'
import { useExplorer, usePage, useSelect, useView } from '../kit/useExplorer'
import { PrintedText, printedTextStyle } from '../print/PrintedText'
import { Headline } from '../result/Headline'
import { ResultDetails } from '../result/ResultDetails'
import { WorstDirection } from '../result/WorstDirection'
import { LayerCards } from '../viewport/LayerCards'
import { ExamplesMenu } from './ExamplesMenu'
import { stopPresenting } from './modes'
import { SheetTop } from './Sheet'
import { Tabs } from './Tabs'
import { Welcome } from './Welcome'

/** The page is for exploring, for presenting at a projector, or embedded in another page. */
export type Mode = 'explore' | 'present' | 'embed'

/**
 * What an embedded page has beside the scene and the result: the panel of the tab that its link names, the cards of its
 * layers, or neither. It is undefined for any other page.
 */
export function frameContentsOf(state: State): 'panel' | 'cards' | 'bare' | undefined {
  if (!state.page.embedded) return undefined
  if (featureOfOpenTab(state)) return 'panel'
  return layersOffered(state).some(({ name }) => state.view.layers.includes(name)) ? 'cards' : 'bare'
}

const RESULT = { name: RESULT_TAB, title: 'Result' }

/** The tab that holds the editor where that has no column of its own. It covers the open tab, which stays open. */
const EDITOR_TAB = 'vectors'

/** A feature's panel. Until its code is there it suspends, and if that fails to load it throws. */
function FeaturePanel({ feature }: { feature: Feature }): ReactNode {
  const explorer = useExplorer()
  const code = useSelect(({ registry }) => registry.code[feature.name])
  const shut = useSelect((state) => isShut(state, feature))
  if (shut) return <p>This tab would give the answer away. It opens once the task is done.</p>
  if (code) return code.Panel && <code.Panel />
  async function load(): Promise<{ default: ComponentType }> {
    await loadCode(explorer, feature)
    return { default: () => null }
  }
  return createElement(explorer.service(LazyParts).get(feature, load))
}

/** While the set on show is not the user's own, says so, and offers to keep it or to go back. */
function BorrowedReminder(): ReactNode {
  const explorer = useExplorer()
  const reminder = useSelect(({ borrowed }) => borrowed?.words.reminder)
  if (!reminder) return null
  return (
    <p className="reminder">
      {reminder}
      <button type="button" className="outlined" onClick={() => keepBorrowedScene(explorer)}>
        Keep it
      </button>
      <button
        type="button"
        className="outlined"
        onClick={() => withHistoryEntry(explorer, () => returnToOwnScene(explorer))}
      >
        Back to my own
      </button>
    </p>
  )
}

function ResultPanel({ mode }: { mode: Mode }): ReactNode {
  const isHidden = useSelect(isAnswerHidden)
  return (
    <>
      <p className="min-max">
        <Prose focusable>{MIN_MAX_FORMULA}</Prose>
      </p>
      {isHidden && (
        <p>
          <Prose>
            Which direction $u$ is farthest from all the vectors, and what is its cosine with the nearest one?
          </Prose>
        </p>
      )}
      <WorstDirection />
      {mode === 'explore' && !isHidden && <ResultDetails />}
      {mode === 'explore' && <Welcome />}
    </>
  )
}

function PresentControls(): ReactNode {
  const explorer = useExplorer()
  return (
    <>
      <ExamplesMenu />
      <IconButton icon={Minimize} label="Stop presenting" onClick={() => stopPresenting(explorer)} />
    </>
  )
}

interface SidePanelProps {
  mode: Mode
  /** Whether it is a sheet that can be pulled up over the stage. */
  isSheet: boolean
  /** Whether the editor is one of the tabs. */
  withEditor: boolean
  withLayerCards: boolean
}

/** The cosine measure, and under it the tabs. */
export function SidePanel({ mode, isSheet, withEditor, withLayerCards }: SidePanelProps): ReactNode {
  const explorer = useExplorer()
  const tab = useView((view) => view.tab)
  const feature = useSelect(featureOfOpenTab)
  const tabbed = useSelect(({ registry }) => registry.tabbed)
  const hasNoLayers = useView(({ layers }) => layers.length === 0)
  const printing = usePage((page) => page.printing)
  const printedText = useSelect((state) => (printing ? codeOfOpenTab(state)?.printedText?.(state) : undefined))
  const coveredTab = usePage((page) => page.coveredTab)
  const frameContents = useSelect(frameContentsOf)
  const isBorrowedAndEditable = useSelect(({ borrowed }) => borrowed !== undefined && !borrowed.locks?.whole)
  const presenting = mode === 'present'
  // A frame has the editor only for a borrowed scene, whose text may ask for vectors to be typed, added or deleted.
  const hasEditorTab = withEditor && (mode === 'explore' || (mode === 'embed' && isBorrowedAndEditable))
  const editorTabs = hasEditorTab ? [{ name: EDITOR_TAB, title: 'Vectors' }] : []
  const featureTabs = tabbed.map((entry) => entry.tab).filter(({ inPresent }) => inPresent || !presenting)
  const tabs = mode === 'embed' ? [feature?.tab ?? RESULT, ...editorTabs] : [RESULT, ...editorTabs, ...featureTabs]
  const showsEditor = hasEditorTab && coveredTab === tab
  const current = showsEditor ? EDITOR_TAB : (feature?.tab.name ?? RESULT_TAB)

  function choose(name: string): void {
    explorer.batch(() => {
      setPage(explorer, { coveredTab: name === EDITOR_TAB ? tab : undefined })
      if (name !== EDITOR_TAB) openTab(explorer, name)
      // A return to Result gives the picture its room back.
      if (name === RESULT_TAB && current !== RESULT_TAB) setPage(explorer, { sheet: undefined })
      else raiseSheet(explorer)
    })
  }
  const result = (
    <Guarded name="result">
      <Headline />
      {frameContents === 'bare' && <WorstDirection />}
    </Guarded>
  )
  return (
    <section
      className="side"
      aria-label="Result and panels"
      data-bare={hasNoLayers}
      style={printedText === undefined ? undefined : printedTextStyle(printedText)}
    >
      {isSheet ? <SheetTop>{result}</SheetTop> : <div className="result">{result}</div>}
      {frameContents !== 'bare' && (
        <Tabs tabs={tabs} current={current} onChoose={choose} extra={presenting && <PresentControls />}>
          {!showsEditor && mode === 'explore' && !feature?.tab.borrowsScenes && <BorrowedReminder />}
          <Guarded key={current} name={`${current} panel`}>
            {showsEditor && <Editor />}
            {!showsEditor && (feature ? <FeaturePanel feature={feature} /> : <ResultPanel mode={mode} />)}
            {!showsEditor && withLayerCards && <LayerCards />}
          </Guarded>
          {/* A printed page has the open tab's panel, even while the editor covers it on the screen. */}
          {showsEditor && printing && feature && (
            <div className="printed printed-panel">
              <Guarded name="printed panel">
                <FeaturePanel feature={feature} />
              </Guarded>
            </div>
          )}
        </Tabs>
      )}
      {printing && printedText === undefined && (
        <Guarded name="printed text">
          <PrintedText withDirection={current !== RESULT_TAB} />
        </Guarded>
      )}
    </section>
  )
}
