import abridged from './abridged.json' with { type: 'json' }
import algorithm from './algorithm.json' with { type: 'json' }
import bases from './bases.json' with { type: 'json' }
import best from './best.json' with { type: 'json' }
import gram from './gram.json' with { type: 'json' }
import independence from './independence.json' with { type: 'json' }
import matters from './matters.json' with { type: 'json' }
import measure from './measure.json' with { type: 'json' }
import proof from './proof.json' with { type: 'json' }
import shortcut from './shortcut.json' with { type: 'json' }
import spanning from './spanning.json' with { type: 'json' }

const BY_ID = { spanning, independence, measure, gram, bases, proof, algorithm, abridged, shortcut, best, matters }

/**
 * The files of the built-in lessons, in the order of the paper. Links name a lesson by its id and a step by its number,
 * so neither may change.
 */
export const LESSON_FILES = Object.entries(BY_ID).map(([id, file]) => ({ id, ...file }))
