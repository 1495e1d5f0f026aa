import { fail, type Outcome, succeed } from '../outcome';
import type { LogMoments, Lognormal } from '../statistics/lognormal';
import { seededRandom } from '../statistics/random';
import type { ThetaBasis } from './basis';
import { averagePosterior, emptySums } from './updating';

export const RESAMPLES = 2000;
export const FEWEST_FOR_INTERVAL = 15;
export const RESAMPLING_SEED = 2021;

/** What resampling needs of a basis, in a form that is cheap to hand to a worker. */
export interface ResamplingJob {
  /** For each model, ln θ − origin of every test; NaN where it has none. */
  logs: Float64Array[];
  origin: number;
  literature: LogMoments | null;
}

export function resamplingJob({ models, tests, literature }: ThetaBasis): Outcome<ResamplingJob> {
  if (models.length === 0) return fail('Given values have no tests to resample.');
  if (tests.length < FEWEST_FOR_INTERVAL) {
    return fail(
      `An interval needs ${FEWEST_FOR_INTERVAL} tests; with ${tests.length} it would be too narrow.`,
    );
  }
  const origin = models[0].fit.logMean;
  const logs = models.map(({ theta }) =>
    new Float64Array(tests).map((test) => Math.log(theta[test]) - origin),
  );
  return succeed({ logs, origin, literature });
}

/** μθ and Vθ of each resample of whole tests, a test's models staying together (Efron's bootstrap). */
export function resample({ logs, origin, literature }: ResamplingJob): Lognormal[] {
  const tests = logs[0].length;
  const random = seededRandom(RESAMPLING_SEED);
  const all = emptySums(logs.length, origin);
  const timesDrawn = new Float64Array(tests);
  const results: Lognormal[] = [];
  for (let round = 0; round < RESAMPLES; round++) {
    timesDrawn.fill(0);
    for (let draw = 0; draw < tests; draw++) timesDrawn[Math.floor(random() * tests)]++;
    for (let model = 0; model < logs.length; model++) {
      const values = logs[model];
      let n = 0;
      let sum = 0;
      let squares = 0;
      for (let test = 0; test < tests; test++) {
        const value = values[test];
        if (Number.isNaN(value)) continue;
        const weighted = timesDrawn[test] * value;
        n += timesDrawn[test];
        sum += weighted;
        squares += weighted * value;
      }
      all.counts[model] = n;
      all.sums[model] = sum;
      all.squares[model] = squares;
    }
    const theta = averagePosterior(all, literature);
    if (theta) results.push(theta);
  }
  return results;
}
