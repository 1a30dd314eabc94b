import { check, type CheckResult, type Instance, type Result } from '@roommatch/core';
import { countOf, listOf } from '@roommatch/core/toolkit';
import { describeCheck, describeResult, describeStep, type Description } from '@roommatch/io';
import { claimsSchema, type Claims, type List } from '../work/model.js';
import { fit } from './edits.js';

/** An instance as read, without the organiser's pins, and its digest. Every claim shown is about this. */
export interface Subject {
  readonly instance: Instance;
  readonly basis: string;
}

/** What may be said of a room list now. */
export interface Verdict {
  readonly checked: CheckResult;
  readonly result: Result;
  readonly description: Description;
  /** `outdated` if the answers or rooms have changed since the list was made. */
  readonly origin: 'solved' | 'edited' | 'outdated';
}

/** A bound for a narrower goal, such as fewest moved, says nothing of lists that ignore that goal. */
function generalBound({ upperBound, stability, objective, changes }: Result): number | null {
  return stability === '2ps' || objective === 'friends' || changes !== undefined ? null : upperBound;
}

/** A run with pins answered a narrower question than the one that the downloads describe. */
function claimsWithPins(claims: Claims, pins: readonly string[], ceiling: number | null): Claims {
  const { mechanism, status, warnings, objective, seed, order, changes } = claims;
  const proof =
    status === 'optimal'
      ? ' Of the room lists that keep those pins, this is proven the best for what was asked.'
      : '';
  // Pins forbid swaps, so a list that was stable under them need not be stable.
  const isComplete = status === 'optimal' || status === 'feasible' || status === 'none';
  return {
    mechanism: `${mechanism} with ${countOf(pins.length, 'pin')}`,
    status: isComplete ? 'feasible' : status,
    upperBound: ceiling,
    warnings: [...warnings, `Pinned to their rooms by the organiser: ${listOf(pins, Infinity)}.${proof}`],
    ...{ objective, seed, order, changes },
  };
}

/** The list to work on after a run in which `pins` were held in place. */
export function toList(result: Result, pins: readonly string[], basis: string, before: List | null): List {
  const bounds = [
    pins.length === 0 ? generalBound(result) : null,
    before?.basis === basis ? before.ceiling : null,
  ].filter((bound) => bound !== null);
  const ceiling = bounds.length === 0 ? null : Math.min(...bounds);
  const loop = (result.loop ?? []).map((step) => `In the loop: ${describeStep(step)}`);
  const claims = claimsSchema.parse({ ...result, warnings: [...result.warnings, ...loop] });
  return {
    rooms: result.rooms,
    pins,
    basis,
    ceiling,
    claims: pins.length === 0 ? claims : claimsWithPins(claims, pins, ceiling),
  };
}

/** The list after an edit by hand. Of what was proven, only the ceiling on welfare survives. */
export function toEditedList(list: List, rooms: List['rooms'], basis: string): List {
  return { rooms, pins: list.pins, basis, claims: null, ceiling: list.basis === basis ? list.ceiling : null };
}

export function judge({ instance, basis }: Subject, list: List): Verdict {
  const rooms = fit(instance, list.rooms);
  const checked = check(instance, rooms);
  const { valid, violations, ...evidence } = checked;
  const origin = list.basis !== basis ? 'outdated' : list.claims === null || !valid ? 'edited' : 'solved';
  const claims = (origin === 'solved' ? list.claims : null) ?? {
    mechanism: 'by hand',
    status: 'feasible',
    upperBound: origin === 'edited' && valid ? list.ceiling : null,
    warnings: [
      origin === 'edited'
        ? 'This room list was edited by hand.'
        : 'The answers or rooms changed after this room list was made.',
      ...violations.map(({ message }) => `Broken rule: ${message}`),
    ],
  };
  const result: Result = { version: 1, ...claims, rooms, ...evidence };
  return { checked, result, origin, description: valid ? describeResult(result) : describeCheck(checked) };
}
