import { useState } from 'react'
import { useIsPrinting } from './printing'

/**
 * `value` as it was before printing began. Media queries answer for the paper meanwhile, and a change of layout would
 * unmount parts of the screen, with their focus, their scrolling and whatever was typed in them.
 */
export function useHeldWhilePrinting<Value>(value: Value): Value {
  const printing = useIsPrinting()
  const [held, setHeld] = useState(value)
  if (!printing && held !== value) setHeld(value)
  return printing ? held : value
}
