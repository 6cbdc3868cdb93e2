import { create, type StoreApi, type UseBoundStore } from 'zustand'
import { messageOf } from '../document/messageOf'

/** The message of the latest error that was contained. `connectStores` shows it to the user, with a way out. */
export const useFailure = create<{ failure?: string }>(() => ({}))

export function recordFailure(error: unknown): void {
  console.error(error)
  useFailure.setState({ failure: messageOf(error) })
}

/** Does `action`. If that throws, the error is recorded and the caller goes on. */
export function contain(action: () => void): void {
  try {
    action()
  } catch (error) {
    recordFailure(error)
  }
}

/** zustand's `create`, except that a subscriber that throws stops neither the other subscribers nor the writer. */
export function createStore<State>(initial: () => State): UseBoundStore<StoreApi<State>> {
  return create<State>((_set, _get, store) => {
    const { subscribe } = store
    store.subscribe = (listener) => subscribe((state, before) => contain(() => listener(state, before)))
    return initial()
  })
}
