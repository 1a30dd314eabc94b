import { defineConfig, type Plugin } from 'vitepress';
import { sidebar, sidebarPages } from './sidebar.js';

/** Set DOCS_DRAFT to build while pages are still missing. */
const isDraft = process.env.DOCS_DRAFT !== undefined;

/** People's wishes are private, so the browser itself is told to reach no other host. */
const CONTENT_POLICY =
  "default-src 'self' data: blob: 'unsafe-inline' 'wasm-unsafe-eval'; form-action 'none'";

/** The solvers import Node's `module` on a path that a browser never takes. */
function withoutNodeModule(): Plugin {
  const empty = '\0empty';
  return {
    name: 'without-node-module',
    enforce: 'pre',
    resolveId: (id, _importer, { ssr }) => (ssr !== true && /^(node:)?module$/.test(id) ? empty : null),
    load: (id) => (id === empty ? 'export const createRequire = undefined;' : null),
  };
}

export default defineConfig({
  title: 'Roommatch',
  description: 'Put people into shared rooms, with evidence of how good the answer is.',
  lang: 'en',
  outDir: 'dist',
  srcExclude: ['README.md', 'CHANGELOG.md'],
  ignoreDeadLinks: isDraft,
  head: [['meta', { 'http-equiv': 'Content-Security-Policy', content: CONTENT_POLICY }]],
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}logo.svg` }]],
  markdown: { theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' } },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'App', link: '/app/' },
      { text: 'Manual', link: '/tutorial', activeMatch: '^/(?!app/)[a-z]' },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local', options: { disableQueryPersistence: true } },
  },
  // VitePress checks the links in pages, but not those in the sidebar.
  buildEnd({ pages }) {
    const missing = sidebarPages.filter((page) => !pages.includes(page));
    if (missing.length > 0 && !isDraft)
      throw new Error(`The sidebar links to missing pages: ${missing.join(', ')}`);
  },
  vite: {
    plugins: [withoutNodeModule()],
    resolve: { conditions: ['roommatch-source'] },
    build: {
      rollupOptions: {
        // Rollup takes the prose of some comments in zod for annotations.
        onwarn(warning, warn) {
          if (warning.code !== 'INVALID_ANNOTATION' || !warning.id?.includes('/zod/')) warn(warning);
        },
      },
    },
    worker: { format: 'es', plugins: () => [withoutNodeModule()] },
  },
});
