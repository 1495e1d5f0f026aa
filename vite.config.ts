import { chmodSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };

/** The static site, which works under any sub-path and offline. */
const site: ViteUserConfig = {
  plugins: [
    react(),
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      workbox: { globPatterns: ['**/*.{js,css,html,svg}'], navigateFallback: null, clientsClaim: true },
      manifest: {
        name: 'GammaRd',
        short_name: 'GammaRd',
        description: manifest.description,
        theme_color: '#0b5cad',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
    }),
  ],
  build: { chunkSizeWarningLimit: 900 },
};

const renamePage: Plugin = {
  name: 'rename-page',
  enforce: 'post',
  generateBundle(_, bundle) {
    const page = bundle['index.html'];
    if (page?.type !== 'asset') return;
    delete bundle['index.html'];
    const source = String(page.source).replace(/<link rel="icon"[^>]*>/, '<link rel="icon" href="data:,">');
    this.emitFile({ type: 'asset', fileName: 'gammard.html', source });
  },
};

/** dist/gammard.html: the whole app in one file that runs from disk. */
const single: ViteUserConfig = {
  plugins: [react(), VitePWA({ disable: true }), viteSingleFile(), renamePage],
  build: { emptyOutDir: false, copyPublicDir: false },
};

/** npm sets this bit itself, except in a global install from a git URL. */
const makeExecutable: Plugin = {
  name: 'make-executable',
  writeBundle: ({ dir }) => chmodSync(`${dir}/gammard.js`, 0o755),
};

const cli: ViteUserConfig = {
  plugins: [makeExecutable],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist-cli',
    copyPublicDir: false,
    rolldownOptions: { input: { gammard: 'src/cli/main.ts' } },
  },
};

export default defineConfig(({ mode }) => ({
  base: './',
  define: { __APP_VERSION__: JSON.stringify(manifest.version) },
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 60_000 },
  ...({ single, cli }[mode] ?? site),
}));
