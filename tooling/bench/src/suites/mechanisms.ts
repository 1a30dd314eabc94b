import { mechanisms } from '@roommatch/solve';
import { generated, measurePeer, measureRoommatch, type Peer, type Subject } from '../measure.js';
import { memory, printRow, range, ratio, seconds, shares, startTable } from '../table.js';
import type { Settings } from './settings.js';

function report({ label, path }: Subject, peer: Peer, patience: number): void {
  const runs = [
    ...mechanisms.map(({ name }) => ({
      name: `\`${name}\``,
      run: measureRoommatch(['solve', path, '--mechanism', name], patience),
    })),
    { name: peer, run: measurePeer(peer, path, patience) },
  ];
  const bound = Math.min(
    ...runs.map(
      ({ run: { answer } }) => (answer.status === 'optimal' ? answer.welfare : answer.upperBound) ?? Infinity,
    ),
  );
  const yardstick = runs.some(({ run }) => run.answer.welfare === bound)
    ? 'Of the optimum'
    : 'Of the best bound';
  startTable(`Every mechanism on ${label}`, 'Mechanism', 'Status', yardstick, '2PS pairs', 'Time', 'Memory');
  for (const { name, run } of runs) {
    const { status = run.megabytes === null ? 'out of time' : 'refused', welfare, blocking } = run.answer;
    printRow(
      name,
      status,
      shares([ratio(welfare, bound)]),
      range([blocking?.['2ps']], 0),
      seconds([run]),
      memory([run]),
    );
  }
}

export function runMechanisms({ seeds: [seed], patience, files }: Settings): void {
  for (const file of files) report(file, 'typed-highs', patience);
  if (files.length > 0) return;
  report(generated('uniform', 60, seed), 'textbook-highs', patience);
  report(generated('survey', 1000, seed), 'typed-highs', patience);
}
