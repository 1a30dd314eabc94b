import { createInstance, type Instance, type InstanceData, type Result } from '@roommatch/core';
import type { SolveOptions } from './options.js';
import { toResult } from './result.js';
import { toSettings } from './settings.js';
import { findEntry } from './table.js';

export function asInstance(input: Instance | InstanceData): Instance {
  const isValidated = ArrayBuffer.isView((input as Partial<Instance> | null)?.roommateValues?.values);
  return isValidated ? (input as Instance) : createInstance(input as InstanceData);
}

/**
 * Assigns rooms and gathers the evidence. Rules that clash, a loop or a time-out are statuses, not errors.
 *
 * @throws {@link InputError} for bad data or options, or a mechanism that cannot honour them.
 */
export async function solve(input: Instance | InstanceData, options: SolveOptions = {}): Promise<Result> {
  const instance = asInstance(input);
  const entry = findEntry(options.mechanism);
  return toResult(instance, entry, options, await entry.run(instance, toSettings(instance, entry, options)));
}
