/** Angles are in degrees, with z up. */
export interface Camera {
  azimuth: number
  elevation: number
  zoom: number
}

export const LAYERS = ['heat', 'voronoi', 'hull', 'caps', 'probe'] as const
export type Layer = (typeof LAYERS)[number]

export const TABS = ['result', 'algorithm', 'lessons', 'search'] as const
export type Tab = (typeof TABS)[number]

/** The part of the view that links and saved documents keep. */
export interface SavedView {
  camera: Camera
  layers: Layer[]
  tab: Tab
  /** Of the caps around the vectors, in degrees. */
  capRadius: number
  probe: [number, number, number]
}

export const ZOOM_RANGE = { min: 0.4, max: 6 }

export const DEFAULT_VIEW: SavedView = {
  // Shows D³₅ with u*, its cap and its three active vectors.
  camera: { azimuth: 77, elevation: -38, zoom: 1 },
  layers: [],
  tab: 'result',
  capRadius: 45,
  probe: [-0.6, 0.64, 0.48],
}
