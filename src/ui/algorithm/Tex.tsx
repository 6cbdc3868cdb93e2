import katex, { type KatexOptions } from 'katex'
import 'katex/dist/katex.min.css'
import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { explained } from '../common/explained'

/** Told that it may not, KaTeX would print the command's name and drop its arguments. */
function refuse(): never {
  throw new RangeError()
}

/** An author's formula can link to nothing, load nothing, and neither expand nor grow without bound. */
const GUARDED: KatexOptions = { trust: refuse, strict: 'ignore', maxExpand: 100, maxSize: 4 }
const MAX_LENGTH = 1000

function render(source: string, element: HTMLElement): void {
  try {
    if (source.length > MAX_LENGTH || /\\([egx]?def|let|futurelet|(re)?newcommand|providecommand)\b/.test(source))
      refuse()
    katex.render(source.replace(/(?<![\\{a-z])cm(?![a-z])/gi, String.raw`\mathrm{$&}`), element, GUARDED)
  } catch {
    element.textContent = `$${source}$`
  }
}

/** A formula that cannot be typeset is shown as it was written. */
export function Tex({ children, focusable = true }: { children: string; focusable?: boolean }): ReactNode {
  const element = useRef<HTMLSpanElement>(null)
  useLayoutEffect(() => {
    if (element.current) render(children, element.current)
  }, [children])
  return <span ref={element} {...explained(children, focusable)} />
}
