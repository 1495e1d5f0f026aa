import type { Outcome } from '../outcome';
import { grubbsLimit } from '../statistics/goodnessOfFit';
import type { Lognormal } from '../statistics/lognormal';
import { linearRegression, type Regression } from '../statistics/regression';
import type { ThetaBasis } from './basis';
import { type CalibratedModel, type Calibration, sumsOf } from './calibrate';
import type { Covariate } from './dataSet';
import { averagePosterior, emptySums } from './updating';

/** Each test's mean ln θ over the models; NaN where none has a θ. */
export function meanLogTheta(models: CalibratedModel[]): Float64Array {
  return models[0].theta.map((_, test) => {
    let sum = 0;
    let n = 0;
    for (const { theta } of models) {
      if (Number.isNaN(theta[test])) continue;
      sum += Math.log(theta[test]);
      n++;
    }
    return sum / n;
  });
}

/** ln θ on a covariate. Several models enter by each test's mean, so that no test counts twice. */
export function trend(models: CalibratedModel[], covariate: Covariate): Outcome<Regression> {
  return linearRegression(covariate.values, meanLogTheta(models));
}

export interface Outlier {
  test: number;
  /** The models in which Grubbs' test flags it. */
  models: string[];
}

export function outliers(models: CalibratedModel[]): Outlier[] {
  const flagged = new Map<number, string[]>();
  for (const { name, theta, fit } of models) {
    const reach = grubbsLimit(fit.n) * fit.logSd;
    theta.forEach((value, test) => {
      if (Math.abs(Math.log(value) - fit.logMean) > reach)
        flagged.set(test, [...(flagged.get(test) ?? []), name]);
    });
  }
  return [...flagged].map(([test, names]) => ({ test, models: names }));
}

/** Sets of tests with the very same resistances. One or two rounded θ agree by chance, and do not count. */
export function repeats({ dataSet, models, tests }: Calibration): number[][] {
  const { experiment } = dataSet;
  const byValues = new Map<string, number[]>();
  for (const test of tests) {
    const thetas = models.map(({ theta }) => theta[test]);
    if (!experiment && thetas.filter(Number.isFinite).length < 3) continue;
    const key = `${experiment?.[test]} ${thetas.join(' ')}`;
    const same = byValues.get(key);
    if (same) same.push(test);
    else byValues.set(key, [test]);
  }
  return [...byValues.values()].filter((same) => same.length > 1);
}

export interface WithoutTest {
  test: number;
  theta: Lognormal;
}

/** μθ and Vθ with each test left out in turn. */
export function leaveOneOut({ models, tests, literature }: ThetaBasis): WithoutTest[] {
  if (models.length === 0) return [];
  const all = sumsOf(models);
  const rest = emptySums(models.length, all.origin);
  return tests.flatMap((test) => {
    for (let model = 0; model < models.length; model++) {
      const log = Math.log(models[model].theta[test]) - all.origin;
      const present = !Number.isNaN(log);
      rest.counts[model] = all.counts[model] - (present ? 1 : 0);
      rest.sums[model] = all.sums[model] - (present ? log : 0);
      rest.squares[model] = all.squares[model] - (present ? log * log : 0);
    }
    const theta = averagePosterior(rest, literature);
    return theta ? [{ test, theta }] : [];
  });
}

/** √(m² + s²), the root mean square of ln θ: bias and scatter in one figure, 0 for a perfect model. */
export function modelError({ fit }: CalibratedModel): number {
  return Math.hypot(fit.logMean, fit.logSd);
}
