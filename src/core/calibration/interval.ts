import type { Lognormal } from '../statistics/lognormal';
import { selectRank } from '../statistics/select';
import { type FactorRule, withoutExperimentalError } from './modelFactor';

export type Interval = [low: number, high: number];

/** The 5th and 95th percentiles of γRd over the resamples, as a function of α·β. */
export function intervalFunction(
  resamples: Lognormal[],
  rule: FactorRule,
  muEps: number,
  vEps: number,
): (alphaBeta: number) => Interval {
  const n = resamples.length;
  const offsets = new Float64Array(n);
  const spreads = new Float64Array(n);
  for (let index = 0; index < n; index++) {
    const { offset, spread } = rule.terms(withoutExperimentalError(resamples[index], muEps, vEps));
    offsets[index] = offset;
    spreads[index] = spread;
  }
  const logs = new Float64Array(n);
  const rank = Math.round(0.05 * (n - 1));
  return (alphaBeta) => {
    const reach = rule.reach(alphaBeta);
    for (let index = 0; index < n; index++) logs[index] = offsets[index] + reach * spreads[index];
    return [Math.exp(selectRank(logs, rank)), Math.exp(selectRank(logs, n - 1 - rank))];
  };
}
