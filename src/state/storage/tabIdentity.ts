const HANDOVER_KEY = 'cosine-measure:tab'

export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`

let identity: string | undefined

/**
 * The same after a reload, but not in a duplicate of the tab. A duplicate copies the session storage, so the identity
 * lies there only between one page's going and the next one's coming.
 */
export function thisTab(): string {
  if (identity) return identity
  identity = takeHandover() ?? newId()
  navigator.locks?.request(HANDOVER_KEY + identity, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {})
  return identity
}

export function takeHandover(): string | undefined {
  try {
    const handed = sessionStorage.getItem(HANDOVER_KEY)
    sessionStorage.removeItem(HANDOVER_KEY)
    return handed ?? undefined
  } catch {
    return undefined
  }
}

export function leaveHandover(): void {
  try {
    sessionStorage.setItem(HANDOVER_KEY, thisTab())
  } catch {
    // The next page then counts as another tab, which loses nothing.
  }
}

/** False in doubt, as over plain HTTP, where there are no locks. */
export async function hasClosed(tab: string): Promise<boolean> {
  try {
    const { held = [] } = await navigator.locks.query()
    return !held.some(({ name }) => name === HANDOVER_KEY + tab)
  } catch {
    return false
  }
}
