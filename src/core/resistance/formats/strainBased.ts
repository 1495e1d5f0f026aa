import { fail, type Outcome, succeed } from '../../outcome';
import { step } from '../../step';
import { asSet, fixed } from '../../text';
import type { FormatContext, SafetyFormat } from '../format';
import { type MaterialEffect, separateFactor } from '../globalFactor';

/** V_Rm = V_c·(ε_s,max/ε_y + 1)^η, kept within [V_y, V_c] (Gino et al. 2024, Eq. 7). */
export function strainLaw(strainRatio: number, vC: number, vY: number, eta: number): number {
  return Math.min(vC, Math.max(vY, vC * (strainRatio + 1) ** eta));
}

export function strainEffect({ factors, inputs }: FormatContext): Outcome<MaterialEffect> {
  const { vC, strainRatio } = factors;
  const { vY, eta, deltaR } = inputs;
  if (vY > vC) {
    return fail(
      `V_{y} = ${asSet(vY)} is above V_{c} = ${asSet(vC)}, which the strain law does not cover. Lower V_{y} or raise V_{c}.`,
    );
  }
  const vRm = strainLaw(strainRatio, vC, vY, eta);
  const steps = [
    step(
      'V_{Rm}',
      'max(V_{y}, V_{c} · (ε_{s,max}/ε_{y} + 1)^{η})',
      `max(${asSet(vY)}, ${asSet(vC)} · (${asSet(strainRatio, 1)} + 1)^{${asSet(eta, 1)}})`,
      fixed(vRm, 4),
      'Gino 2024, Eq. 7',
    ),
  ];
  return succeed({ vRm, deltaR, steps, notices: [] });
}

export const strainBased: SafetyFormat = {
  name: 'Strain-based',
  source: 'Gino 2024',
  validity:
    'Calibrated on non-slender members only, for V_{R} up to 0.3. Read the strain ratio from the same analysis; 0 is the brittle and safe bound.',
  resistanceSymbol: 'R_{m}',
  modelFactor: 'calibrated',
  analyses: () => ['rMean'],
  controls: () => ['alphaR', 'beta', 'vC', 'strainRatio', 'vY', 'vRg', 'deltaR', 'eta', 'modeChange'],
  factor: (context) => separateFactor(strainEffect(context), context),
};
