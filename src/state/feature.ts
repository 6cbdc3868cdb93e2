// What a feature can add to the explorer. Features never import each other: they meet only through what is listed here.
import type { ComponentType } from 'react'
import type { LinkKeys } from '../document/codec/link'
import type { AnySettings, Settings } from '../document/view'
import type { Figure } from '../drawing/export/shapes/types'
import type { LayerDrawing, ResultPart } from '../drawing/model/subject'
import type { LegendEntry } from '../drawing/model/types'
import type { Cancel } from '../worker/LatestRunner'
import type { Explorer, State } from './explorer'
import type { TeachingAids } from './teachingAids'

/** The part of a feature that comes with the first load, and so is kept small. */
export interface Feature {
  name: string
  tab?: Tab
  layers?: readonly Layer[]
  /** Its settings of the view, which links, files and the autosave then keep. */
  settings?: AnySettings
  /** For a feature that opens things of its own, from a link or a file. */
  opens?: Opens
  /** Its lines in the list of shortcuts. */
  shortcuts?: [keys: string, effect: string][]
  /** Its buttons in the header. Where that has no room for them, `inMenu` is true. */
  HeaderButtons?: ComponentType<{ inMenu: boolean }>
  /** What it adds at the end of the header's menu, where there is one. */
  MenuItems?: ComponentType
  /** Its dialogs, by the names that `openDialog` takes. */
  dialogs?: Record<string, ComponentType>
  /** Listens to the page's events until the signal is aborted. */
  listen?(explorer: Explorer, signal: AbortSignal): void
  /** Loads the rest of the feature, which happens when it is first wanted. */
  load?(explorer: Explorer): Promise<{ default: FeatureCode }>
}

export interface Tab {
  /** Its name in links. */
  name: string
  title: string
  /** Tabs stand in the order of these numbers. */
  order: number
  /** Whether it is offered in Present too. */
  inPresent: boolean
  /** Whether it gets a wider column. */
  wide: boolean
  /** Whether its panel shows the layers' cards itself. */
  hasLayerCards?: boolean
  /** Whether it shows borrowed scenes. Any other tab reminds the user while the scene is not their own. */
  borrowsScenes?: boolean
  /** What the keys step while it is open, as in "Step the algorithm". */
  stepped?: string
  /** The words of a link to it, in the introduction on the first screen. */
  invitation?: string
  /** Whether the chosen basis comes on show when this tab is opened. */
  showsBasis?: boolean
  /** Whether it leads up to the answer, which Present then keeps hidden until it gets there. */
  leadsToAnswer?: boolean
}

export interface Opens {
  /** The keys of a link that it reads. */
  linkKeys: string[]
  /** The start of the message if what a link names cannot be opened. */
  failure: string
  isOwnLink(keys: LinkKeys): boolean
  /** Whether an imported text is its own. Only the start of a long text is given. */
  isOwnText(text: string): boolean
  /** Whether a text is of a kind that comes many at a time. All the files that come with it then go to `readFiles`. */
  isOneOfMany?(text: string): boolean
}

/** The part of a feature that is loaded when it is first wanted. */
export interface FeatureCode extends TeachingAids {
  Panel?: ComponentType
  /** Starts what the feature computes. It runs while the feature is wanted, whether or not its panel is on the page. */
  start?(explorer: Explorer): Cancel
  /** The names of the other features that it wants to run, while its tab is open. */
  wants?(state: State): readonly string[]
  /** What it shows on the stage while it runs: a sentence in place of the caption, and perhaps a plot beside the scene. */
  Sentence?: ComponentType
  plot?(state: State): ComponentType | undefined
  /** The legend's entries for that plot. It must be the same list for as long as they stay the same. */
  plotLegend?(state: State): readonly LegendEntry[]
  /** What Export gives as the figure while that plot is on the stage. */
  plotFigure?: PlotFigure
  /** The parts of the result that the page and the picture leave out while it runs. */
  omits?(state: State): readonly ResultPart[] | undefined
  /** A direction of descent, which the picture then shows as the probe. */
  descent?(state: State): readonly number[] | undefined
  /** The best basis that a run of Algorithm 1 has met, which the picture shows beside the chosen one. */
  bestBasis?(state: State): { u: number[]; maxDot: number } | undefined
  /** Whether the answer must be shown anyway, since the feature cannot lead up to it. */
  forcesAnswer?(state: State): boolean
  /** Present begins, and a scene that the feature has borrowed should start afresh, whichever tab is open. */
  onPresent?(explorer: Explorer): void
  /** While its tab is open: a clicker or an arrow key asks for a step forward (1) or back (−1). True if it is used. */
  onStep?(explorer: Explorer, direction: number, key: string): boolean
  /** While its tab is open: any other key, pressed outside a field. Returns true if it has used the key. */
  onKey?(explorer: Explorer, key: string, isOnControl: boolean): boolean
  /** The text that its panel prints in place of the list of vectors, if it has one. */
  printedText?(state: State): string | undefined
  /** Opens what a link names, or throws a sentence. `isReturn` is true after Back, Forward or a reload. */
  openLink?(explorer: Explorer, keys: LinkKeys, isReturn: boolean): Promise<void>
  /** Reads an imported text of this length from its start, and returns what opens it. Throws a whole message if it cannot. */
  readText?(explorer: Explorer, start: string, length: number): Promise<() => Promise<void>>
  /** Takes some files of which at least one `isOneOfMany`, and itself reports any that it cannot use. */
  readFiles?(explorer: Explorer, files: File[]): void
  /** A file of its own that Share and Export then pass on, in place of the set. */
  sharing?: Sharing
  /** Closes whatever its tab has open, as the user leaves after a failure. */
  closeAfterFailure?(explorer: Explorer): void
}

export interface PlotFigure {
  /** What the Export menu calls it, as in "the contour plot". */
  name: string
  /** The plot as it is on the stage, in the light theme. Rejects with a sentence if the plot is empty. */
  draw(state: State, options: PlotFigureOptions): Promise<Figure>
}

export interface PlotFigureOptions {
  /** The lines about the set, which join the plot's own caption. Without them the figure has no caption. */
  statements?: string[]
  legend: boolean
  /** Whether the figure must stay small enough for TeX. */
  forTex: boolean
}

export interface Sharing {
  /** What such a file is called, as in "Link to this …". */
  noun: string
  /** The file that is open now, if there is one. Throws if it is not ready to be shared. */
  current(explorer: Explorer): SharedFile | undefined
}

export interface SharedFile {
  /** It may hold formulas between dollar signs. */
  title: string
  /** A whole sentence on what may be wrong with it, for the user to read before they pass it on. */
  warning?: string
  /** A sentence on what its readers will be able to see. */
  note?: string
  link(): Promise<string>
  json(): Blob
}

/** Something that can be drawn over the picture, with a card that explains it. Make one with `defineLayer`. */
export interface Layer<Values = unknown> extends LayerDrawing<Values>, Pick<TeachingAids, 'conditions'> {
  title: string
  /** Layers are listed and drawn in the order of these numbers. */
  order: number
  explanation: string
  /** What takes the place of the explanation beside the map, if that shows less than the sphere does. */
  explanationOnMap?: string
  /** Its explanation from R⁴ on, if it is offered there. Nothing is drawn there, but its card still has its reading. */
  explanationInHighDimensions?: string
  /** The words of a button in the Result tab that switches it on, for a set that does not positively span. */
  invitation?: string
  /** Whether it can be drawn without giving the answer away. No other layer is drawn while the answer is hidden. */
  canHideAnswer?: boolean
  /** Its own settings, which links, files and the autosave then keep. */
  settings?: Settings<Values>
  /** The figure or the control on its card. */
  Reading?: ComponentType<ReadingProps<Values>>
  /** A button that stands in a corner of the picture, where it is in sight even if the card is not. */
  StageButton?: ComponentType
  /** A further card, for a set in the plane. */
  PlaneCard?: ComponentType
}

/** What a layer's card is given: the values of the layer's settings, and a way to change them. */
export interface ReadingProps<Values> {
  values: Values
  onChange: (change: Partial<Values>) => void
}

/** Checks that a layer's functions agree with its settings, and then forgets their type, so that layers fit in one list. */
export const defineLayer = <Values>(layer: Layer<Values>): Layer => layer as Layer
