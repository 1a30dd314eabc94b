import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const DOCS = join(import.meta.dirname, '..');
const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = BROWSER_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  const found = process.env.CHROMIUM ?? onPath;
  if (found === undefined)
    throw new Error('Install Chromium, or set CHROMIUM to the path of Chromium or Chrome.');
  return found;
}

/**
 * Serves the built site to Chromium for one file of tests, and returns the way to open a page of it.
 * A test fails if any of its pages logs an error or asks another host for anything.
 */
export function useSite(): (path: string, options?: BrowserContextOptions) => Promise<Page> {
  let server: PreviewServer;
  let browser: Browser;

  beforeAll(async () => {
    if (!existsSync(join(DOCS, 'dist/app/index.html'))) throw new Error('Build the site first.');
    server = await preview({
      root: DOCS,
      configFile: false,
      appType: 'mpa',
      preview: { host: '127.0.0.1', port: 0 },
    });
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-quic'],
    });
  });
  afterAll(async () => {
    await browser.close();
    await server.close();
  });

  return async (path, options) => {
    const baseURL = server.resolvedUrls?.local[0] ?? '';
    const context = await browser.newContext({ baseURL, viewport: { width: 1280, height: 900 }, ...options });
    const faults: string[] = [];
    context.on('request', (request) => {
      const url = request.url().replace(/^blob:/, '');
      if (!url.startsWith(baseURL) && !url.startsWith('data:')) faults.push(`Another host: ${url}`);
    });
    context.on('weberror', (error) => faults.push(error.error().message));
    // A request that the page's content policy stops is logged as an error.
    context.on('console', (message) => {
      if (message.type() === 'error') faults.push(message.text());
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(path);
    return page;
  };
}
