/** Uniform on [0, 1). */
export type Random = () => number;

/** The Mulberry32 generator: the same seed gives the same numbers in every browser. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(seed);
  return () => {
    state[0] += 0x6d2b79f5;
    let mixed = Math.imul(state[0] ^ (state[0] >>> 15), state[0] | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Box and Muller's transform. */
export function standardNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}
