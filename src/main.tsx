import { createRoot } from 'react-dom/client'
import { connectBrowser, connectStores } from './state/connect'
import { workOffline } from './state/offline'
import { restoreTheme } from './state/theme'
import { App } from './ui/shell/App'

restoreTheme()
connectBrowser()
connectStores()
createRoot(document.getElementById('root') as HTMLElement).render(<App />)
if (import.meta.env.PROD) addEventListener('load', () => void workOffline())
