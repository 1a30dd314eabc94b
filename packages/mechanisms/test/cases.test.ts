import { createInstance, toAssignment } from '@roommatch/core';
import { cases, roomListOf } from '@roommatch/testing';
import { expect, test } from 'vitest';
import { mechanisms, type MechanismName } from './mechanisms.js';

const entries = cases.flatMap(({ name, market, mechanisms: answers }) =>
  Object.entries(answers).map(([mechanism, answer]) => ({ name, market, mechanism, answer })),
);

test.each(entries)('$mechanism on $name', ({ market, mechanism, answer }) => {
  const instance = createInstance(market);
  const outcome = mechanisms[mechanism as MechanismName](instance);
  if ('status' in answer) expect(outcome.status).toBe(answer.status);
  else {
    expect(outcome.status).toBe('feasible');
    expect(outcome.assignment).toEqual(toAssignment(instance, roomListOf(answer)));
  }
});
