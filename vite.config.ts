import { VitePWA } from 'vite-plugin-pwa'
import { mergeConfig } from 'vite'
import { shared } from './scripts/vite.shared.ts'

export default mergeConfig(shared, {
  plugins: [
    VitePWA({
      injectRegister: false,
      workbox: {
        globPatterns: ['index.html', '*.svg', 'assets/*'],
        clientsClaim: true,
        navigateFallback: null,
        importScripts: ['sw-open-pages.js'],
        // For an open page of an earlier release, whose files sw-open-pages.js has set aside.
        runtimeCaching: [
          {
            urlPattern: /\/assets\/[^/]+$/,
            handler: async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
          },
        ],
      },
      manifest: {
        name: 'Cosine Measure Explorer',
        short_name: 'Cosine Measure',
        theme_color: '#ffffff',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
    }),
  ],
  worker: { format: 'es' },
  test: {
    include: ['{src,scripts}/**/*.test.ts'],
    setupFiles: 'scripts/seedTests.ts',
    testTimeout: 60_000,
    maxWorkers: '100%',
  },
})
