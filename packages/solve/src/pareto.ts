import {
  check,
  toAssignment,
  toRoomList,
  type Instance,
  type InstanceData,
  type ParetoCheckResult,
  type RoomList,
} from '@roommatch/core';
import { checkPareto } from '@roommatch/exact';
import type { CommonOptions } from './options.js';
import { asInstance } from './solve.js';

export function withoutParetoVerdict(instance: Instance, roomList: RoomList): ParetoCheckResult {
  return { ...check(instance, roomList), paretoOptimal: null, dominatedBy: null };
}

/** Everything that `check` says of a room list, and whether it is Pareto optimal, with a better one if not. */
export async function checkWithPareto(
  input: Instance | InstanceData,
  roomList: RoomList,
  options: Omit<CommonOptions, 'seed'> = {},
): Promise<ParetoCheckResult> {
  const instance = asInstance(input);
  const checked = withoutParetoVerdict(instance, roomList);
  if (!checked.valid) return checked;
  const { paretoOptimal, dominatedBy } = await checkPareto(
    instance,
    toAssignment(instance, roomList),
    options,
  );
  return { ...checked, paretoOptimal, dominatedBy: dominatedBy && toRoomList(instance, dominatedBy) };
}
