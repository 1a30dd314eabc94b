import { transposed, type Housing, type ValueTable } from '@roommatch/core/toolkit';

/** Counts how an exchange between two rooms changes the number of people who have someone they asked for. */
export class Friendships {
  private readonly wishes: ValueTable;
  /** A row per person: who values them. */
  private readonly admirers: ValueTable;
  /** `counted[person] === round` once a person is counted for this exchange. */
  private readonly counted: Float64Array;
  private round = 0;
  private firstRoom = 0;
  private secondRoom = 0;

  constructor(
    private readonly housing: Housing,
    private readonly isMoving: Uint8Array,
  ) {
    this.wishes = housing.instance.roommateValues;
    this.admirers = transposed(this.wishes);
    this.counted = new Float64Array(isMoving.length);
  }

  /** The gain if the first `size` of `movers` change rooms. Only they and those who value them can be affected. */
  gain(firstRoom: number, secondRoom: number, movers: Int32Array, size: number): number {
    const { starts, indices } = this.admirers;
    this.round++;
    this.firstRoom = firstRoom;
    this.secondRoom = secondRoom;
    let gain = 0;
    if (indices === null) {
      for (const person of this.housing.occupants[firstRoom]) gain += this.gainOf(person);
      for (const person of this.housing.occupants[secondRoom]) gain += this.gainOf(person);
      return gain;
    }
    for (let index = 0; index < size; index++) {
      const mover = movers[index];
      gain += this.gainOf(mover);
      for (let entry = starts[mover]; entry < starts[mover + 1]; entry++) gain += this.gainOf(indices[entry]);
    }
    return gain;
  }

  private gainOf(person: number): number {
    const { firstRoom, secondRoom, isMoving } = this;
    const room = this.housing.roomOf[person];
    if ((room !== firstRoom && room !== secondRoom) || this.counted[person] === this.round) return 0;
    this.counted[person] = this.round;
    const hasFriendAlong = this.hasFriend(person, room, isMoving[person]);
    if (hasFriendAlong) return 0;
    const opposite = 1 - isMoving[person];
    return (
      Number(this.hasFriend(person, firstRoom + secondRoom - room, opposite)) -
      Number(this.hasFriend(person, room, opposite))
    );
  }

  /** Whether a person asked for any of a room's movers (`moving` 1) or stayers (0). */
  private hasFriend(person: number, room: number, moving: number): boolean {
    const { starts, indices, values } = this.wishes;
    const { roomOf, occupants } = this.housing;
    if (indices === null) {
      for (const other of occupants[room])
        if (this.isMoving[other] === moving && values[starts[person] + other] > 0) return true;
      return false;
    }
    for (let entry = starts[person]; entry < starts[person + 1]; entry++) {
      const other = indices[entry];
      if (roomOf[other] === room && this.isMoving[other] === moving && values[entry] > 0) return true;
    }
    return false;
  }
}
