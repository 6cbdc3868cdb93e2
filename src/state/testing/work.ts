import { withAdded } from '../../document/setEdits'
import { setFromVectors } from '../../document/vectorSet'

/** The tests tell sets apart by their size. */
export const setOfSize = (size) => setFromVectors(Array.from({ length: size }, (_, i) => [Math.cos(i), Math.sin(i), 1]))

export function addVectors(tab, count = 1) {
  const added = Array.from({ length: count }, () => ({ values: [1, 2, 3].slice(0, tab.set.dimension) }))
  tab.app.edit(withAdded(tab.set, added))
}

export const sizeInAddress = (tab) => /[#&]v=([^&]*)/.exec(tab.hash)?.[1].split(';').length

export const TOO_MANY_FOR_A_LINK = 2000
