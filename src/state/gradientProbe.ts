import { createStore } from './failures'

/** While a direct search is on show: −∇f at its current point, as a unit vector. The picture draws it as the probe. */
export const useGradientProbe = createStore<{ direction?: readonly number[] }>(() => ({}))
