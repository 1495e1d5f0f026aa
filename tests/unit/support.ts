import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { thetaBasis } from '../../src/core/calibration/basis';
import { calibrate } from '../../src/core/calibration/calibrate';
import { DEFAULT_CALIBRATION } from '../../src/core/calibration/settings';
import { DEFAULT_FACTORS } from '../../src/core/factors';
import { DEFAULT_RESISTANCE } from '../../src/core/resistance/inputs';
import { computeResults } from '../../src/core/results';
import { EXAMPLES } from '../../src/io/examples';
import { buildDataSet } from '../../src/io/table/buildDataSet';

export const fixture = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url), 'utf8');
export const reference = (name) => JSON.parse(fixture(`reference/${name}.json`));

export function must(outcome) {
  if (!outcome.ok) throw new Error(outcome.reason);
  return outcome.value;
}

export function expectWithin(actual, expected, tolerance) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

export const exampleSet = (id) => must(buildDataSet(EXAMPLES[id].table).dataSet);

export function thetaSet(...series) {
  const ids = [...series[0].keys()];
  const models = series.map((theta, index) => ({
    name: `M${index + 1}`,
    theta: Float64Array.from(theta),
    prediction: null,
  }));
  return { ids, names: ids.map(String), unit: '', experiment: null, models, covariates: [], groups: [] };
}

export function resultsOf(dataSet, { factors = {}, calibration = {}, resistance = {} } = {}) {
  const settings = {
    factors: { ...DEFAULT_FACTORS, ...factors },
    calibration: { ...DEFAULT_CALIBRATION, ...calibration },
    resistance: { ...DEFAULT_RESISTANCE, ...resistance },
  };
  return computeResults(thetaBasis(calibrate(dataSet), settings.calibration), settings);
}

export const SEEDED = { seed: 2021, numRuns: 100 };
