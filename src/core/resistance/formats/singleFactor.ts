import type { SafetyFormat } from '../format';
import { oneFactor } from '../globalFactor';
import { ecov, ecovEffect } from './ecov';
import { sampled, sampledEffect } from './sampled';
import { strainBased, strainEffect } from './strainBased';

const SOURCE = 'Schlune’s one-factor form; Thesis 2018, §3.4.1';

const SCATTER = {
  strain: { format: strainBased, effect: strainEffect },
  ecov: { format: ecov, effect: ecovEffect },
  sampled: { format: sampled, effect: sampledEffect },
};

export const singleFactor: SafetyFormat = {
  name: 'Single global factor',
  source: SOURCE,
  validity:
    'Within the range of the format that gives V_{R}; the strain law holds for non-slender members only. One factor γ covers materials, geometry and model, so neither has to be called dominant.',
  resistanceSymbol: 'R_{m}',
  modelFactor: 'included',
  analyses: (inputs) => SCATTER[inputs.scatterSource].format.analyses(inputs),
  controls: (inputs) => [
    'vEps',
    ...SCATTER[inputs.scatterSource].format.controls(inputs).filter((control) => control !== 'alphaR'),
  ],
  factor: (context) => oneFactor(SCATTER[context.inputs.scatterSource].effect(context), context, SOURCE),
};
