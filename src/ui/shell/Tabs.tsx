import { useRef, type KeyboardEvent, type ReactNode } from 'react'

interface TabsProps<Name extends string> {
  names: readonly Name[]
  titleOf: (name: Name) => string
  current: Name
  onChoose: (name: Name) => void
  /** Stands beside the tabs. */
  extra?: ReactNode
  children: ReactNode
}

export function Tabs<Name extends string>({
  names,
  titleOf,
  current,
  onChoose,
  extra,
  children,
}: TabsProps<Name>): ReactNode {
  const panel = useRef<HTMLDivElement>(null)
  function onKeyDown(event: KeyboardEvent): void {
    const place = names.indexOf(current)
    const next = { ArrowRight: place + 1, ArrowLeft: place - 1, Home: 0, End: -1 }[event.key]
    if (next === undefined) return
    event.preventDefault()
    const name = names[(next + names.length) % names.length]
    onChoose(name)
    document.getElementById(`tab-${name}`)?.focus()
  }
  return (
    <>
      <div className="tab-bar">
        <div role="tablist" aria-label="Panels" onKeyDown={onKeyDown}>
          {names.map((name) => (
            <button
              type="button"
              role="tab"
              key={name}
              id={`tab-${name}`}
              aria-selected={name === current}
              aria-controls="tab-panel"
              tabIndex={name === current ? 0 : -1}
              onClick={({ detail: clicks }) => {
                onChoose(name)
                // After a real click the arrow keys should step the panel, not change the tab.
                if (clicks > 0) panel.current?.focus()
                panel.current?.scrollTo(0, 0)
              }}
            >
              {titleOf(name)}
            </button>
          ))}
        </div>
        {extra}
      </div>
      <div
        ref={panel}
        role="tabpanel"
        id="tab-panel"
        aria-labelledby={`tab-${current}`}
        tabIndex={0}
        className="panel"
        data-panel={current}
      >
        {children}
      </div>
    </>
  )
}
