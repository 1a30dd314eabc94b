import { InputError } from './errors.js';
import { quote } from './phrases.js';

const WORDS = 624;
const TWIST_OFFSET = 397;

/**
 * A seeded Mersenne Twister. `next()` equals `random.Random(seed).random()` in Python, so anyone can replay a
 * lottery or a generated instance without Roommatch.
 */
export class Random {
  private readonly state = new Int32Array(WORDS);
  private position = WORDS;

  constructor(seed: number) {
    if (!Number.isSafeInteger(seed) || seed < 0) {
      throw new InputError('seed', `${quote(seed)} is not a seed`, 'Give a whole number from 0 to 2^53 - 1.');
    }
    const { state } = this;
    const key = seed < 2 ** 32 ? [seed] : [seed % 2 ** 32, Math.floor(seed / 2 ** 32)];
    const mixed = (index: number, factor: number): number =>
      Math.imul(state[index - 1] ^ (state[index - 1] >>> 30), factor);
    state[0] = 19_650_218;
    for (let index = 1; index < WORDS; index++) state[index] = mixed(index, 1_812_433_253) + index;
    for (let step = 0, index = 1; step < 2 * WORDS - 1; step++) {
      const part = step % key.length;
      state[index] =
        step < WORDS
          ? (state[index] ^ mixed(index, 1_664_525)) + key[part] + part
          : (state[index] ^ mixed(index, 1_566_083_941)) - index;
      if (++index === WORDS) [state[0], index] = [state[WORDS - 1], 1];
    }
    state[0] = 1 << 31;
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    if (this.position === WORDS) this.twist();
    let word = this.state[this.position++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  }

  /** A number from 0 up to but not including 1. */
  next(): number {
    return ((this.bits() >>> 5) * 2 ** 26 + (this.bits() >>> 6)) / 2 ** 53;
  }

  /** A whole number from 0 up to but not including `count`. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** The numbers below `count` in random order, by a Fisher-Yates shuffle from the last place down. */
  permutation(count: number): number[] {
    const order = Array.from({ length: count }, (_, index) => index);
    for (let last = count - 1; last > 0; last--) {
      const drawn = this.below(last + 1);
      [order[last], order[drawn]] = [order[drawn], order[last]];
    }
    return order;
  }

  private twist(): void {
    const { state } = this;
    for (let index = 0; index < WORDS; index++) {
      const joined = (state[index] & 0x80000000) | (state[(index + 1) % WORDS] & 0x7fffffff);
      state[index] = state[(index + TWIST_OFFSET) % WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    }
    this.position = 0;
  }
}
