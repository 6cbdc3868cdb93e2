import { PALETTES, type Theme } from '../drawing/model/palette'
import { setView, useView } from './viewStore'

const THEME_KEY = 'cosine-measure:theme'

/** The style sheets take the scene's colours as custom properties, so one colour has one source. */
function applyTheme(theme: Theme): void {
  const root = document.documentElement
  root.dataset.theme = theme
  for (const [name, colour] of Object.entries(PALETTES[theme])) root.style.setProperty(`--${name}`, colour)
}

export function toggleTheme(): void {
  const theme = useView.getState().theme === 'light' ? 'dark' : 'light'
  setView({ theme })
  applyTheme(theme)
  try {
    localStorage.setItem(THEME_KEY, theme)
  } catch {
    // The choice then lasts for this visit.
  }
}

export function restoreTheme(): void {
  try {
    if (localStorage.getItem(THEME_KEY) === 'dark') setView({ theme: 'dark' })
  } catch {
    // Light, which suits a projector, is the default.
  }
  applyTheme(useView.getState().theme)
}
