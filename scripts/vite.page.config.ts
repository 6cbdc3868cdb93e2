import { mergeConfig } from 'vite'
import { inlineWorkers, onePage } from './onePage.ts'
import { shared } from './vite.shared.ts'

const oneChunk = { output: { codeSplitting: false } }

// The whole explorer as dist/cosine-measure.html, beside the site.
export default mergeConfig(shared, {
  mode: 'page',
  plugins: [inlineWorkers, onePage],
  build: {
    emptyOutDir: false,
    copyPublicDir: false,
    assetsInlineLimit: Infinity,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: oneChunk,
  },
  // On file://, a browser starts a worker from a blob only if it is a classic script.
  worker: { format: 'iife', rolldownOptions: oneChunk },
})
