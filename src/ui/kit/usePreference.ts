import { useState } from 'react'
import { readLocal, writeLocalIfPossible } from '../../persistence/storage/local'
import { defineSlice } from '../../state/explorer'
import { useExplorer, useSelect } from './useExplorer'

/** The preferences that have been changed on this page. They hold even where nothing can be stored. */
const changed = defineSlice<Record<string, boolean | undefined>>('preferences', {})

/**
 * A choice that is off at first and that the browser remembers, under this name in local storage. Links and files do not
 * hold it. A frame stores nothing.
 */
export function usePreference(name: string): [isOn: boolean, set: (isOn: boolean) => void] {
  const explorer = useExplorer()
  const [wasOn] = useState(() => readLocal(explorer, name) === '1')
  const isOn = useSelect((state) => changed.of(state)[name] ?? wasOn)
  function set(value: boolean): void {
    if (value === isOn) return
    changed.update(explorer, { [name]: value })
    if (!explorer.getState().page.embedded) writeLocalIfPossible(explorer, name, value ? '1' : '0')
  }
  return [isOn, set]
}
