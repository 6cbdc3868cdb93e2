interface LayerEntry {
  title: string
  explanation: string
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
    explanation: '$f(u) = max u·d_i$, how well each direction is served. Its lowest value is $cm$.',
    needsGeometry: true,
  },
  voronoi: {
    title: 'Voronoi cells',
    explanation: 'The directions nearest to each vector. If the set spans, $u^*$ is one of the corners.',
    needsGeometry: true,
  },
  hull: {
    title: 'Convex hull',
    explanation: 'The largest ball about the origin inside the hull has radius $cm$.',
    needsGeometry: true,
  },
  caps: {
    title: 'Covering caps',
    explanation: 'A cap around every vector. From radius $θ$ on they cover everything, $u^*$ last.',
    needsGeometry: true,
  },
  probe: {
    title: 'Probe',
    explanation: 'Drag $−∇$, an objective’s steepest descent. Ringed vectors descend too.',
    needsGeometry: false,
  },
} satisfies Record<string, LayerEntry>

export type Layer = keyof typeof LAYERS
export const LAYER_NAMES = Object.keys(LAYERS) as Layer[]
