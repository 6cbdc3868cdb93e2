import { useRef, type KeyboardEvent, type ReactNode } from 'react'

interface TabsProps {
  tabs: { name: string; title: string }[]
  current: string
  onChoose: (name: string) => void
  /** What stands beside the tabs. */
  extra?: ReactNode
  children: ReactNode
}

/** A row of tabs, and the panel of the current one. A row with nothing to choose in it is hidden. */
export function Tabs({ tabs, current, onChoose, extra, children }: TabsProps): ReactNode {
  const panel = useRef<HTMLDivElement>(null)
  function onKeyDown(event: KeyboardEvent): void {
    const place = tabs.findIndex(({ name }) => name === current)
    const next = { ArrowRight: place + 1, ArrowLeft: place - 1, Home: 0, End: -1 }[event.key]
    if (next === undefined) return
    event.preventDefault()
    const { name } = tabs[(next + tabs.length) % tabs.length]
    onChoose(name)
    document.getElementById(`tab-${name}`)?.focus()
  }
  return (
    <>
      <div className="tab-bar" hidden={tabs.length === 1 && !extra}>
        <div role="tablist" aria-label="Panels" onKeyDown={onKeyDown}>
          {tabs.map(({ name, title }) => (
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
                // After a click with a pointer, the arrow keys should step the panel and not change the tab.
                if (clicks > 0) panel.current?.focus()
                panel.current?.scrollTo(0, 0)
              }}
            >
              {title}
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
