import { fail, type Outcome, succeed } from '../outcome';
import type { Results } from '../results';
import type { Lognormal } from '../statistics/lognormal';
import { combinedResistance } from './achieved';
import type { Action } from './action';

export interface CheckInputs {
  /** F_d, in the unit of the resistances. */
  designAction: number | null;
  /** Whether the lesson on FORM takes its resistance from the chosen safety format, or from `resistance`. */
  fromDesign: boolean;
  resistance: Lognormal;
  action: Action;
  trials: number;
}

export const DEFAULT_CHECK: CheckInputs = {
  designAction: null,
  fromDesign: false,
  resistance: { mean: 1000, cov: 0.15 },
  action: { kind: 'normal', mean: 450, cov: 0.17 },
  trials: 1_000_000,
};

/** F_d/R_d; the verification F_d ≤ R_d holds up to 1 (Gino et al. 2021, Eq. 1). */
export function utilisation(designAction: number | null, designResistance: Outcome<number>): Outcome<number> {
  if (!designResistance.ok) return designResistance;
  if (designAction === null) return fail('Enter the design action F_{d}.');
  if (designAction <= 0) return fail('F_{d} must be positive. Enter its magnitude.');
  return succeed(designAction / designResistance.value);
}

/** Rounded up, so that a verification that fails never shows 1.000. */
export function shownUtilisation(value: number): number {
  return Math.ceil(value * 1000 - 1e-9) / 1000;
}

/** The distribution of the true resistance that the chosen format implies. */
export function impliedResistance({ design, actual }: Results): Outcome<Lognormal> {
  if (!design.designResistance.ok) return design.designResistance;
  if (!design.factor.ok) return design.factor;
  if (!actual.ok) return actual;
  const { scatter, resistance } = design.factor.value;
  if (!resistance.ok) return resistance;
  if (!scatter) return fail('The chosen safety format has no V_{R}. Choose another, or type the resistance.');
  const { mean, cov } = combinedResistance(scatter, actual.value);
  return succeed({ mean: mean * resistance.value, cov });
}
