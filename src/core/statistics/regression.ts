import { fail, type Outcome, succeed } from '../outcome';
import { centredProducts, extent, mean } from './descriptive';
import { studentTwoSidedP, studentUpperQuantile } from './distributions';

export interface Regression {
  n: number;
  slope: number;
  intercept: number;
  r: number;
  /** Two-sided, for a slope of zero. */
  p: number;
  slopeHalfWidth95: number;
  interceptHalfWidth95: number;
}

/** Ordinary least squares of y on x, over the pairs that have both values. */
export function linearRegression(allX: ArrayLike<number>, allY: ArrayLike<number>): Outcome<Regression> {
  const x: number[] = [];
  const y: number[] = [];
  for (let index = 0; index < allX.length; index++) {
    if (!Number.isFinite(allX[index]) || !Number.isFinite(allY[index])) continue;
    x.push(allX[index]);
    y.push(allY[index]);
  }
  const n = x.length;
  if (n < 3) return fail('a trend needs at least 3 points');
  const [lowest, highest] = extent(x);
  if (lowest === highest) return fail('it has the same value throughout');
  const sxx = centredProducts(x, x);
  const syy = centredProducts(y, y);
  const slope = centredProducts(x, y) / sxx;
  const residualVariance = Math.max(0, syy - slope * slope * sxx) / (n - 2);
  const slopeError = Math.sqrt(residualVariance / sxx);
  const t = studentUpperQuantile(0.025, n - 2);
  return succeed({
    n,
    slope,
    intercept: mean(y) - slope * mean(x),
    r: syy > 0 ? slope * Math.sqrt(sxx / syy) : 0,
    p: slope === 0 ? 1 : studentTwoSidedP(slope / slopeError, n - 2),
    slopeHalfWidth95: t * slopeError,
    interceptHalfWidth95: t * Math.sqrt(residualVariance * (1 / n + mean(x) ** 2 / sxx)),
  });
}
