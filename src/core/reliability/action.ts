import { logNormalCdf, normalDensity } from '../statistics/distributions';
import { lognormalAt, lognormalDensity, toLogMoments } from '../statistics/lognormal';

export const ACTION_KINDS = ['normal', 'lognormal', 'gumbel'] as const;

export type ActionKind = (typeof ACTION_KINDS)[number];

export interface Action {
  kind: ActionKind;
  mean: number;
  cov: number;
}

export interface Distribution {
  /** The value with the same probability as `u` has in the standard normal distribution. */
  at(u: number): number;
  density(x: number): number;
}

const EULER_GAMMA = 0.5772156649015329;

export function actionDistribution({ kind, mean, cov }: Action): Distribution {
  const sd = mean * cov;
  if (kind === 'normal') {
    return { at: (u) => mean + sd * u, density: (x) => normalDensity((x - mean) / sd) / sd };
  }
  if (kind === 'lognormal') {
    const moments = toLogMoments({ mean, cov });
    return { at: (u) => lognormalAt(u, moments), density: (x) => lognormalDensity(x, moments) };
  }
  const scale = (sd * Math.sqrt(6)) / Math.PI;
  const mode = mean - EULER_GAMMA * scale;
  return {
    at: (u) => mode - scale * Math.log(-logNormalCdf(u)),
    density: (x) => Math.exp(-(x - mode) / scale - Math.exp(-(x - mode) / scale)) / scale,
  };
}
