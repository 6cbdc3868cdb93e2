/** The hull needs more than MAX_HULL_BYTES, or than the device will give, or than its caller will wait for. */
export class HullTooLarge extends Error {}

/** A longer copy. A refusal of the memory is caught here alone, where it cannot be mistaken for a caller's error. */
export function grown<Values extends Float64Array | Int32Array>(values: Values, length: number): Values {
  try {
    const larger = values instanceof Int32Array ? new Int32Array(length) : new Float64Array(length)
    larger.set(values)
    return larger as Values
  } catch (cause) {
    throw new HullTooLarge('The device refused the memory.', { cause })
  }
}
