import type { Factors } from '../factors';
import { strengthsFor } from './analyses';
import { type ResistanceInputs, SINGLE_ANALYSES } from './inputs';
import { DEFAULT_PLAN, drawPlan } from './samplingPlan';
import type { Strengths } from './strengths';

/** Results for every format from an invented member, R = 1000·(f_c/f_cm)^0.6·(f_y/f_ym)^0.3 kN. */
export function workedExample(inputs: ResistanceInputs, factors: Factors): ResistanceInputs {
  const resistance = ({ fc, fy }: Strengths): number =>
    Math.round(10_000 * (fc / inputs.fc) ** 0.6 * (fy / inputs.fy) ** 0.3) / 10;
  const variables = {
    ...DEFAULT_PLAN.variables,
    fc: { mean: inputs.fc, cov: factors.vC },
    fy: { mean: inputs.fy, cov: inputs.vY },
  };
  const plan = drawPlan({ ...DEFAULT_PLAN, variables });
  const example = {
    ...inputs,
    deltaFc: Math.min(inputs.deltaFc, inputs.fc / 2),
    deltaFy: Math.min(inputs.deltaFy, inputs.fy / 2),
  };
  for (const analysis of SINGLE_ANALYSES)
    example[analysis] = resistance(strengthsFor(analysis, example, factors));
  return {
    ...example,
    sample: plan.ok ? plan.value.fc.map((fc, run) => resistance({ fc, fy: plan.value.fy[run] })) : [],
    lengthOverDepth: inputs.lengthOverDepth ?? 10,
    unit: 'kN',
    origin: {
      kind: 'example',
      label: 'Illustrative example: an invented member, not for design',
      analyses: [...SINGLE_ANALYSES, 'sample'],
      vC: factors.vC,
      vY: inputs.vY,
      alphaBeta: factors.alphaR * factors.beta,
      lab: null,
    },
  };
}
