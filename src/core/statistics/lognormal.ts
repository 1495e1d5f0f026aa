import { centredProducts, mean } from './descriptive';
import { normalCdf, normalDensity } from './distributions';

/** A lognormal variable by its mean μ and coefficient of variation V. */
export interface Lognormal {
  mean: number;
  cov: number;
}

/** The same by the mean m and standard deviation s of its logarithm. */
export interface LogMoments {
  logMean: number;
  logSd: number;
}

export interface LognormalFit extends Lognormal, LogMoments {
  n: number;
  /** Variance of m. */
  c11: number;
  /** Variance of s. */
  c22: number;
}

export function fromLogMoments({ logMean, logSd }: LogMoments): Lognormal {
  const variance = logSd * logSd;
  return { mean: Math.exp(logMean + variance / 2), cov: Math.sqrt(Math.expm1(variance)) };
}

export function toLogMoments({ mean, cov }: Lognormal): LogMoments {
  const variance = Math.log1p(cov * cov);
  return { logMean: Math.log(mean) - variance / 2, logSd: Math.sqrt(variance) };
}

export function fitOfMoments(n: number, moments: LogMoments): LognormalFit {
  const { logMean, logSd } = moments;
  const { mean, cov } = fromLogMoments(moments);
  return { n, logMean, logSd, mean, cov, c11: logSd ** 2 / n, c22: logSd ** 2 / (2 * n - 3) };
}

/** The divisor is n − 1, which is what gives Gino et al. 2021, Table 3. */
export function fitLogarithms(logs: ArrayLike<number>): LognormalFit {
  const n = logs.length;
  return fitOfMoments(n, { logMean: mean(logs), logSd: Math.sqrt(centredProducts(logs, logs) / (n - 1)) });
}

export function fitLognormal(values: ArrayLike<number>): LognormalFit {
  return fitLogarithms(Float64Array.from(values).map(Math.log));
}

export function lognormalDensity(x: number, { logMean, logSd }: LogMoments): number {
  return x > 0 ? normalDensity((Math.log(x) - logMean) / logSd) / (x * logSd) : 0;
}

export function lognormalCdf(x: number, { logMean, logSd }: LogMoments): number {
  return x > 0 ? normalCdf((Math.log(x) - logMean) / logSd) : 0;
}

/** The value that lies `z` standard deviations from the median. */
export function lognormalAt(z: number, { logMean, logSd }: LogMoments): number {
  return Math.exp(logMean + z * logSd);
}
