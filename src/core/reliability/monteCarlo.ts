import { betaQuantile } from '../statistics/distributions';
import { seededRandom, standardNormal } from '../statistics/random';
import { limitState, type ReliabilityProblem } from './form';

export interface MonteCarloResult {
  trials: number;
  failures: number;
  pf: number;
  /** Clopper and Pearson's 95 % interval, which holds with few failures or none. */
  interval: [number, number];
}

/** Counts the trials with R < E (Thesis 2018, §1.3). */
export function monteCarlo(problem: ReliabilityProblem, trials: number, seed: number): MonteCarloResult {
  const surface = limitState(problem);
  const random = seededRandom(seed);
  let failures = 0;
  for (let trial = 0; trial < trials; trial++) {
    if (standardNormal(random) < surface(standardNormal(random))) failures++;
  }
  const low = failures === 0 ? 0 : betaQuantile(0.025, failures, trials - failures + 1);
  const high = failures === trials ? 1 : betaQuantile(0.975, failures + 1, trials - failures);
  return { trials, failures, pf: failures / trials, interval: [low, high] };
}
