import { fail, type Outcome, succeed } from '../outcome';
import { centredProducts } from './descriptive';
import { normalQuantile } from './distributions';
import { type Random, seededRandom, standardNormal } from './random';

/** The lower Cholesky factor, or null where the matrix is not positive definite. */
function cholesky(matrix: number[][]): number[][] | null {
  const lower = matrix.map((row) => row.map(() => 0));
  for (let row = 0; row < matrix.length; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = matrix[row][column];
      for (let k = 0; k < column; k++) rest -= lower[row][k] * lower[column][k];
      if (row === column && !(rest > 1e-10)) return null;
      lower[row][column] = row === column ? Math.sqrt(rest) : rest / lower[column][column];
    }
  }
  return lower;
}

function inOrderOf(pattern: number[], sorted: number[]): number[] {
  const ordered = new Array<number>(sorted.length);
  const runs = [...pattern.keys()].sort((a, b) => pattern[a] - pattern[b]);
  for (const [rank, run] of runs.entries()) ordered[run] = sorted[rank];
  return ordered;
}

/** A lognormal is about 1 + V·z + V²·z²/2; this weighs the squares as they count at V = 0.3. */
const SQUARE_WEIGHT = 0.15;

/**
 * Swaps two runs' values of one variable wherever that brings the correlations nearer their targets. It also
 * keeps each score uncorrelated with the others' squares, so that the targets hold for the lognormal values too.
 */
function refine(columns: number[][], target: number[][], random: Random): void {
  const size = columns.length;
  const runs = columns[0].length;
  const norm = centredProducts(columns[0], columns[0]);
  const series = [...columns, ...columns.map((scores) => scores.map((z) => SQUARE_WEIGHT * z * z))];
  const counts = (i: number, j: number): boolean => i % size !== j % size && Math.min(i, j) < size;
  const error = series.map((a, i) =>
    series.map((b, j) => centredProducts(a, b) / norm - (target[i]?.[j] ?? 0)),
  );
  const shift = (i: number, j: number, a: number, b: number): number =>
    counts(i, j) ? ((series[i][b] - series[i][a]) * (series[j][a] - series[j][b])) / norm : 0;
  for (let attempt = 0; attempt < 2000 * size; attempt++) {
    const a = Math.floor(random() * runs);
    const b = Math.floor(random() * runs);
    let growth = 0;
    for (let i = attempt % size; i < series.length; i += size) {
      for (let j = 0; j < series.length; j++)
        growth += (error[i][j] + shift(i, j, a, b)) ** 2 - error[i][j] ** 2;
    }
    if (growth >= 0) continue;
    for (let i = attempt % size; i < series.length; i += size) {
      for (let j = 0; j < series.length; j++) {
        error[i][j] += shift(i, j, a, b);
        error[j][i] = error[i][j];
      }
      [series[i][a], series[i][b]] = [series[i][b], series[i][a]];
    }
  }
}

/**
 * Standard normal scores, one array a variable, each holding the midpoint of every stratum once.
 * Correlation is imposed by reordering alone (after Iman and Conover 1982).
 */
export function latinHypercube(runs: number, correlations: number[][], seed: number): Outcome<number[][]> {
  const lower = cholesky(correlations);
  if (!lower) {
    return fail(
      'These correlations contradict each other: their matrix is not positive definite. Move the strongest ones toward 0.',
    );
  }
  const random = seededRandom(seed);
  const scores = Array.from({ length: runs }, (_, stratum) => normalQuantile((stratum + 0.5) / runs));
  const noise = lower.map(() => scores.map(() => standardNormal(random)));
  const columns = lower.map((weights) => {
    const pattern = scores.map((_, run) =>
      weights.reduce((sum, weight, k) => sum + weight * noise[k][run], 0),
    );
    return inOrderOf(pattern, scores);
  });
  refine(columns, correlations, random);
  return succeed(columns);
}
