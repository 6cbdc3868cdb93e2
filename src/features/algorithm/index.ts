import type { Feature } from '../../state/feature'

/** The Algorithm tab: the table of all the bases, and a run of Algorithm 1 through them, line by line. */
export const algorithm: Feature = {
  name: 'algorithm',
  tab: {
    name: 'algorithm',
    title: 'Algorithm',
    order: 1,
    inPresent: true,
    wide: true,
    showsBasis: true,
    stepped: 'the algorithm',
    leadsToAnswer: true,
  },
  shortcuts: [['↓ ↑', 'Step the algorithm by a whole basis']],
  load: () => import('./code'),
}
