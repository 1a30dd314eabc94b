import { valueAt, type Housing } from '@roommatch/core/toolkit';
import { Friendships } from './friendships.js';
import { isMoved, mayLiveIn, type Problem } from './problem.js';

/** The one move of the search: some whole parties of two rooms change places. Either side may be empty. */
export class Exchange {
  firstRoom = 0;
  secondRoom = 0;
  /** How many people leave each room. */
  leavingFirst = 0;
  leavingSecond = 0;
  /** `isMoving` marks exactly the first `leavingFirst + leavingSecond` of these. */
  private readonly movers: Int32Array;
  private readonly isMoving: Uint8Array;
  private readonly friendships: Friendships | null;

  constructor(
    readonly problem: Problem,
    readonly housing: Housing,
  ) {
    this.movers = new Int32Array(housing.roomOf.length);
    this.isMoving = new Uint8Array(housing.roomOf.length);
    this.friendships = problem.asks === null ? null : new Friendships(housing, this.isMoving);
  }

  private get size(): number {
    return this.leavingFirst + this.leavingSecond;
  }

  /** Starts afresh, between two different rooms. */
  begin(firstRoom: number, secondRoom: number): void {
    for (let index = this.size - 1; index >= 0; index--) this.isMoving[this.movers[index]] = 0;
    this.firstRoom = firstRoom;
    this.secondRoom = secondRoom;
    this.leavingFirst = this.leavingSecond = 0;
  }

  /** Starts afresh with a swap of two people in different rooms. */
  setToSwap(first: number, second: number): void {
    this.begin(this.housing.roomOf[first], this.housing.roomOf[second]);
    this.add(first);
    this.add(second);
  }

  /** Sends a person of either room, with their party, to the other room. */
  add(person: number): void {
    if (this.isMoving[person]) return;
    const party = this.problem.partyOf[person];
    for (let index = 0; index < party.length; index++) {
      this.movers[this.size + index] = party[index];
      this.isMoving[party[index]] = 1;
    }
    if (this.housing.roomOf[person] === this.firstRoom) this.leavingFirst += party.length;
    else this.leavingSecond += party.length;
  }

  /** The beds that one of the two rooms would have free; negative if it would overflow. */
  bedsLeft(room: number): number {
    const outflow = this.leavingFirst - this.leavingSecond;
    const free = this.problem.capacities[room] - this.housing.occupants[room].length;
    return room === this.firstRoom ? free + outflow : free - outflow;
  }

  isValid(): boolean {
    if (this.bedsLeft(this.firstRoom) < 0 || this.bedsLeft(this.secondRoom) < 0) return false;
    if (!this.housing.hasRules) return true;
    const { problem, isMoving } = this;
    const { roomOf, occupants } = this.housing;
    for (let index = 0; index < this.size; index++) {
      const person = this.movers[index];
      const target = this.targetOf(person);
      const hosts = occupants[target];
      const anyoneStays = hosts.length > (target === this.firstRoom ? this.leavingFirst : this.leavingSecond);
      if (anyoneStays && problem.groupOf[hosts[0]] !== problem.groupOf[person]) return false;
      if (!mayLiveIn(problem, person, target)) return false;
      for (const other of problem.instance.people[person].apartFrom)
        if (roomOf[other] === target && !isMoving[other]) return false;
    }
    return true;
  }

  welfareGain(): number {
    const { instance, columnOf } = this.problem;
    let gain = 0;
    for (let index = 0; index < this.size; index++) {
      const person = this.movers[index];
      const source = this.housing.roomOf[person];
      const target = this.targetOf(person);
      gain +=
        valueAt(instance.roomValues, person, columnOf[target]) + this.companyGain(person, source, target);
      gain -= valueAt(instance.roomValues, person, columnOf[source]);
    }
    return gain;
  }

  /** How many fewer people would be away from their earlier room. */
  keptGain(): number {
    if (this.problem.keep === null) return 0;
    let gain = 0;
    for (let index = 0; index < this.size; index++) {
      const person = this.movers[index];
      gain += Number(isMoved(this.problem, person, this.housing.roomOf[person]));
      gain -= Number(isMoved(this.problem, person, this.targetOf(person)));
    }
    return gain;
  }

  /** How many fewer people would be left out. */
  friendsGain(): number {
    return this.friendships?.gain(this.firstRoom, this.secondRoom, this.movers, this.size) ?? 0;
  }

  /** Makes the exchange. Applying it again takes it back. */
  apply(): void {
    for (let index = 0; index < this.size; index++)
      this.housing.move(this.movers[index], this.targetOf(this.movers[index]));
    [this.leavingFirst, this.leavingSecond] = [this.leavingSecond, this.leavingFirst];
  }

  private targetOf(person: number): number {
    return this.firstRoom + this.secondRoom - this.housing.roomOf[person];
  }

  /** Two movers stay together or stay apart, so only pairs of a mover and a stayer count. */
  private companyGain(person: number, source: number, target: number): number {
    const { starts, indices, values } = this.problem.pairValues;
    const { roomOf, occupants } = this.housing;
    const { isMoving } = this;
    const start = starts[person];
    let gain = 0;
    if (indices === null) {
      for (const other of occupants[target]) if (!isMoving[other]) gain += values[start + other];
      for (const other of occupants[source]) if (!isMoving[other]) gain -= values[start + other];
      return gain;
    }
    for (let entry = start; entry < starts[person + 1]; entry++) {
      const room = roomOf[indices[entry]];
      if (room === target && !isMoving[indices[entry]]) gain += values[entry];
      else if (room === source && !isMoving[indices[entry]]) gain -= values[entry];
    }
    return gain;
  }
}
