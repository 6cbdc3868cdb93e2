import { createRoot } from 'react-dom/client'
import { startKeeping } from './state/autosave'
import { workOffline } from './state/offline'
import { restoreWork } from './state/restoring'
import { startSolving } from './state/solving'
import { restoreTheme } from './state/theme'
import { App } from './ui/shell/App'

restoreTheme()
restoreWork()
startSolving()
startKeeping()
createRoot(document.getElementById('root') as HTMLElement).render(<App />)
if (import.meta.env.PROD) addEventListener('load', () => void workOffline())
