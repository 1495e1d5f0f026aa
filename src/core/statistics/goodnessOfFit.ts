import { chiSquareUpperTail, logNormalCdf, normalQuantile, studentUpperQuantile } from './distributions';
import type { LogMoments } from './lognormal';

export const SIGNIFICANCE = 0.05;
export const FEWEST_FOR_FIT_TESTS = 8;

export interface FitTest {
  statistic: number;
  p: number;
}

/** D'Agostino and Stephens 1986, as in R's `nortest::ad.test`. */
function andersonDarlingP(statistic: number, n: number): number {
  const a = statistic * (1 + 0.75 / n + 2.25 / n ** 2);
  if (a < 0.2) return 1 - Math.exp(-13.436 + 101.14 * a - 223.73 * a * a);
  if (a < 0.34) return 1 - Math.exp(-8.318 + 42.796 * a - 59.938 * a * a);
  if (a < 0.6) return Math.exp(0.9177 - 4.279 * a - 1.38 * a * a);
  return a < 10 ? Math.exp(1.2937 - 5.709 * a + 0.0186 * a * a) : 3.7e-24;
}

/** Anderson–Darling test of normality, with both parameters estimated from the sample. */
export function andersonDarling(sortedLogs: Float64Array, fit: LogMoments): FitTest {
  const n = sortedLogs.length;
  let sum = 0;
  for (let index = 0; index < n; index++) {
    const z = (sortedLogs[index] - fit.logMean) / fit.logSd;
    const near = logNormalCdf(-Math.abs(z));
    const far = Math.log1p(-Math.exp(near));
    const weight = 2 * index + 1;
    sum += z < 0 ? weight * near + (2 * n - weight) * far : weight * far + (2 * n - weight) * near;
  }
  const statistic = -n - sum / n;
  return { statistic, p: andersonDarlingP(statistic, n) };
}

/** Pearson's χ² on equally likely classes, as in R's `nortest::pearson.test`. */
export function pearson(sortedLogs: Float64Array, fit: LogMoments): FitTest & { classes: number } {
  const n = sortedLogs.length;
  // The margin keeps n = 32, where 2·n^0.4 is exactly 8, from rounding up to 9.
  const classes = Math.ceil(2 * n ** 0.4 - 1e-9);
  const expected = n / classes;
  let statistic = 0;
  let next = 0;
  for (let bin = 1; bin <= classes; bin++) {
    const edge = bin === classes ? Infinity : fit.logMean + fit.logSd * normalQuantile(bin / classes);
    const first = next;
    while (next < n && sortedLogs[next] < edge) next++;
    statistic += (next - first - expected) ** 2 / expected;
  }
  return { statistic, p: chiSquareUpperTail(statistic, classes - 3), classes };
}

/** The |y − m|/s above which Grubbs' two-sided test (1969) calls a value an outlier. */
export function grubbsLimit(n: number): number {
  const t = studentUpperQuantile(SIGNIFICANCE / (2 * n), n - 2);
  return ((n - 1) / Math.sqrt(n)) * Math.sqrt((t * t) / (n - 2 + t * t));
}
