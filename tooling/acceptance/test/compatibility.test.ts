// What a release promised. Add to these lists and fixtures; never change or remove what is in them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, type Result } from '@roommatch/core';
import { readInstance, readRoomList, resultFormats } from '@roommatch/io';
import { solve } from '@roommatch/solve';
import { expect, test } from 'vitest';
import { root } from '../src/snippets.js';

const saved = (name: string) => ({
  name,
  bytes: readFileSync(join(root, 'tooling/testing/fixtures/version-1', name)),
});
const { instance } = await readInstance(saved('instance.json'));
const result = JSON.parse(saved('result.json').bytes.toString()) as Result;

test('a version 1 instance gives a result with every version 1 field', async () => {
  expect(await solve(instance)).toMatchObject(result);
});

test.each(resultFormats)('a version 1 result opens from %s', async (format) => {
  const { rooms } = await readRoomList(saved(`result.${format}`), instance);
  expect(check(instance, rooms)).toMatchObject({ valid: true, welfare: result.welfare });
});

test.each([
  [
    '@roommatch/core',
    'InputError LimitError RoommatchError UnsupportedError blockingPairs check countBlockingPairs createInstance dominates explain families firstBlockingPair generate isBinary isStrict isSymmetric isValid limits toAssignment toInstanceData toRoomList utilities violations welfare',
  ],
  [
    '@roommatch/core/toolkit',
    'EMPTY_BED Housing IdIndex MutualEnvy Random Run UNHOUSED addRow blocksUnder buildTable checkChoice checkVersion countOf didYouMean editDistance findLeftOut findParties findRoomKinds forEachValue formatNumber hasRules leastRoommateGain listOf quote scanBlockingPairs strongestBlock transposed valueAt',
  ],
  [
    '@roommatch/mechanisms',
    'cttc cttcr doubleMatching findManipulations localSearch naiveTtc sd search swap',
  ],
  ['@roommatch/mechanisms/toolkit', 'findClash findValidAssignment relaxationBound'],
  ['@roommatch/exact', 'checkPareto find2ps sdPareto solveExactly welfareBound'],
  [
    '@roommatch/io',
    'ReadingError describeCheck describeComparison describeExplanation describeGap describeResult describeStep findPerson formatExperimentCsv formatExperimentPage formatJson printable readExperimentCsv readInstance readLimits readOrder readRoomList resultFormats roles roomRoles rosterRoles writeResult',
  ],
  ['@roommatch/solve', 'checkWithPareto compare experiment manipulate mechanisms solve'],
  ['@roommatch/solve/worker', 'inWorker serve'],
])('%s keeps its exports', async (entry, names) => {
  expect(Object.keys((await import(entry)) as object)).toEqual(expect.arrayContaining(names.split(' ')));
});
