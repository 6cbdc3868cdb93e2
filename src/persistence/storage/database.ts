// The autosave's database in IndexedDB: its layout, the connection to it, and what to do when it is slow or fails.
import { wrap, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb'
import { toArrays, type SetArrays } from '../../document/codec/arrays'
import { rowAt, type Row, type VectorSet } from '../../document/vectorSet'
import type { Scene } from '../../document/view'
import type { Explorer } from '../../state/explorer'
import { isLocalBlocked, StorageError, troubleOf } from './local'

/** One piece of work, as the autosave knows it. */
export interface Entry extends Scene {
  id: string
  /** The time of its latest change. It rises with every change, so it also tells the entry's versions apart. */
  savedAt: number
  /** The one tab that may write to it. */
  owner?: string
  name?: string
}

/** Work that waits in local storage to be moved into the database. It stays there until that has succeeded. */
export interface LocalEntry extends Omit<Entry, keyof Scene> {
  /** The text in local storage, which can still be offered to the user if it is damaged. */
  text: string
  /** Reads the work, and throws if it is damaged. `stored` is the set that the database holds under the same id. */
  read(stored?: VectorSet): Scene
  /** Removes it from local storage, unless it has been written again since. */
  remove(): void
  /** Writes it to local storage again after `remove`. Throws if that is full. */
  putBack(): void
}

/** What Recent work shows of a set, so that listing reads no large array. */
export interface Outline {
  size: number
  dimension: number
  firstRows: Row[]
}

/**
 * An entry is spread over three stores, so that a turn of the camera rewrites no vectors, and an edit cannot undo
 * another tab's renaming.
 */
interface Schema extends DBSchema {
  entries: { key: string; value: Omit<Entry, 'set' | 'name'> & { outline: Outline } }
  sets: { key: string; value: SetArrays }
  names: { key: string; value: string }
}

/** What a store holds under one id. */
export type Stored<Store extends 'entries' | 'sets' | 'names'> = Schema[Store]['value']

export const STORES: ['entries', 'sets', 'names'] = ['entries', 'sets', 'names']
type Transaction = IDBPTransaction<Schema, typeof STORES, 'readwrite'>
type Action<Value> = (transaction: Transaction) => Promise<Value>

/**
 * The wait after which the database counts as late. It normally answers in a few milliseconds, but may never answer
 * while a frozen tab has a transaction open.
 */
export const LATE_AFTER_MS = 3000

export const NOT_ANSWERING = 'The browser’s storage is not answering.'

/** Waits for `answer`, however long it takes, and calls `onLate` if it has not settled after `milliseconds`. */
export function ifLate<Value>(
  explorer: Explorer,
  answer: Promise<Value>,
  onLate: () => void,
  milliseconds = LATE_AFTER_MS,
): Promise<Value> {
  return answer.finally(explorer.ports.clock.after(milliseconds, onLate))
}

/** Runs `action` in one transaction, and aborts that if the action throws. */
async function runTransaction<Value>(database: IDBPDatabase<Schema>, action: Action<Value>): Promise<Value> {
  const transaction = database.transaction(STORES, 'readwrite')
  try {
    // The action is called from a promise, so that `done` is handled even if the action throws at once.
    const [value] = await Promise.all([Promise.resolve(transaction).then(action), transaction.done])
    return value
  } catch (error) {
    try {
      transaction.abort()
    } catch {
      // The browser has already ended it.
    }
    // The requests of a transaction that ran out of room only say that it was aborted.
    throw transaction.error ?? error
  }
}

/**
 * The service that keeps one connection to the database open. Safari drops the connections of a tab in the background,
 * not always with a `close` event, and may fail a page's first read. So a failure is tried again on a new connection.
 */
class Connection {
  private database?: IDBPDatabase<Schema>
  /** Settles when all the transactions so far have ended. Each waits for it, so that no second try undoes a later write. */
  private queue: Promise<unknown> = Promise.resolve()

  constructor(private readonly explorer: Explorer) {}

  transact<Value>(action: Action<Value>): Promise<Value> {
    const outcome = this.queue.then(() => this.attempt(action, 1))
    this.queue = outcome.catch(() => {})
    return outcome
  }

  private async attempt<Value>(action: Action<Value>, retries: number): Promise<Value> {
    try {
      this.database ??= await this.connect()
      return await runTransaction(this.database, action)
    } catch (error) {
      if (!this.mayBeLostConnection(error)) throw new StorageError(troubleOf(error), error)
      this.disconnect()
      if (retries > 0) return this.attempt(action, retries - 1)
      throw new StorageError('unreachable', error)
    }
  }

  /**
   * Whether a new connection may get past this error. A lost connection and a database that the user has blocked can
   * both give an UnknownError, but local storage is blocked only with the latter.
   */
  private mayBeLostConnection(error: unknown): boolean {
    if (!(error instanceof DOMException) || isLocalBlocked(this.explorer)) return false
    return error.name !== 'QuotaExceededError' && error.name !== 'SecurityError'
  }

  private async connect(): Promise<IDBPDatabase<Schema>> {
    const request = this.explorer.ports.storage.database().open('cosine-measure', 1)
    request.addEventListener('upgradeneeded', () => STORES.forEach((name) => request.result.createObjectStore(name)))
    const database = (await wrap(request)) as unknown as IDBPDatabase<Schema>
    // A later release that changes the layout has to wait until every connection is closed.
    database.addEventListener('versionchange', () => this.disconnect())
    database.addEventListener('close', () => this.disconnect())
    return database
  }

  private disconnect(): void {
    this.database?.close()
    this.database = undefined
  }
}

/**
 * Runs `action` in one transaction, so that all of it is stored or none. Settles once the browser has stored it, or
 * throws a `StorageError`.
 *
 * The action may run twice, and a connection can be lost after its first run was stored. So running it again must
 * change nothing more, and give the same value.
 */
export const transact = <Value>(explorer: Explorer, action: Action<Value>): Promise<Value> =>
  explorer.service(Connection).transact(action)

/** The number of rows that an outline quotes. */
const OUTLINE_ROWS = 4

export function outlineOf(set: VectorSet): Outline {
  const firstRows = Array.from({ length: Math.min(set.size, OUTLINE_ROWS) }, (_, index) => rowAt(set, index))
  return { size: set.size, dimension: set.dimension, firstRows }
}

/**
 * Writes an entry to the three stores. Without `withVectors` the stored set stays, as does the stored name if the entry
 * has none.
 */
export async function putEntry(transaction: Transaction, entry: Entry, withVectors = true): Promise<void> {
  const { set, name, ...rest } = entry
  const requests = [
    () => withVectors && transaction.objectStore('sets').put(toArrays(set), rest.id),
    () => name && transaction.objectStore('names').put(name, rest.id),
    () => transaction.objectStore('entries').put({ ...rest, outline: outlineOf(set) }, rest.id),
  ]
  // `async` turns a request that throws at once into a rejection, so that those of the earlier ones are still handled.
  await Promise.all(requests.map(async (request) => request()))
}
