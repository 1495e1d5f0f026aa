import type { Factors } from '../factors';
import { asSet, significant } from '../text';
import type { AnalysisId, ResistanceInputs } from './inputs';
import { characteristicStrengths } from './strengths';

/** The column lab knows the strengths that it ran with, so a result that the inputs have left behind is withheld. */
export function staleness(analysis: AnalysisId, inputs: ResistanceInputs, factors: Factors): string | null {
  const { origin, vY } = inputs;
  if (!origin || origin.kind === 'example' || !origin.analyses.includes(analysis)) return null;
  const remedy = 'Go back to that, or run "Find γ_{R}" in the column lab again.';
  const { lab } = origin;
  if (lab?.outdated) return `This was analysed for another column than the lab now holds. ${remedy}`;
  if (inputs.unit !== 'kN')
    return 'The column lab’s results are in kN. Choose that unit again, or clear them.';
  if (lab && (lab.fc !== inputs.fc || lab.fy !== inputs.fy))
    return `This was analysed for f_{c} = ${asSet(lab.fc, 0)} and f_{y} = ${asSet(lab.fy, 0)} MPa. ${remedy}`;
  if (analysis === 'rMean') return null;
  if (analysis === 'rLowerFc' || analysis === 'rLowerFy') {
    // The lab lowers each strength to its characteristic value, and V_f rests on that share, Δf/f.
    const [name, step] =
      analysis === 'rLowerFc' ? (['fc', inputs.deltaFc] as const) : (['fy', inputs.deltaFy] as const);
    const share = 1 - characteristicStrengths({ fc: 1, fy: 1 }, origin)[name];
    if (Math.abs(step / inputs[name] / share - 1) < 0.01) return null;
    return `This was analysed with the strength lowered by ${significant(100 * share, 3)} % of its mean. ${remedy}`;
  }
  if (origin.vC !== factors.vC || origin.vY !== vY) {
    return `This was analysed for V_{c} = ${asSet(origin.vC)} and V_{y} = ${asSet(origin.vY)}. ${remedy}`;
  }
  const moved = analysis === 'rDesign' && Math.abs(origin.alphaBeta - factors.alphaR * factors.beta) > 1e-9;
  return moved ? `This was analysed for α_{R}·β = ${asSet(origin.alphaBeta)}. ${remedy}` : null;
}
