import react from '@vitejs/plugin-react'
import type { Plugin, UserConfig } from 'vite'

/** The same as the check in index.html and the table in docs/hosting.md. */
const OLDEST_BROWSERS = ['chrome111', 'edge111', 'firefox115', 'safari16.4', 'ios16.4']

export const LICENCES = 'third-party-licences.md'

/** KaTeX's style sheet names each font in three formats, and every browser that runs the app reads the first. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css') ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : undefined,
}

/** What the site and the one-file page have in common. */
export const shared: UserConfig = {
  base: './',
  plugins: [react(), woff2Only],
  build: {
    target: OLDEST_BROWSERS,
    // A browser test holds the real budget.
    chunkSizeWarningLimit: Infinity,
    reportCompressedSize: false,
    license: { fileName: LICENCES },
  },
}
