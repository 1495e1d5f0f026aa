import { fail, type Outcome, succeed } from '../outcome';
import { studentUpperQuantile } from '../statistics/distributions';
import { linearRegression, type Regression } from '../statistics/regression';
import type { StrainPoint } from './inputs';

export interface StrainLawFit {
  eta: number;
  halfWidth95: number;
  /** The end of the interval that gives the larger V_Rm. */
  designEta: number;
  /** δ_Rm = slope·ratio + intercept (Gino et al. 2024, Eq. 6). */
  bias: Outcome<Regression>;
}

function pointProblem({ strainRatio, vRm, deltaRm }: StrainPoint): string | null {
  if (!(strainRatio >= 0)) return 'its strain ratio must be 0 or more';
  if (!(vRm > 0 && vRm < 1)) return 'its V_{Rm} must lie between 0 and 1; write 12 % as 0.12';
  return deltaRm !== null && deltaRm <= 0 ? 'its δ_{Rm} must be positive' : null;
}

/** η of V_Rm = V_c·(ratio + 1)^η (Gino et al. 2024, Eq. 7), by Gauss–Newton least squares. */
export function fitStrainLaw(points: StrainPoint[], vC: number): Outcome<StrainLawFit> {
  for (const [index, point] of points.entries()) {
    const problem = pointProblem(point);
    if (problem) return fail(`Point ${index + 1}: ${problem}.`);
  }
  if (points.filter(({ strainRatio }) => strainRatio > 0).length < 3) {
    return fail('The fit needs at least 3 points with a strain ratio above 0. Add more.');
  }
  let eta = -0.4;
  for (let iteration = 0; iteration < 200; iteration++) {
    let gradient = 0;
    let curvature = 0;
    let squares = 0;
    for (const { strainRatio, vRm } of points) {
      const fitted = vC * (strainRatio + 1) ** eta;
      const slope = fitted * Math.log1p(strainRatio);
      gradient += slope * (vRm - fitted);
      curvature += slope * slope;
      squares += (vRm - fitted) ** 2;
    }
    const change = gradient / curvature;
    eta += Math.max(-0.25, Math.min(0.25, change));
    if (!(Math.abs(change) < 1e-12)) continue;
    const dof = points.length - 1;
    const halfWidth95 = studentUpperQuantile(0.025, dof) * Math.sqrt(squares / dof / curvature);
    const bias = linearRegression(
      points.map(({ strainRatio }) => strainRatio),
      points.map(({ deltaRm }) => deltaRm ?? Number.NaN),
    );
    return succeed({ eta, halfWidth95, designEta: eta + halfWidth95, bias });
  }
  return fail('The points do not follow the strain law closely enough to fit η. Check them, and V_{c}.');
}
