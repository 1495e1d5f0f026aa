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

/** Swaps two runs' values of one variable wherever that brings the correlations nearer their targets. */
function refine(columns: number[][], target: number[][], random: Random): void {
  const runs = columns[0].length;
  const norm = centredProducts(columns[0], columns[0]);
  const error = columns.map((a, i) => columns.map((b, j) => centredProducts(a, b) / norm - target[i][j]));
  const change = columns.map(() => 0);
  for (let attempt = 0; attempt < 4000 * columns.length; attempt++) {
    const variable = attempt % columns.length;
    const own = columns[variable];
    const a = Math.floor(random() * runs);
    const b = Math.floor(random() * runs);
    let growth = 0;
    for (let other = 0; other < columns.length; other++) {
      const values = columns[other];
      change[other] = other === variable ? 0 : ((own[b] - own[a]) * (values[a] - values[b])) / norm;
      growth += change[other] * (2 * error[variable][other] + change[other]);
    }
    if (growth >= 0) continue;
    [own[a], own[b]] = [own[b], own[a]];
    for (let other = 0; other < columns.length; other++) {
      error[variable][other] += change[other];
      error[other][variable] = error[variable][other];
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
