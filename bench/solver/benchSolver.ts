import { seededRandom } from '../../src/math/random'
import { randomSet } from '../../src/math/testing/sets'
import { printTable } from '../report'
import { benchAgainstQhull } from './againstQhull'
import { bestTime, cosineMeasure, requireAgreement, verdict } from './measure'
import { plainEnumeration } from './peers'
import { benchScaling } from './scaling'
import { benchStructured } from './structured'
import { benchTimeLimits } from './timeLimits'

export function benchSolver(): void {
  benchAgainstQhull()
  benchEnumeration()
  benchStructured()
  benchTimeLimits()
  benchScaling()
}

function benchEnumeration(): void {
  const vectors = randomSet(3, 100, seededRandom(1))
  const { ms, result } = bestTime(() => cosineMeasure(vectors, { method: 'enumeration' }), 7)
  const peer = bestTime(() => plainEnumeration(vectors), 2)
  requireAgreement('Algorithm 1', result.value, peer.result)
  const ratio = peer.ms / ms
  const row = { n: 3, s: 100, 'bases visited': result.basesVisited, ms, 'ml-matrix ms': peer.ms }
  printTable('Algorithm 1 against a plain ml-matrix loop', [
    { ...row, 'times as fast': ratio, target: '≥ 30', result: verdict(ratio >= 30) },
  ])
}
