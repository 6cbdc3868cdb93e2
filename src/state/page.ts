// The state of the page around the scene. None of it is stored with a set.
import { RESULT_TAB } from '../document/view'
import type { Theme } from '../drawing/model/palette'
import type { Viewport } from '../drawing/model/projection'
import { wouldChange, type Explorer, type State } from './explorer'

export type SheetPosition = 'low' | 'half' | 'full'

export interface PageState {
  theme: Theme
  /** Whether the page is in Present, the mode for a projector. */
  presenting: boolean
  /** Whether the page is a frame in another, and so has no header, no editor and no row of tabs. */
  embedded: boolean
  printing: boolean
  /** The name of the tab that the editor was last opened over, on a screen where it has no column of its own. */
  coveredTab?: string
  /** The name of the dialog that is open. */
  dialog?: string
  /** The term whose definition was last asked for. */
  definedTerm?: string
  /** How far the user has pulled the side panel up over the stage, on a phone. */
  sheet?: SheetPosition
  /** The size of the large picture, in pixels. */
  viewport: Viewport
}

export const INITIAL_PAGE: PageState = {
  theme: 'light',
  presenting: false,
  embedded: false,
  printing: false,
  viewport: { width: 0, height: 0 },
}

export function setPage(explorer: Explorer, change: Partial<PageState>): void {
  const { page } = explorer.getState()
  if (wouldChange(page, change)) explorer.setState({ page: { ...page, ...change } })
}

/** Where the side panel stands on a phone. Until the user moves it, it is raised for every tab but Result. */
export const sheetPosition = ({ page, view }: State): SheetPosition =>
  page.sheet ?? (view.tab === RESULT_TAB ? 'low' : 'half')

/** Raises the side panel of a phone as it comes into use, if it is low. */
export function raiseSheet(explorer: Explorer): void {
  if (sheetPosition(explorer.getState()) === 'low') setPage(explorer, { sheet: 'half' })
}

export const openDialog = (explorer: Explorer, dialog: string): void => setPage(explorer, { dialog })

export const closeDialog = (explorer: Explorer): void => setPage(explorer, { dialog: undefined })
