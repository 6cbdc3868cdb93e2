import type { Layer } from './view'

export const LAYER_TEXTS: Record<Layer, { title: string; explanation: string }> = {
  heat: {
    title: 'Heat map',
    explanation: '$f(u) = max u·d_i$, how well each direction is served. Its lowest value is $cm$.',
  },
  voronoi: {
    title: 'Voronoi cells',
    explanation: 'The directions nearest to each vector. If the set spans, $u^*$ is one of the corners.',
  },
  hull: { title: 'Convex hull', explanation: 'The largest ball about the origin inside the hull has radius $cm$.' },
  caps: {
    title: 'Covering caps',
    explanation: 'A cap around every vector. From radius $θ$ on they cover everything, $u^*$ last.',
  },
  probe: { title: 'Probe', explanation: 'Drag $−∇$, an objective’s steepest descent. Ringed vectors descend too.' },
}
