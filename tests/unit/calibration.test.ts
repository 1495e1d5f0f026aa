import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calibrate } from '../../src/core/calibration/calibrate';
import { predictiveRule } from '../../src/core/calibration/modelFactor';
import { DEFAULT_CALIBRATION, LITERATURE_PRESETS } from '../../src/core/calibration/settings';
import { posterior } from '../../src/core/calibration/updating';
import { fromLogMoments } from '../../src/core/statistics/lognormal';
import { exampleSet, expectWithin, must, reference, resultsOf, SEEDED, thetaSet } from './support';

function expectLognormal(actual, expected) {
  expectWithin(actual.mean, expected.mean, 1e-8);
  expectWithin(actual.cov, expected.cov, 1e-8);
}

describe.each([
  ['columns', 'slender-columns'],
  ['walls', 'cyclic-walls'],
])('the %s against SciPy and R nortest', (id, file) => {
  const expected = reference(file);
  const dataSet = exampleSet(id);
  const { models } = must(calibrate(dataSet));

  test.each(expected.models)('$name', (row) => {
    const model = models.find(({ name }) => name === row.name);
    for (const key of ['n', 'logMean', 'logSd', 'mean', 'cov', 'c11', 'c22'])
      expectWithin(model.fit[key], row[key], 1e-8);
    expectWithin(model.andersonDarling.statistic, row.adStatistic, 1e-8);
    expectWithin(model.andersonDarling.p, row.adP, 1e-8);
    expectWithin(model.pearson.statistic, row.chi2Statistic, 1e-8);
    expectWithin(model.pearson.p, row.chi2P, 1e-8);
    expect(model.pearson.classes).toBe(row.chi2Classes);
    expectLognormal(model.updating, row.updating);
    expectLognormal(fromLogMoments(posterior(model.fit, model.updating, null)), row.posteriorA);
  });

  test.each([
    ['approachA', { basis: 'a' }],
    ['approachB', { basis: 'b' }],
    ['approachBAsPublished', { basis: 'b', literature: LITERATURE_PRESETS[1] }],
  ])('%s', (key, calibration) => {
    expectLognormal(must(resultsOf(dataSet, { calibration }).basis).theta, expected[key]);
  });

  test.each(expected.gammaRdApproachA)('γRd at α $alpha, V_ε $vEps', ({ alpha, beta, vEps, gammaRd }) => {
    expectWithin(
      must(resultsOf(dataSet, { factors: { alphaRd: alpha, beta, vEps } }).gammaRd),
      gammaRd,
      1e-8,
    );
  });
});

describe('the other formulas', () => {
  const m8 = exampleSet('columns').models[7].theta;

  test.each(reference('slender-columns').predictiveOfM8)(
    'predictive, $firstTests tests, α $alpha, n′ $prior.n',
    (row) => {
      const results = resultsOf(thetaSet(m8.slice(0, row.firstTests)), {
        factors: { alphaRd: row.alpha, beta: row.beta },
        calibration: { formula: 'predictive', prior: row.prior },
      });
      expectWithin(must(results.gammaRd), row.gammaRd, 1e-8);
      expect(results.design.achievedBeta.ok).toBe(false);
    },
  );

  test('Student’s t for 2 degrees of freedom keeps its closed form at the sliders’ far end', () => {
    const tail = 1.8989562465887738e-8; // Φ(−5.5)
    const t = (1 - 2 * tail) / Math.sqrt(2 * tail * (1 - tail));
    expectWithin(predictiveRule(3, DEFAULT_CALIBRATION.prior).reach(5.5) / t, 1, 1e-6);
  });

  test('exact lognormal: ln θ of −0.1, 0 and 0.1 gives exp(0.1·α·β), times μ_ε', () => {
    const results = resultsOf(thetaSet([-0.1, 0, 0.1].map(Math.exp)), {
      calibration: { formula: 'exact', muEps: 1.05 },
    });
    expectWithin(must(results.gammaRd), 1.05 * Math.exp(0.1 * 0.32 * 3.8), 1e-12);
  });
});

describe('what cannot be computed says why', () => {
  const columns = exampleSet('columns');
  const one = thetaSet([0.9, 1, 1.2]);

  test.each([
    [thetaSet([1, 1.1]), {}, /at least 3 tests/],
    [thetaSet([100 / 110, 200 / 220, 0.3 / 0.33]), {}, /All θ are equal/],
    [columns, { factors: { vEps: 0.18 } }, /is not below V_\{θ\}/],
    [columns, { calibration: { formula: 'predictive' } }, /exactly one model/],
    [columns, { calibration: { basis: 'model', model: 'gone' } }, /not among/],
    [one, { calibration: { basis: 'b' } }, /two models/],
    [
      one,
      { calibration: { formula: 'predictive', prior: { logMean: 0, logSd: 0, n: 0, dof: 9 } } },
      /no scatter/,
    ],
    [one, { calibration: { formula: 'predictive' }, factors: { alphaRd: 1, beta: 5.5 } }, /too few/],
  ])('%#', (dataSet, settings, reason) => {
    expect(resultsOf(dataSet, settings).gammaRd.reason).toMatch(reason);
  });

  test('a model with two tests is left out with a notice', () => {
    const { models, notices } = must(calibrate(thetaSet([0.9, 1, 1.2], [1, 1.1, Number.NaN])));
    expect(models.map(({ name }) => name)).toEqual(['M1']);
    expect(notices[0]).toMatch(/fewer than 3 tests: M2/);
  });

  test('a small sample and a γRd below 1 are noted', () => {
    expect(resultsOf(thetaSet([1.9, 2, 2.1])).modelNotices.join()).toMatch(/small.*below 1/);
  });
});

test('scaling every θ by k divides γRd by k, whatever the order of tests and models', () => {
  const series = fc.uniqueArray(fc.integer({ min: 500, max: 2000 }), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(
      fc.array(series, { minLength: 1, maxLength: 5 }),
      fc.integer({ min: 5, max: 20 }),
      (all, k) => {
        const gammaRd = (models, scale) =>
          must(resultsOf(thetaSet(...models.map((m) => m.map((x) => x * scale)))).gammaRd);
        const reordered = all.toReversed().map((model) => model.toReversed());
        expectWithin((gammaRd(reordered, k / 10_000) * k) / 10 / gammaRd(all, 0.001), 1, 1e-9);
      },
    ),
    SEEDED,
  );
});
