import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { form } from '../../src/core/reliability/form';
import { monteCarlo } from '../../src/core/reliability/monteCarlo';
import {
  DEFAULT_PLAN,
  drawPlan,
  PLAN_VARIABLES,
  targetCorrelation,
} from '../../src/core/resistance/samplingPlan';
import { correlation } from '../../src/core/statistics/descriptive';
import { lognormalCdf, toLogMoments } from '../../src/core/statistics/lognormal';
import { expectWithin, must, reference, SEEDED } from './support';

describe('the sampling plan', () => {
  test('each stratum holds one value', () => {
    fc.assert(
      fc.property(fc.integer({ min: 8, max: 120 }), fc.nat(), (runs, seed) => {
        const values = must(drawPlan({ ...DEFAULT_PLAN, runs, seed }));
        for (const name of PLAN_VARIABLES) {
          const moments = toLogMoments(DEFAULT_PLAN.variables[name]);
          const strata = values[name].map((value) => Math.floor(lognormalCdf(value, moments) * runs));
          expect(strata.toSorted((a, b) => a - b)).toEqual([...Array(runs).keys()]);
        }
      }),
      SEEDED,
    );
  });

  test('30 runs reach the target correlations within 0.05', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const values = must(drawPlan({ ...DEFAULT_PLAN, seed }));
        for (const a of PLAN_VARIABLES) {
          for (const b of PLAN_VARIABLES) {
            expectWithin(
              correlation(values[a], values[b]),
              targetCorrelation(DEFAULT_PLAN.correlations, a, b),
              0.05,
            );
          }
        }
      }),
      SEEDED,
    );
  });

  test('the seed alone decides it', () => {
    expect(drawPlan(DEFAULT_PLAN)).toEqual(drawPlan(DEFAULT_PLAN));
    expect(drawPlan({ ...DEFAULT_PLAN, seed: 2 })).not.toEqual(drawPlan(DEFAULT_PLAN));
  });

  test('contradictory correlations are refused', () => {
    const correlations = DEFAULT_PLAN.correlations.with(1, { between: ['fy', 'epsU'], value: 0.9 });
    expect(drawPlan({ ...DEFAULT_PLAN, correlations }).reason).toMatch(/not positive definite/);
  });
});

describe('resistance against action', () => {
  test.each(reference('resistance').resistanceAgainstAction)('$action action, against SciPy', (row) => {
    const problem = {
      resistance: { mean: row.resistanceMean, cov: row.resistanceCov },
      action: { kind: row.action, mean: row.actionMean, cov: row.actionCov },
    };
    const result = must(form(problem));
    expectWithin(result.beta, row.formBeta, 1e-6);
    expectWithin(result.alphaR, row.formAlphaR, 1e-6);
    expectWithin(result.pf / row.pf, 1, 1e-6);
    // A 95 % interval misses one time in twenty, so Monte Carlo is judged over many seeds.
    const runs = Array.from({ length: 40 }, (_, seed) => monteCarlo(problem, 100_000, seed));
    const covering = runs.filter(({ interval }) => interval[0] < row.pf && row.pf < interval[1]);
    const failures = runs.reduce((sum, run) => sum + run.failures, 0);
    expect(covering.length).toBeGreaterThanOrEqual(36);
    expectWithin(failures, 4e6 * row.pf, 3 * Math.sqrt(4e6 * row.pf));
  });

  test('two lognormals give the closed form, also where β is negative', () => {
    const variable = fc.record({
      mean: fc.integer({ min: 300, max: 1200 }),
      cov: fc.integer({ min: 5, max: 40 }).map((x) => x / 100),
    });
    fc.assert(
      fc.property(variable, variable, (resistance, action) => {
        const [r, e] = [resistance, action].map(toLogMoments);
        const result = must(form({ resistance, action: { ...action, kind: 'lognormal' } }));
        expectWithin(result.beta, (r.logMean - e.logMean) / Math.hypot(r.logSd, e.logSd), 1e-6);
        expectWithin(result.alphaR, r.logSd / Math.hypot(r.logSd, e.logSd), 1e-6);
      }),
      SEEDED,
    );
  });

  test('no failure in n trials bounds P_f at 1 − 0.025^(1/n)', () => {
    const problem = {
      resistance: { mean: 1000, cov: 0.05 },
      action: { kind: 'normal', mean: 100, cov: 0.1 },
    };
    const { failures, interval } = monteCarlo(problem, 100_000, 1);
    expect([failures, interval[0]]).toEqual([0, 0]);
    expectWithin(interval[1] / (1 - 0.025 ** 1e-5), 1, 1e-4);
  });
});
