import { fail, type Outcome, succeed } from '../outcome';
import { normalCdf, normalDensity } from '../statistics/distributions';
import { type Lognormal, toLogMoments } from '../statistics/lognormal';
import { type Action, actionDistribution } from './action';

/** Failure is R < E, for a lognormal resistance R and an action E (Thesis 2018, §1.2–1.3). */
export interface ReliabilityProblem {
  resistance: Lognormal;
  action: Action;
}

export interface FormResult {
  beta: number;
  /** Sensitivity factors, signed as in EN 1990: positive for the resistance, negative for the action. */
  alphaR: number;
  alphaE: number;
  /** The design point in standard space, and the value that R and E share there. */
  uR: number;
  uE: number;
  designValue: number;
  /** By the convolution integral, not by FORM. */
  pf: number;
}

/** The limit state in standard space: the u_R at which the resistance equals the action at u_E. */
export function limitState({ resistance, action }: ReliabilityProblem): (uE: number) => number {
  const { logMean, logSd } = toLogMoments(resistance);
  const { at } = actionDistribution(action);
  return (uE) => (Math.log(Math.max(0, at(uE))) - logMean) / logSd;
}

/** Further out than this, probabilities underflow. */
const REACH = 25;
const SCAN_STEP = 0.25;

/** A scan finds the deepest valley, and a ternary search its floor. */
function minimise(f: (x: number) => number): number {
  let best = 0;
  let lowest = f(best);
  for (let x = -REACH; x <= REACH; x += SCAN_STEP) {
    const value = f(x);
    if (value < lowest) [best, lowest] = [x, value];
  }
  let low = best - SCAN_STEP;
  let high = best + SCAN_STEP;
  while (high - low > 1e-9) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}

/** Hasofer and Lind's reliability index, and P_f = ∫ F_R(x)·f_E(x) dx. */
export function form(problem: ReliabilityProblem): Outcome<FormResult> {
  const surface = limitState(problem);
  const uE = minimise((u) => u * u + surface(u) ** 2);
  const uR = surface(uE);
  const distance = Math.hypot(uR, uE);
  const slope = (surface(uE + 1e-6) - surface(uE - 1e-6)) / 2e-6;
  if (!(distance < REACH) || !Number.isFinite(slope)) {
    return fail(
      `The resistance and the action lie too far apart to compare (|β| above ${REACH}). Bring their means closer, or raise their scatter.`,
    );
  }
  const alphaR = 1 / Math.hypot(1, slope);
  // The integrand is a smooth bell whose steeper flank has the width α_R, which suits the trapezoid rule.
  const width = Math.max(0.001, Math.min(0.05, alphaR / 4));
  let pf = 0;
  for (let u = Math.min(0, uE) - 8; u < Math.max(0, uE) + 8; u += width) {
    pf += normalDensity(u) * normalCdf(Math.max(-40, surface(u))) * width;
  }
  return succeed({
    beta: surface(0) <= 0 ? distance : -distance,
    alphaR,
    alphaE: -slope * alphaR,
    uR,
    uE,
    designValue: actionDistribution(problem.action).at(uE),
    pf: Math.min(1, pf),
  });
}
