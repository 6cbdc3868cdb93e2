import { createRoot } from 'react-dom/client'
import { connectBrowser, connectStores } from './state/connect'
import { workOffline } from './state/offline'
import { restoreTheme } from './state/theme'
import { App } from './ui/shell/App'

// index.html puts a sentence in its place when the browser is too old.
const root = document.getElementById('root')
if (root) {
  restoreTheme()
  // Nothing is drawn until the saved work is there, or another set's number would pass for its own.
  void connectBrowser().then(() => {
    connectStores()
    createRoot(root).render(<App />)
  })
  if (!('showPopover' in root)) void import('@oddbird/popover-polyfill/fn').then(({ apply }) => apply())
  // Neither the live source nor the one-file page has a service worker.
  if (import.meta.env.MODE === 'production') addEventListener('load', () => void workOffline())
}
