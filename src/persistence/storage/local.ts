// Local storage. It is small, but it answers at once, even in a page that is closing. Any use of it may throw.
import type { Explorer } from '../../state/explorer'

const PREFIX = 'cosine-measure:'

/** The result of `access`, or undefined if the storage throws. */
function unlessBlocked<Value>({ ports }: Explorer, access: (storage: Storage) => Value): Value | undefined {
  try {
    return access(ports.storage.local())
  } catch {
    return undefined
  }
}

export const readLocal = (explorer: Explorer, key: string): string | undefined =>
  unlessBlocked(explorer, (storage) => storage.getItem(PREFIX + key)) ?? undefined

/** Throws if the storage is full or blocked. */
export const writeLocal = ({ ports }: Explorer, key: string, text: string): void =>
  ports.storage.local().setItem(PREFIX + key, text)

/** Writes something whose loss is not worth a message, such as a preference. */
export const writeLocalIfPossible = (explorer: Explorer, key: string, text: string): void =>
  unlessBlocked(explorer, (storage) => storage.setItem(PREFIX + key, text))

export const removeLocal = (explorer: Explorer, key: string): void =>
  unlessBlocked(explorer, (storage) => storage.removeItem(PREFIX + key))

/** The keys that begin with `start`. */
export const localKeys = (explorer: Explorer, start: string): string[] =>
  (unlessBlocked(explorer, Object.keys) ?? [])
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length))

export const isLocalBlocked = (explorer: Explorer): boolean => !unlessBlocked(explorer, () => true)

const TROUBLE_TEXTS = {
  full: 'The browser’s storage is full.',
  blocked: 'The browser’s storage is blocked.',
  unreachable: 'The browser’s storage could not be reached.',
}

/** Why the storage has failed. */
type Trouble = keyof typeof TROUBLE_TEXTS

/** A failure of the storage. Its message is a sentence for the user. */
export class StorageError extends Error {
  constructor(
    readonly trouble: Trouble,
    cause: unknown,
  ) {
    super(TROUBLE_TEXTS[trouble], { cause })
  }
}

export function troubleOf(error: unknown): Trouble {
  if (error instanceof StorageError) return error.trouble
  return (error as Error | undefined)?.name === 'QuotaExceededError' ? 'full' : 'blocked'
}

/** The sentence for an error of local storage or of the database. */
export const storageProblem = (error: unknown): string => TROUBLE_TEXTS[troubleOf(error)]
