// The random examples differ each time for a user. A test must meet the same ones on every run.
import { seededRandom } from '../src/math/random'

Math.random = seededRandom(Number(process.env.TEST_SEED ?? 1))
