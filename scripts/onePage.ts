import { readFileSync } from 'node:fs'
import type { Plugin, Rolldown } from 'vite'
import { LICENCES } from './vite.shared.ts'

const NEW_WORKER = /new Worker\(\s*new URL\('([^']+)', import\.meta\.url\),\s*\{\s*type: 'module',?\s*\},?\s*\)/g

/** Turns each worker that the source starts from a file into one that the script carries. */
export const inlineWorkers: Plugin = {
  name: 'inline-workers',
  enforce: 'pre',
  transform: {
    filter: { id: /\.tsx?$/, code: 'new Worker(' },
    handler(code) {
      const imports: string[] = []
      const rewritten = code.replace(NEW_WORKER, (_, path) => {
        const name = `InlineWorker${imports.length}`
        imports.push(`import ${name} from '${path}?worker&inline'`)
        return `new ${name}()`
      })
      return [rewritten, ...imports].join('\n')
    },
  },
}

/** The two sequences that change where HTML ends a script, respelt to mean the same in a string or a pattern. */
const withinScript = (code: string): string => code.replace(/<(?=\/script)/gi, '<\\').replaceAll('<!--', '<!-\\x2d')

const textOf = (file: Rolldown.OutputAsset | Rolldown.OutputChunk): string =>
  file.type === 'chunk' ? file.code : Buffer.from(file.source).toString()

/** Folds everything that the build made into its page, and fails if anything is left outside. */
export const onePage: Plugin = {
  name: 'one-page',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const take = (name: string): string => {
        const text = textOf(bundle[name])
        delete bundle[name]
        return text
      }
      const html = take('index.html')
      const [script, scriptFile] = /<script type="module"[^>]* src="\.\/([^"]+)"><\/script>/.exec(html)!
      const [sheet, sheetFile] = /<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/.exec(html)!
      const heavyParts = [
        `<style data-own>${take(sheetFile)}</style>`,
        `<script data-own type="module">${withinScript(take(scriptFile))}</script>`,
        `<script data-own type="text/plain" id="licences">${withinScript(readFileSync('LICENSE', 'utf8') + take(LICENCES))}</script>`,
      ]
      const source = html
        .replace(script, '')
        .replace(sheet, '')
        .replace('./icon.svg', `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`)
        .replace('</body>', '<script type="application/json" id="carried">{}</script></body>')
        // The page copies itself by this mark, leaving out what a host or a browser extension has added.
        .replace(/<(meta|link|title|div|noscript|script)\b/g, '<$1 data-own')
        .replace('</body>', () => `${heavyParts.join('\n')}\n</body>`)
      const outside = Object.keys(bundle)
      if (outside.length > 0) this.error(`The page would depend on other files: ${outside.join(', ')}.`)
      this.emitFile({ type: 'asset', fileName: 'cosine-measure.html', source })
    },
  },
}
