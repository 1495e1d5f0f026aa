import type { Factors } from '../factors';
import { fail, type Outcome, succeed } from '../outcome';
import { RANGES } from '../ranges';
import { fitLognormal, type LognormalFit } from '../statistics/lognormal';
import { hasScatter } from '../statistics/sample';
import { significant } from '../text';
import type { ResistanceInputs, SingleAnalysis } from './inputs';
import { PLAN_RUNS } from './samplingPlan';
import { staleness } from './staleness';
import { analysisStrengths, type Strengths } from './strengths';

export const ANALYSES: Record<SingleAnalysis, { symbol: string; materials: string }> = {
  rMean: { symbol: 'R_{m}', materials: 'mean materials' },
  rCharacteristic: { symbol: 'R_{k}', materials: 'characteristic materials' },
  rDesign: { symbol: 'R(f_{d})', materials: 'design values of materials and geometry' },
  rGlobal: { symbol: 'R_{GRF}', materials: '0.85·f_{ck} and 1.1·f_{yk}' },
  rLowerFc: { symbol: 'R_{Δfc}', materials: 'f_{c} lowered by Δf_{c}' },
  rLowerFy: { symbol: 'R_{Δfy}', materials: 'f_{y} lowered by Δf_{y}' },
};

/** The strengths to run an analysis with. */
export function strengthsFor(
  analysis: SingleAnalysis,
  inputs: ResistanceInputs,
  factors: Factors,
): Strengths {
  return analysisStrengths(
    analysis,
    inputs,
    { vC: factors.vC, vY: inputs.vY },
    factors.alphaR * factors.beta,
  );
}

/** What is wrong with a result that has been entered; null where nothing is. */
export function resultProblem(
  analysis: SingleAnalysis,
  inputs: ResistanceInputs,
  factors: Factors,
): string | null {
  const value = inputs[analysis];
  const { rMean } = inputs;
  const { symbol } = ANALYSES[analysis];
  if (value === null) return null;
  if (value <= 0) return `${symbol} must be positive. Enter the magnitude of the peak load.`;
  if (value > RANGES.positive.max)
    return `${symbol} is too large for a resistance. Check the number and its unit.`;
  // The steel of the global resistance factor, at 1.1·f_yk, may be a little above its mean.
  const mayExceed = analysis === 'rGlobal' || analysis === 'rLowerFc' || analysis === 'rLowerFy';
  if (mayExceed && rMean !== null && rMean > 0 && value > 1.1 * rMean) {
    return `${symbol} = ${significant(value)} is far above R_{m} = ${significant(rMean)}. Check that both belong to one structure and share a unit.`;
  }
  if (
    (analysis === 'rCharacteristic' || analysis === 'rDesign') &&
    rMean !== null &&
    rMean > 0 &&
    value > rMean
  ) {
    return `${symbol} = ${significant(value)} is above R_{m} = ${significant(rMean)}, though its materials are weaker. Check whether the two are swapped.`;
  }
  const { fc, fy } = strengthsFor(analysis, inputs, factors);
  if (fc <= 0 || fy <= 0)
    return 'The lowered strength is not positive. Make Δf smaller than the mean strength.';
  return staleness(analysis, inputs, factors);
}

export function analysisResult(
  analysis: SingleAnalysis,
  inputs: ResistanceInputs,
  factors: Factors,
): Outcome<number> {
  const value = inputs[analysis];
  const { symbol, materials } = ANALYSES[analysis];
  if (value === null) return fail(`Enter ${symbol}, the result with ${materials}.`);
  const problem = resultProblem(analysis, inputs, factors);
  return problem ? fail(problem) : succeed(value);
}

export function sampleFit(inputs: ResistanceInputs, factors: Factors): Outcome<LognormalFit> {
  const { sample } = inputs;
  if (sample.length === 0) return fail('Enter the resistances of the sampled analyses.');
  const bad = sample.findIndex((value) => !(value > 0));
  if (bad >= 0)
    return fail(`Result ${bad + 1} of the sample is ${sample[bad]}. A resistance must be positive.`);
  if (sample.length < PLAN_RUNS.min) {
    return fail(
      `The sample has ${sample.length} results and needs at least ${PLAN_RUNS.min}; 30 is usual. Add more.`,
    );
  }
  const stale = staleness('sample', inputs, factors);
  if (stale) return fail(stale);
  const fit = fitLognormal(sample);
  if (!hasScatter(fit))
    return fail('All sampled resistances are equal. Check that each run used its own materials.');
  return fit.logSd < 5 ? succeed(fit) : fail('The sample spans many orders of magnitude. Check its units.');
}
