import { Housing } from './housing.js';
import type { Assignment, Instance } from './model.js';

/** Each person's value for their room plus their values for everyone else in it. */
export function utilities(instance: Instance, assignment: Assignment): number[] {
  const housing = new Housing(instance, assignment);
  return assignment.map((_room, person) => housing.units(person) / instance.scale);
}

/** The sum of all utilities, added exactly. */
export function welfare(instance: Instance, assignment: Assignment): number {
  return new Housing(instance, assignment).welfareUnits() / instance.scale;
}

/** Whether `challenger` leaves someone better off than `incumbent` does, and nobody worse off. */
export function dominates(instance: Instance, challenger: Assignment, incumbent: Assignment): boolean {
  const before = utilities(instance, incumbent);
  const after = utilities(instance, challenger);
  return (
    after.every((utility, person) => utility >= before[person]) &&
    after.some((utility, person) => utility > before[person])
  );
}
