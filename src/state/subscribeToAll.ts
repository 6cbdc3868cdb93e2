interface Subscribable {
  subscribe: (listener: () => void) => () => void
}

/** Calls `listener` whenever one of the stores changes. Returns a function that stops this. */
export function subscribeToAll(stores: Subscribable[], listener: () => void): () => void {
  const stops = stores.map((store) => store.subscribe(listener))
  return () => stops.forEach((stop) => stop())
}
