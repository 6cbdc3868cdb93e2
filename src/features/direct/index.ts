import type { Feature } from '../../state/feature'
import { DIRECT_SETTINGS, PLOT_SETTINGS } from './logic/settings'

/** A direct search that polls along the user's vectors, to show why the cosine measure matters. */
export const direct: Feature = {
  name: 'direct',
  tab: { name: 'direct', title: 'Direct search', order: 2, inPresent: true, wide: false, stepped: 'the direct search' },
  settings: { ...DIRECT_SETTINGS, ...PLOT_SETTINGS },
  shortcuts: [
    ['Space', 'Play or pause the direct search'],
    ['Home', 'Reset the direct search'],
  ],
  load: () => import('./code'),
}
