import { fail, type Outcome, succeed } from '../outcome';
import { achievedBeta, achievedBetaSteps } from '../reliability/achieved';
import { type Step, step } from '../step';
import { asSet, count, fixed, literal, significant } from '../text';
import type { FormatContext, FormatFactor, SafetyFormat } from './format';
import { FORMATS, type FormatId } from './formats';
import type { ResistanceInputs } from './inputs';

/** For a failure mode that changes with the material values (Gino et al. 2024, §2). */
export const MODE_CHANGE_FACTOR = 1.15;

export interface DesignContext extends FormatContext {
  gammaRd: Outcome<number>;
  predictive: boolean;
}

export interface Divisor {
  symbol: string;
  value: number;
}

/** One safety format carried through to the design resistance. */
export interface Design {
  id: FormatId;
  format: SafetyFormat;
  /** γR, or γ for a format with one factor. */
  symbol: string;
  factor: Outcome<FormatFactor>;
  gammaR: Outcome<number>;
  /** All that the analysis result is divided by, in order. */
  divisors: Outcome<Divisor[]>;
  designResistance: Outcome<number>;
  achievedBeta: Outcome<number>;
  steps: Step[];
  notices: string[];
}

export const productOf = (divisors: Divisor[]): number => divisors.reduce((all, { value }) => all * value, 1);
export const symbolsOf = (divisors: Divisor[]): string => divisors.map(({ symbol }) => symbol).join(' · ');

function withModelFactor(
  own: Divisor,
  { modelFactor }: SafetyFormat,
  gammaRd: Outcome<number>,
): Outcome<Divisor[]> {
  if (modelFactor === 'included') return succeed([own]);
  if (modelFactor !== 'calibrated')
    return succeed([own, { symbol: String(modelFactor), value: modelFactor }]);
  return gammaRd.ok ? succeed([own, { symbol: 'γ_{Rd}', value: gammaRd.value }]) : gammaRd;
}

export function originOf(format: SafetyFormat, inputs: ResistanceInputs): ResistanceInputs['origin'] {
  const { origin } = inputs;
  return origin && format.analyses(inputs).some((analysis) => origin.analyses.includes(analysis))
    ? origin
    : null;
}

function usableResistance(
  format: SafetyFormat,
  factor: FormatFactor,
  inputs: ResistanceInputs,
): Outcome<number> {
  const origin = originOf(format, inputs);
  if (origin?.lab?.failures) {
    return fail(
      `${count(origin.lab.failures, 'run')} of the column lab failed, so there is no design resistance. The column may collapse with weaker materials: run "Find γ_{R}" again to see why.`,
    );
  }
  if (origin?.kind !== 'labTest') return factor.resistance;
  return fail(
    'These results reproduce a test, with no imperfections, so they give no design resistance. Run the column lab in design mode.',
  );
}

function reliability(
  { scatter }: FormatFactor,
  divisors: Divisor[],
  { actual, predictive }: DesignContext,
): { beta: Outcome<number>; steps: Step[] } {
  if (!scatter) return { beta: fail('This format has no V_{R}.'), steps: [] };
  if (predictive)
    return { beta: fail('It takes the CoVs as known, which the predictive formula does not.'), steps: [] };
  if (!actual.ok) return { beta: actual, steps: [] };
  const total = productOf(divisors);
  return {
    beta: succeed(achievedBeta(scatter, actual.value, total)),
    steps: achievedBetaSteps(scatter, actual.value, total, symbolsOf(divisors)),
  };
}

function modelFactorNotices(
  { modelFactor, name }: SafetyFormat,
  { gammaRd, predictive }: DesignContext,
): string[] {
  if (modelFactor === 'included' && predictive) {
    return [
      `${name} takes V_{θ} as known, so the predictive formula’s allowance for a small sample is not in γ.`,
    ];
  }
  if (typeof modelFactor !== 'number' || !gammaRd.ok || gammaRd.value <= modelFactor) return [];
  return [
    `The calibrated γ_{Rd} = ${fixed(gammaRd.value)} exceeds this format’s fixed ${modelFactor}, so its R_{d} is too high for your model. Use another format.`,
  ];
}

function slendernessNotices(format: SafetyFormat, inputs: ResistanceInputs): string[] {
  return originOf(format, inputs)?.lab?.slender && format.controls(inputs).includes('strainRatio')
    ? ['This column is slender, and the strain law does not cover it. Use the sampled format.']
    : [];
}

/** R_d = R_NLNA/(γR·γRd) (Gino et al. 2021, Eq. 2). */
export function design(id: FormatId, context: DesignContext): Design {
  const { inputs } = context;
  const format: SafetyFormat = FORMATS[id];
  const symbol = format.modelFactor === 'included' ? 'γ' : 'γ_{R}';
  const factor = format.factor(context);
  const common = {
    id,
    format,
    symbol,
    factor,
    gammaR: factor.ok ? succeed(factor.value.gammaR) : factor,
    steps: factor.ok ? factor.value.steps : [],
    notices: factor.ok
      ? [
          ...factor.value.notices,
          ...slendernessNotices(format, inputs),
          ...modelFactorNotices(format, context),
        ]
      : [],
  };
  const stopped = (why: Outcome<never>): Design => ({
    ...common,
    divisors: why,
    designResistance: why,
    achievedBeta: why,
  });
  if (!factor.ok) return stopped(factor);
  const factors = withModelFactor({ symbol, value: factor.value.gammaR }, format, context.gammaRd);
  if (!factors.ok) return stopped(factors);

  const modeChange = inputs.modeChange && format.controls(inputs).includes('modeChange');
  const divisors = modeChange
    ? [...factors.value, { symbol: '1.15', value: MODE_CHANGE_FACTOR }]
    : factors.value;
  const resistance = usableResistance(format, factor.value, inputs);
  const designResistance = resistance.ok ? succeed(resistance.value / productOf(divisors)) : resistance;
  const achieved = reliability(factor.value, factors.value, context);
  const steps = [...factor.value.steps];
  if (resistance.ok && designResistance.ok) {
    // With the factors' usual three decimals, the line would miss R_d in its third digit.
    const numbers = divisors.map(({ value }) => asSet(Number(value.toFixed(5)), 3)).join(' · ');
    steps.push(
      step(
        'R_{d}',
        `${format.resistanceSymbol} / (${symbolsOf(divisors)})`,
        `${significant(resistance.value, 6)} / (${numbers})`,
        `${significant(designResistance.value)} ${literal(inputs.unit)}`,
        modeChange ? 'Gino 2021, Eq. 2; Gino 2024, §2' : 'Gino 2021, Eq. 2',
      ),
    );
  }
  return {
    ...common,
    divisors: succeed(divisors),
    designResistance,
    achievedBeta: achieved.beta,
    steps: [...steps, ...achieved.steps],
  };
}
