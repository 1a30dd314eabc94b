import { expect, test } from 'vitest';
import {
  assign,
  assignSmallHouse,
  bed,
  button,
  choose,
  csv,
  downloaded,
  downloadResult,
  fileAt,
  occupants,
  region,
  see,
} from './actions.js';
import { PHONE, useSite } from './site.js';

const visit = useSite();

test('a swap by keyboard shows its cost, drops the proof, and can be undone', async () => {
  const page = await visit('/app/');
  await assignSmallHouse(page);
  await see(page, 'Proven the best possible.');
  await button(page, 'Redo').focus();
  for (const key of ['Tab', 'm', 'ArrowRight']) await page.keyboard.press(key);
  await see(page, 'Swap with Cy? Welfare −60. Breaks a rule: Ana must not share with Di');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await see(page, 'Swapped Ana and Di. Welfare −54.');
  await see(region(page, 'About Ana'), /Roommate choice 1, Bo \(worth 12\): missed/);
  expect(await occupants(page, 'Attic')).toEqual(['Di', 'Bo']);
  expect(await page.locator(':focus').getAttribute('data-person')).toBe('Ana');
  const edited = await downloadResult(page);
  expect(edited).toMatchObject({ mechanism: 'by hand', status: 'feasible', welfare: 6, upperBound: 60 });
  expect(edited).not.toHaveProperty('strategyProof');

  await page.keyboard.press('Control+z');
  await see(page, 'Proven the best possible.');
  expect(await occupants(page, 'Attic')).toEqual(['Ana', 'Bo']);
});

test('a drag moves someone, a pin holds them, and saved work reopens as it was', async () => {
  const page = await visit('/app/');
  await assignSmallHouse(page);
  await bed(page, 'Ana').dragTo(button(page, '1 empty bed'));
  await see(page.getByRole('group', { name: 'Room Porch' }), 'Ana must not share with Di');
  await button(page, 'Pin to this room').click();
  await button(page, 'Assign again, keeping 1 pin').click();
  await see(page, 'Made by auto with 1 pin. All rules are kept.');
  const pinned = await downloadResult(page);
  expect(pinned).toMatchObject({ status: 'feasible', welfare: 48, upperBound: 60 });
  expect(await occupants(page, 'Porch')).toEqual(['Ana', 'Bo']);

  const questions: string[] = [];
  page.on('dialog', (dialog) => {
    questions.push(dialog.type());
    void dialog.dismiss();
  });
  await button(page, 'Start over').click();
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => questions).toEqual(['confirm', 'beforeunload']);
  const saved = await downloaded(button(page, 'Save work'));
  await page.reload();
  expect(questions).toHaveLength(2);

  await choose(
    button(page, 'Open saved work'),
    csv(saved.name, new TextDecoder().decode(saved.bytes).slice(0, 200)),
  );
  await see(page, 'this saved work is damaged');
  await choose(button(page, 'Open saved work'), saved);
  await button(page, 'Assign again, keeping 1 pin').waitFor();
  expect(await downloadResult(page)).toEqual(pinned);
  await choose(
    button(page, 'Open saved work'),
    await fileAt(new URL('../test/fixtures/version-1.roommatch.json', import.meta.url)),
  );
  await expect.poll(() => occupants(page, 'Porch')).toEqual(['Cy Adams', 'Di Okoro', 'Eve Park']);
});

test('on a phone, taps find and swap two of 1,000 people', async () => {
  const page = await visit('/app/', PHONE);
  await button(page, 'A hall of residence').tap();
  await button(page, 'Next: choose').tap();
  await page.getByRole('radio', { name: 'Fair lottery' }).check();
  await assign(page);
  const search = page.getByLabel('Find a person or room');
  for (const text of ['a', '']) await search.fill(text);
  expect(await page.locator('[data-person]').count()).toBe(120);
  await search.fill('ada abara');
  await bed(page, 'Ada Abara').tap();
  await button(page, 'Move or swap').tap();
  await search.fill('nia novak');
  await bed(page, 'Nia Novak').tap();
  await see(page, 'Swapped Ada Abara and Nia Novak.');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
});
