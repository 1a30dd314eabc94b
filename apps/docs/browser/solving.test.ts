import { generate } from '@roommatch/core';
import { expect, test } from 'vitest';
import {
  assign,
  assignSmallHouse,
  button,
  csv,
  downloadResult,
  expand,
  goTo,
  occupants,
  see,
  upload,
} from './actions.js';
import { useSite } from './site.js';

const visit = useSite();

const uniform = (people: number) =>
  csv('uniform.json', JSON.stringify(generate({ family: 'uniform', people })));

test.each(['glpk', 'highs'])('%s proves the optimum in the browser', async (engine) => {
  const page = await visit('/app/');
  const solvers: string[] = [];
  page
    .context()
    .on('request', (request) =>
      solvers.push(...(/(glpk|highs)[^/]*\.wasm$/.exec(request.url())?.slice(1) ?? [])),
    );
  await upload(page, 'Answers', uniform(20));
  await goTo(page, 'Assign');
  await page.getByRole('radio', { name: 'Proven best' }).check();
  await expand(page, 'More options');
  await page.getByLabel('Solver for proofs').selectOption(engine);
  await assign(page);
  await see(page, 'Proven the best possible.');
  expect(await downloadResult(page)).toMatchObject({ mechanism: 'exact', status: 'optimal', welfare: 3266 });
  expect([...new Set(solvers)]).toEqual([engine]);
});

test('Stop keeps the best so far, and claims no proof', async () => {
  const page = await visit('/app/');
  await upload(page, 'Answers', uniform(400));
  await goTo(page, 'Assign');
  await page.getByRole('radio', { name: 'Proven best' }).check();
  await button(page, 'Assign rooms').click();
  await button(page, 'Stop and keep the best so far').click();
  await see(page, 'stopped early');
  const { status, rooms } = await downloadResult(page);
  expect([status, rooms.flatMap(({ people }) => people).length]).toEqual(['feasible', 400]);
});

test('a lottery shows its draw and can be measured, and mechanisms are compared', async () => {
  const page = await visit('/app/');
  await button(page, 'A table from the paper').click();
  await goTo(page, 'Assign');
  await page.getByRole('radio', { name: 'Fair lottery' }).check();
  await page.getByLabel('Seed of the lottery').fill('2026');
  await assign(page);
  await button(page, 'How far is it from the best?').click();
  await see(page, /Welfare is within [\d.]+% of the best possible/);
  await expand(page, 'The draw, from seed 2026');
  const draw = await page
    .getByRole('list', { name: 'Picking order' })
    .getByRole('listitem')
    .allTextContents();
  expect(await downloadResult(page)).toMatchObject({
    mechanism: 'sd',
    seed: 2026,
    order: draw,
    strategyProof: true,
  });

  await goTo(page, 'Assign');
  await button(page, 'Compare').click();
  await see(page, 'The proven optimum is');
  await expect.poll(() => button(page, 'Use the list from').count()).toBe(11);
  await button(page, 'Use the list from cttcr').click();
  await see(page, 'Made by cttcr. All rules are kept. Welfare is within');
});

test('late changes keep to the list on the page, or to one from a file', async () => {
  const page = await visit('/app/');
  await assignSmallHouse(page);
  await goTo(page, 'Answers');
  await upload(page, 'Roster', csv('roster.csv', 'Name', 'Ana', 'Bo', 'Cy', 'Di', 'Eve'));
  await goTo(page, 'Room list');
  await see(page.getByRole('group', { name: 'Without a room' }), 'Eve');
  await button(page, 'Update it').click();
  await expect.poll(() => occupants(page, 'Porch')).toEqual(['Cy', 'Di', 'Eve']);

  await goTo(page, 'Assign');
  await expand(page, 'Late changes');
  await page.getByRole('radio', { name: 'from a file' }).check();
  await upload(
    page,
    'Earlier room list',
    csv('told.csv', 'Person,Room', 'Ana,Porch', 'Cy,Porch', 'Bo,Attic', 'Di,Attic', 'Flo,Porch'),
  );
  await assign(page);
  expect(await occupants(page, 'Porch')).toEqual(['Ana', 'Cy', 'Eve']);
  expect((await downloadResult(page)).changes).toEqual({ moved: [], joined: ['Eve'], left: ['Flo'] });
});
