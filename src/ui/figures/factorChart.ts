import type { IntervalAt } from '../../core/calibration/interval';
import { applyRule, factorRule, withoutExperimentalError } from '../../core/calibration/modelFactor';
import { ALPHA_DOMINANT, ALPHA_NON_DOMINANT, FACTOR_RANGES } from '../../core/factors';
import { memoLast } from '../../core/memo';
import { type Outcome, succeed } from '../../core/outcome';
import type { Results } from '../../core/results';
import { evenlySpaced } from '../../core/statistics/descriptive';
import { asSet, fixed } from '../../core/text';
import { roundDomain } from '../charts/axes';
import { type Axis, type ChartSpec, curve, type Mark, marker } from '../charts/spec';

const { min, max } = FACTOR_RANGES.beta;

const BETA_AXIS: Axis = { title: 'Reliability index β', domain: [min, max] };
const BETAS = evenlySpaced(min, max, 19);

/** The predictive formula can soar; the axis then follows the marker, not the curve's far end. */
const USUAL_TOP = 3;

const bandOf = memoLast((intervalAt: IntervalAt, alpha: number): Mark => {
  const x = evenlySpaced(min, max, 10);
  const ends = x.map((beta) => intervalAt(alpha * beta));
  return {
    kind: 'band',
    x,
    low: ends.map(([low]) => low),
    high: ends.map(([, high]) => high),
    colour: 'blue',
    label: '90 % interval',
  };
});

export function factorAgainstBeta(results: Results, intervalAt: Outcome<IntervalAt>): Outcome<ChartSpec> {
  const { basis, actual, gammaRd, settings } = results;
  if (!basis.ok) return basis;
  if (!actual.ok) return actual;
  if (!gammaRd.ok) return gammaRd;
  const rule = factorRule(basis.value, settings.calibration);
  if (!rule.ok) return rule;
  const { alphaRd, beta } = settings.factors;
  const along = (alpha: number) => (value: number) => applyRule(rule.value, actual.value, alpha * value);
  // The axis is set at V_ε = 0 and the dominant α, so that it stays still while the sliders move.
  const observed = withoutExperimentalError(basis.value.theta, settings.calibration.muEps, 0);
  const lowest = applyRule(rule.value, observed, 0);
  const highest = Math.min(
    applyRule(rule.value, observed, (alphaRd > ALPHA_DOMINANT ? 1 : ALPHA_DOMINANT) * max),
    USUAL_TOP * lowest,
  );
  const top = gammaRd.value > highest * 1.0001 ? 2 ** Math.ceil(Math.log2(gammaRd.value)) : highest;
  const guide = { colour: 'grey', width: 1.25, dash: 'dashed', label: 'α_{R} = 0.32, 0.80' } as const;
  return succeed({
    x: BETA_AXIS,
    y: { title: 'γ_{Rd}', domain: roundDomain(0.97 * lowest, top) },
    marks: [
      curve(BETAS, along(ALPHA_NON_DOMINANT), { ...guide, name: 'Non-dominant' }),
      curve(BETAS, along(ALPHA_DOMINANT), { ...guide, name: 'Dominant' }),
      curve(BETAS, along(alphaRd), {
        colour: 'blue',
        width: 2.5,
        label: 'Chosen α_{R}',
        name: `α_{R} = ${asSet(alphaRd)}`,
      }),
      ...(intervalAt.ok ? [bandOf(intervalAt.value, alphaRd)] : []),
      ...marker(beta, gammaRd.value, fixed(gammaRd.value), 'Chosen β', BETA_AXIS),
    ],
  });
}
