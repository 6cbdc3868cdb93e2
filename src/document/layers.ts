export interface LayerEntry {
  title: string
  explanation: string
  /** What takes the place of the explanation beside the map, if that draws less than the sphere does. */
  onMap?: string
  /** Drawn from the hull and the Voronoi cells, which the worker computes only while such a layer is on. */
  needsGeometry: boolean
}

/**
 * The layers, by their names in links. Each is drawn by `drawing/model/layers/NAME.ts`, and its card shows
 * `ui/layers/readings/NAME.tsx` if there is one.
 */
export const LAYERS = {
  heat: {
    title: 'Heat map',
    explanation: '$f(u) = max u·d_i$, the cosine from $u$ to its nearest vector. Its lowest value is $cm$.',
    needsGeometry: true,
  },
  voronoi: {
    title: 'Voronoi cells',
    explanation: 'The directions nearest to each vector. If the set spans, $u^*$ is one of the corners.',
    needsGeometry: true,
  },
  hull: {
    title: 'Convex hull',
    explanation: 'The tips, wrapped tight. If the set spans, the largest ball about the origin inside has radius $cm$.',
    onMap: 'The tips, wrapped tight. On the map its edges are arcs. Switch to the sphere to see the inside.',
    needsGeometry: true,
  },
  caps: {
    title: 'Covering caps',
    explanation: 'A cap around every vector. From radius $θ$ on they cover everything, $u^*$ last.',
    needsGeometry: true,
  },
  probe: {
    title: 'Probe',
    explanation: 'Drag $−∇$, a function’s steepest way down. Ringed vectors lead downhill too.',
    needsGeometry: false,
  },
} satisfies Record<string, LayerEntry>

export type Layer = keyof typeof LAYERS
export const LAYER_NAMES = Object.keys(LAYERS) as Layer[]
