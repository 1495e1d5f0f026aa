import { andersonDarling, FEWEST_FOR_FIT_TESTS, type FitTest, pearson } from './goodnessOfFit';
import { fitLogarithms, type LognormalFit } from './lognormal';

/** A sample with its lognormal fit, and the tests of that fit where it is large enough for them. */
export interface Sample {
  sortedLogs: Float64Array;
  fit: LognormalFit;
  andersonDarling: FitTest | null;
  pearson: (FitTest & { classes: number }) | null;
}

/** Equal ratios of unequal numbers differ by rounding alone, which is no scatter. */
export function hasScatter(fit: LognormalFit): boolean {
  return fit.logSd > 1e-9;
}

/** Sorts `logs` in place. */
export function describeLogarithms(logs: Float64Array): Sample {
  const fit = fitLogarithms(logs.sort());
  const testable = fit.n >= FEWEST_FOR_FIT_TESTS && hasScatter(fit);
  return {
    sortedLogs: logs,
    fit,
    andersonDarling: testable ? andersonDarling(logs, fit) : null,
    pearson: testable ? pearson(logs, fit) : null,
  };
}

/** The logarithms of the values that are there; NaN marks one that is not. */
export function logarithmsOf(values: ArrayLike<number>): Float64Array {
  const logs = new Float64Array(values.length);
  let n = 0;
  for (let index = 0; index < values.length; index++) {
    if (!Number.isNaN(values[index])) logs[n++] = Math.log(values[index]);
  }
  return logs.subarray(0, n);
}
