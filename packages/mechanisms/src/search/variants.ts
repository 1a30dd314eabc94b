import { buildTable, UNHOUSED } from '@roommatch/core/toolkit';
import { mayLiveIn, toProblem, type Problem } from './problem.js';

/** The problem in which everyone whose own pin and group let them keep their earlier room must do so. */
export function withStayersPinned(problem: Problem): Problem {
  const { instance, keep, asks } = problem;
  if (keep === null) return problem;
  const people = instance.people.map((person, index) =>
    keep[index] !== UNHOUSED && mayLiveIn(problem, index, keep[index])
      ? { ...person, pin: keep[index] }
      : person,
  );
  return toProblem({ ...instance, people }, { objective: asks === null ? 'welfare' : 'friends' });
}

/** The problem as the relaxation should see it when only the people left out count. */
export function withoutWelfare(problem: Problem): Problem {
  const people = problem.groupOf.length;
  const rooms = problem.instance.rooms.map((room) => ({ ...room, column: 0 }));
  return {
    ...problem,
    instance: { ...problem.instance, rooms, roomValues: buildTable(people, 1, () => undefined) },
    pairValues: buildTable(people, people, () => undefined),
    columnOf: new Int32Array(rooms.length),
  };
}
