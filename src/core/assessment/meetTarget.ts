import { asIfManyTests } from '../calibration/settings';
import { FACTOR_RANGES, type Factors } from '../factors';
import { type CaseDesign, caseDesign } from '../loadCases/caseDesign';
import { fail, type Outcome, succeed } from '../outcome';
import { type Results, sharedContext } from '../results';

export type Alphas = Pick<Factors, 'alphaR' | 'alphaRd'>;

/** The load case with the lowest β_R; null where none has one. */
export function leastReliable(cases: CaseDesign[]): { each: CaseDesign; beta: number } | null {
  let least: { each: CaseDesign; beta: number } | null = null;
  for (const each of cases) {
    const beta = each.design.betaIfKnown;
    if (beta !== null && (!least || beta < least.beta)) least = { each, beta };
  }
  return least;
}

/** Whether β_R is below 0.8·β, to the digits shown, in a format where the two α can mend that. */
export function canMeetTarget({ cases, design, targetBeta }: Results): boolean {
  const least = leastReliable(cases);
  return design.format.modelFactor === 'calibrated' && least !== null && least.beta < targetBeta - 0.005;
}

const { min, max } = FACTOR_RANGES.alphaR;
const inRange = (alpha: number): number => Math.min(max, Math.max(min, alpha));
const roundedUp = (alpha: number): number => Math.ceil(100 * alpha - 1e-9) / 100;

/**
 * The two α in proportion to V_act and the largest V_R, as FORM's sensitivity factors are, and as low as gives
 * β_R ≥ 0.8·β in every load case.
 */
export function meetTarget({ basis, settings, actual, cases, targetBeta }: Results): Outcome<Alphas> {
  if (!actual.ok) return actual;
  const vR = Math.max(...cases.map(({ design: { factor } }) => (factor.ok && factor.value.scatter?.vR) || 0));
  // The predictive formula's margin pays for few tests, and is not there to be spent on the target.
  const calibration = asIfManyTests(settings.calibration);
  const alphasAt = (scale: number): Alphas => ({
    alphaR: inRange(scale * vR),
    alphaRd: inRange(scale * actual.value.cov),
  });
  const reaches = (scale: number): boolean => {
    const factors = { ...settings.factors, ...alphasAt(scale) };
    const shared = sharedContext(basis, { ...settings, calibration, factors });
    const designs = cases.map(({ loadCase, results, design }) =>
      caseDesign(design.id, loadCase, results, shared),
    );
    return (leastReliable(designs)?.beta ?? 0) >= targetBeta;
  };
  let [low, high] = [0, max / Math.max(1e-3, Math.min(vR, actual.value.cov))];
  if (!reaches(high))
    return fail(
      'No α up to 1 reaches the target with this scatter. Use the probabilistic format with the exact lognormal formula.',
    );
  for (let round = 0; round < 40; round++) {
    const middle = (low + high) / 2;
    if (reaches(middle)) high = middle;
    else low = middle;
  }
  const { alphaR, alphaRd } = alphasAt(high);
  return succeed({ alphaR: roundedUp(alphaR), alphaRd: roundedUp(alphaRd) });
}
