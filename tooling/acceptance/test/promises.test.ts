// Writes the manual's table of promises. Run `npm test -- promises --update` to regenerate it.
import { join } from 'node:path';
import { createInstance, generate, isStrict, type GenerateOptions } from '@roommatch/core';
import { checkWithPareto, manipulate, solve, type MechanismName } from '@roommatch/solve';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { root } from '../src/snippets.js';

const PROPERTIES = ['2PS', '4PS', 'Pareto optimal', 'Strategy-proof'] as const;
type Property = (typeof PROPERTIES)[number];

const DOMAINS = {
  'no ties': 'uniform',
  'ties allowed': 'survey',
  'symmetric and binary': 'binary',
} as const;

interface Row {
  mechanism: MechanismName;
  values: keyof typeof DOMAINS;
  /** What has a proof. The code only confirms that it finds no counterexample to these. */
  proven: Property[];
}

const ROWS: Row[] = [
  { mechanism: 'sd', values: 'no ties', proven: ['4PS', 'Pareto optimal', 'Strategy-proof'] },
  { mechanism: 'sd', values: 'ties allowed', proven: ['4PS', 'Strategy-proof'] },
  { mechanism: 'sd-pareto', values: 'ties allowed', proven: ['4PS', 'Pareto optimal', 'Strategy-proof'] },
  { mechanism: 'naive-ttc', values: 'no ties', proven: [] },
  { mechanism: 'cttc', values: 'no ties', proven: [] },
  { mechanism: 'cttcr', values: 'no ties', proven: ['4PS'] },
  { mechanism: 'swap', values: 'symmetric and binary', proven: ['2PS', '4PS'] },
  { mechanism: 'double-matching', values: 'no ties', proven: [] },
  { mechanism: 'local-search', values: 'no ties', proven: ['4PS'] },
  { mechanism: 'exact', values: 'no ties', proven: ['4PS', 'Pareto optimal'] },
];

const MAX_REPORTS = 100;

function* candidates(values: Row['values'], seeds: number) {
  for (let seed = 1; seed <= seeds; seed++) {
    for (const people of [4, 6, 8]) {
      const options: GenerateOptions = { family: DOMAINS[values], people, seed };
      if (values !== 'no ties' || isStrict(createInstance(generate(options)))) yield options;
    }
  }
}

/** A program that shows the property failing on this instance, and what it prints; or null if it holds there. */
async function tryInstance({ mechanism }: Row, property: Property, options: GenerateOptions) {
  const market = generate(options);
  if (property === 'Strategy-proof') {
    const about = mechanism === 'swap' ? 'rooms' : 'both';
    const lie = (await manipulate(market, { mechanism, about, maxReports: MAX_REPORTS })).manipulations.at(0);
    return (
      lie && {
        imports: 'manipulate',
        code: `const { manipulations } = await manipulate(market, { mechanism: '${mechanism}', about: '${about}', maxReports: ${MAX_REPORTS} });
        const [{ person, truthful, lying }] = manipulations;
        console.log(\`\${person} gets \${truthful} by telling the truth and \${lying} by lying\`);`,
        output: `${lie.person} gets ${lie.truthful} by telling the truth and ${lie.lying} by lying`,
      }
    );
  }
  const { status, rooms, blocking } = await solve(market, { mechanism });
  if (status === 'cycling') return null;
  if (property === 'Pareto optimal') {
    const { paretoOptimal } = await checkWithPareto(market, rooms);
    return (
      paretoOptimal === false && {
        imports: 'checkWithPareto, solve',
        code: `const { rooms } = await solve(market, { mechanism: '${mechanism}' });
        console.log('Pareto optimal:', (await checkWithPareto(market, rooms)).paretoOptimal);`,
        output: 'Pareto optimal: false',
      }
    );
  }
  const notion = property === '2PS' ? '2ps' : '4ps';
  const pairs = blocking?.[notion] ?? 0;
  return (
    pairs > 0 && {
      imports: 'solve',
      code: `const { blocking } = await solve(market, { mechanism: '${mechanism}' });
      console.log('${property} blocking pairs:', blocking?.['${notion}']);`,
      output: `${property} blocking pairs: ${pairs}`,
    }
  );
}

async function findWitness(row: Row, property: Property) {
  const seeds = !row.proven.includes(property) ? 500 : property === 'Strategy-proof' ? 1 : 15;
  for (const options of candidates(row.values, seeds)) {
    const found = await tryInstance(row, property, options);
    if (!found) continue;
    const { family, people, seed } = options;
    const program = `import { generate } from '@roommatch/core';
      import { ${found.imports} } from '@roommatch/solve';\n
      const market = generate({ family: '${family}', people: ${people}, seed: ${seed} });
      ${found.code}`;
    return `\`\`\`ts\n${program}\n\`\`\`\n\n\`\`\`text\n${found.output}\n\`\`\``;
  }
  return null;
}

test('the table of promises is what the code finds', async () => {
  const lines = [`| Mechanism | Values | ${PROPERTIES.join(' | ')} |`, `|${' --- |'.repeat(6)}`];
  const witnesses: string[] = [];
  for (const row of ROWS) {
    const cells = [`[\`${row.mechanism}\`](../mechanisms/${row.mechanism}.md)`, row.values];
    for (const property of PROPERTIES) {
      const witness = await findWitness(row, property);
      expect(witness === null, `${row.mechanism}, ${property}`).toBe(row.proven.includes(property));
      const title = `${row.mechanism}${row.values === 'ties allowed' ? ' with ties' : ''} is not ${property.replace('Strategy', 'strategy')}`;
      cells.push(witness === null ? 'yes' : `[no](#${title.toLowerCase().replaceAll(' ', '-')})`);
      if (witness !== null) witnesses.push(`### ${title}\n\n${witness}`);
    }
    lines.push(`| ${cells.join(' | ')} |`);
  }
  const path = join(root, 'apps/docs/explanation/promises.md');
  const page = `<!-- Written by tooling/acceptance/test/promises.test.ts. -->

# What each mechanism promises

The paper's summary table, for 2n people in n double rooms, extended to our other mechanisms and regenerated by
running them. Each "no" links to a witness that the code found. Each "yes" rests on a proof, given in the paper or on
the mechanism's page, and the code found no counterexample to it. [The model](./model.md) defines the terms.

${lines.join('\n')}

\`auto\` and \`search\` are always 4PS. They are Pareto optimal when they report \`optimal\`, and they are not
strategy-proof.

## Witnesses

${witnesses.join('\n\n')}
`;
  await expect(await format(page, { ...(await resolveConfig(path)), filepath: path })).toMatchFileSnapshot(
    path,
  );
});
