import type { ThetaBasis } from './calibration/basis';
import { SMALL_SAMPLE } from './calibration/calibrate';
import { actualTheta, modelFactor } from './calibration/modelFactor';
import type { CalibrationSettings } from './calibration/settings';
import { actualSteps, basisSteps, modelFactorSteps } from './calibration/working';
import { ALPHA_DOMINANT, DOMINANCE, type Dominance, type Factors } from './factors';
import type { Outcome } from './outcome';
import { SHORTFALL_WARNING } from './reliability/achieved';
import { type Design, type DesignContext, design } from './resistance/design';
import { FORMAT_IDS } from './resistance/formats';
import type { ResistanceInputs } from './resistance/inputs';
import type { Lognormal } from './statistics/lognormal';
import type { Step } from './step';
import { count, fixed } from './text';

export interface Settings {
  factors: Factors;
  calibration: CalibrationSettings;
  resistance: ResistanceInputs;
}

/** The one result that the page, the report and the command line show. */
export interface Results {
  settings: Settings;
  basis: Outcome<ThetaBasis>;
  actual: Outcome<Lognormal>;
  gammaRd: Outcome<number>;
  modelSteps: Step[];
  modelNotices: string[];
  /** By the chosen safety format. */
  design: Design;
  /** The 0.8·β that EN 1990 asks of the resistance. */
  targetBeta: number;
  fallsShort: boolean;
  /** The other assignment of dominance, where the present one misses the target and that does better. */
  betterDominance: { dominance: Dominance; achievedBeta: number } | null;
}

function contextOf(
  basis: Outcome<ThetaBasis>,
  { factors, calibration, resistance }: Settings,
): DesignContext {
  const target = { alpha: factors.alphaRd, beta: factors.beta };
  return {
    factors,
    inputs: resistance,
    actual: basis.ok ? actualTheta(basis.value.theta, calibration.muEps, factors.vEps) : basis,
    gammaRd: basis.ok ? modelFactor(basis.value, calibration, factors.vEps, target) : basis,
    predictive: calibration.formula === 'predictive',
  };
}

function betterDominance(
  basis: Outcome<ThetaBasis>,
  settings: Settings,
  achieved: number,
): Results['betterDominance'] {
  const { factors, resistance } = settings;
  const dominance = factors.alphaR >= factors.alphaRd ? 'model' : 'material';
  const switched = { ...settings, factors: { ...factors, ...DOMINANCE[dominance] } };
  const other = design(resistance.format, contextOf(basis, switched)).achievedBeta;
  return other.ok && other.value >= achieved + 0.01 ? { dominance, achievedBeta: other.value } : null;
}

/** The code formula is an approximation that errs on the unsafe side as the scatter grows. */
function approximationNotices(
  basis: ThetaBasis,
  { gammaRd, factors }: DesignContext,
  calibration: CalibrationSettings,
): string[] {
  if (calibration.formula !== 'code' || !gammaRd.ok) return [];
  const target = { alpha: factors.alphaRd, beta: factors.beta };
  const exact = modelFactor(basis, { ...calibration, formula: 'exact' }, factors.vEps, target);
  return exact.ok && exact.value > 1.03 * gammaRd.value
    ? [
        `The scatter is too wide for the code formula: the exact lognormal one gives γ_{Rd} = ${fixed(exact.value)}. Consider using that.`,
      ]
    : [];
}

function modelNotices(basis: ThetaBasis, context: DesignContext, calibration: CalibrationSettings): string[] {
  const { gammaRd, predictive, factors } = context;
  const notices = approximationNotices(basis, context, calibration);
  if (gammaRd.ok && factors.vEps > 0.8 * basis.theta.cov) {
    notices.push(
      'V_{ε} takes out most of the scatter, so γ_{Rd} rests on it more than on the tests. Make sure that it is justified.',
    );
  }
  const fewest = Math.min(...basis.models.map(({ fit }) => fit.n));
  if (fewest < SMALL_SAMPLE && !predictive) {
    notices.push(
      `The sample is small (${count(fewest, 'test')}). The predictive formula, for one model, allows for that.`,
    );
  }
  if (gammaRd.ok && gammaRd.value < 1) {
    notices.push(
      'γ_{Rd} is below 1, so it raises the resistance. It is shown as computed; consider using 1.',
    );
  }
  return notices;
}

function modelSteps(
  basis: ThetaBasis,
  { actual, gammaRd, factors }: DesignContext,
  calibration: CalibrationSettings,
): Step[] {
  const steps = basisSteps(basis);
  if (!actual.ok) return steps;
  steps.push(...actualSteps(basis.theta, actual.value, calibration.muEps, factors.vEps));
  if (gammaRd.ok) steps.push(...modelFactorSteps(basis, actual.value, gammaRd.value, calibration, factors));
  return steps;
}

export function computeResults(basis: Outcome<ThetaBasis>, settings: Settings): Results {
  const context = contextOf(basis, settings);
  const chosen = design(settings.resistance.format, context);
  const targetBeta = ALPHA_DOMINANT * settings.factors.beta;
  const achieved = chosen.achievedBeta.ok ? chosen.achievedBeta.value : Number.POSITIVE_INFINITY;
  return {
    settings,
    basis,
    actual: context.actual,
    gammaRd: context.gammaRd,
    modelSteps: basis.ok ? modelSteps(basis.value, context, settings.calibration) : [],
    modelNotices: basis.ok ? modelNotices(basis.value, context, settings.calibration) : [],
    design: chosen,
    targetBeta,
    fallsShort: targetBeta - achieved >= SHORTFALL_WARNING,
    betterDominance: achieved < targetBeta ? betterDominance(basis, settings, achieved) : null,
  };
}

/** The same inputs through every safety format. */
export function compareFormats({ basis, settings }: Results): Design[] {
  const context = contextOf(basis, settings);
  return FORMAT_IDS.map((id) => design(id, context));
}
