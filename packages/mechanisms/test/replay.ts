import type { TraceStep } from '@roommatch/core';
import type { Market } from '@roommatch/testing';

/** Each person's room after the steps, by the meaning that `TraceStep` documents. */
export function replay(market: Market, steps: readonly TraceStep[], from: readonly number[] = []): number[] {
  const roomOf = [...from];
  const indexOf = (person: string) => market.people.findIndex(({ id }) => id === person);
  const house = (room: string, people: readonly string[]) => {
    for (const person of people) roomOf[indexOf(person)] = market.rooms.findIndex(({ id }) => id === room);
  };
  for (const step of steps) {
    if (step.step === 'pick') house(step.room, [step.person, ...step.roommates]);
    if (step.step === 'start' || step.step === 'split')
      for (const { id, people } of step.rooms) house(id, people);
    if (step.step !== 'trade' && step.step !== 'swap') continue;
    const cycle = (step.step === 'trade' ? step.cycle : step.people).map(indexOf);
    const rooms = cycle.map((person) => roomOf[person]);
    cycle.forEach((person, place) => (roomOf[person] = rooms[(place + 1) % cycle.length]));
  }
  return roomOf;
}
