import type { CosineMeasureOptions } from '../types'

/** Refuses options that would otherwise be ignored in silence, such as a misspelt time limit. */
export function checkOptions(options: CosineMeasureOptions): void {
  if (typeof options !== 'object' || options === null) throw new Error('The options must be an object.')
  const { method, timeLimitMs, onProgress, ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) {
    throw new Error(`There is no option "${unknown}"; the options are method, timeLimitMs and onProgress.`)
  }
  if (method !== undefined && method !== 'auto' && method !== 'enumeration') {
    throw new Error(`The method must be "auto" or "enumeration", not "${String(method)}".`)
  }
  if (timeLimitMs !== undefined && !(typeof timeLimitMs === 'number' && timeLimitMs >= 0)) {
    throw new Error(`timeLimitMs must be a number of milliseconds, 0 or more, not ${String(timeLimitMs)}.`)
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') throw new Error('onProgress must be a function.')
}
