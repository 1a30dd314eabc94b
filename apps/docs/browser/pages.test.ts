import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { assign, bed, button, csv, goTo, region, see, upload } from './actions.js';
import { PHONE, useSite } from './site.js';

const visit = useSite();

async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const faults = await page.evaluate(async () => {
    // Contrast is judged on final colours.
    for (const animation of document.getAnimations()) animation.cancel();
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      resultTypes: ['violations'],
      preload: false,
    });
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    return serious.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary = '' }) => `${id}: ${html} ${failureSummary}`),
    );
  });
  expect.soft(faults).toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth))
    .toBe(page.viewportSize()?.width);
}

const LOOKS = [
  ['light, on a desktop', { colorScheme: 'light' }],
  ['dark, on a phone', { colorScheme: 'dark', ...PHONE }],
] as const;

test.each(LOOKS)('every step has no serious axe violation and fits the width: %s', async (_name, look) => {
  const page = await visit('/app/', look);
  const checkUnfolded = async (): Promise<void> => {
    await page
      .locator('main details')
      .evaluateAll((all) => all.map((details) => details.toggleAttribute('open', true)));
    await expectAccessible(page);
  };
  await upload(page, 'Answers', csv('empty.csv'));
  await see(page, 'the file is empty');
  await checkUnfolded();
  await upload(
    page,
    'Answers',
    csv(
      'answers.csv',
      'Name,Choice 1,Avoid',
      'Ana,Bo,Di',
      'Bo,Ana,',
      'Cy,Evelin Park,',
      'Di,Cy,',
      'Evelyn Park,Di,',
    ),
    csv('rooms.csv', 'Room,Beds', 'Attic,2', 'Porch,4'),
  );
  await goTo(page, 'Check');
  await see(page, 'Found 5 people');
  await checkUnfolded();
  await goTo(page, 'Assign');
  await button(page, 'Compare').click();
  await see(page, 'The proven optimum is');
  await page.getByRole('progressbar').waitFor({ state: 'hidden' });
  await checkUnfolded();
  await assign(page);
  await bed(page, 'Bo').click();
  await button(page, 'Move or swap').click();
  await bed(page, 'Di').click();
  await bed(page, 'Ana').click();
  await region(page, 'About Ana').waitFor();
  await checkUnfolded();
  await goTo(page, 'Download');
  await checkUnfolded();
});

test.each(LOOKS)('the same holds for the home page and a page of the manual: %s', async (_name, look) => {
  const page = await visit('/', look);
  await expectAccessible(page);
  await page.goto('/mechanisms/cttcr.html');
  await button(page, 'Next step').click({ clickCount: 2 });
  await see(page, 'Set aside Ana until the next trade.');
  await expectAccessible(page);
});

test('each traced mechanism steps through to its verdict', async () => {
  const page = await visit('/mechanisms/sd.html');
  for (const name of ['sd', 'naive-ttc', 'cttc', 'cttcr', 'swap', 'double-matching', 'local-search']) {
    await page.locator('.VPSidebar').getByRole('link', { name, exact: true }).click();
    const player = page.getByRole('figure', { name: `${name}, step by step` });
    const next = button(player, 'Next step');
    while (await next.isEnabled()) await next.press('Enter');
    expect(await player.getByRole('status').innerText()).toMatch(
      name === 'naive-ttc' ? /loops for ever/ : /^Welfare/,
    );
  }
});

test('the search finds the API reference without leaving the site', async () => {
  const page = await visit('/');
  await button(page, 'Search').click();
  await page.getByRole('searchbox').fill('inWorker');
  await page
    .getByRole('link', { name: /solve\/worker.*inWorker/ })
    .first()
    .click();
  await page.getByRole('heading', { name: /^inWorker/ }).waitFor();
  expect(page.url()).toContain('/reference/api/');
});
