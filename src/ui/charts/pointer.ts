import { significant } from '../../core/text';
import type { Scales } from './paths';
import type { ChartSpec, Line, Mark, Points } from './spec';

export interface Hit {
  x: number;
  y: number;
  text: string;
  test: number | null;
}

const REACH = 14;

function nearest<M extends Line | Points>(
  marks: M[],
  scales: Scales,
  x: number,
  y: number,
): { mark: M; index: number } | null {
  let best = null;
  let shortest = REACH ** 2;
  for (const mark of marks) {
    for (let index = 0; index < mark.x.length; index++) {
      const distance = (scales.x(mark.x[index]) - x) ** 2 + (scales.y(mark.y[index]) - y) ** 2;
      if (distance < shortest) [best, shortest] = [{ mark, index }, distance];
    }
  }
  return best;
}

function boxAt(marks: Mark[], scales: Scales, x: number, y: number): Hit | null {
  const between = (value: number, [a, b]: number[]): boolean => (value - a) * (value - b) <= 0;
  const box = marks
    .flatMap((mark) => (mark.kind === 'boxes' ? mark.boxes : []))
    .find((each) => each.tip && between(x, each.x.map(scales.x)) && between(y, each.y.map(scales.y)));
  return box?.tip ? { x, y, text: box.tip, test: null } : null;
}

/** What lies under the pointer: a point before a bar, and a bar before a line. */
export function hitAt(spec: ChartSpec, scales: Scales, x: number, y: number): Hit | null {
  const points = spec.marks.filter(
    (mark): mark is Points => mark.kind === 'points' && (mark.size !== 0 || Boolean(mark.tip)),
  );
  const lines = spec.marks.filter(
    (mark): mark is Line => mark.kind === 'line' && Boolean(mark.name ?? mark.label),
  );
  const point = nearest(points, scales, x, y);
  const box = point ? null : boxAt(spec.marks, scales, x, y);
  const found = point ?? (box ? null : nearest(lines, scales, x, y));
  if (!found) return box;
  const { mark, index } = found;
  const own = point?.mark.tip?.(index);
  const values = (['x', 'y'] as const)
    .filter((side) => !spec[side].ticks)
    .map((side) => `${spec[side].title}: ${significant(mark[side][index])}`);
  return {
    x: scales.x(mark.x[index]),
    y: scales.y(mark.y[index]),
    text: own ?? [mark.name ?? mark.label ?? '', ...values].join('\n').trim(),
    test: point?.mark.tests?.[index] ?? null,
  };
}

/** Rings around every point of one test. */
export function ringsAround(marks: Mark[], test: number | null): Points | null {
  if (test === null) return null;
  const x: number[] = [];
  const y: number[] = [];
  for (const mark of marks) {
    if (mark.kind !== 'points' || !mark.tests) continue;
    for (let index = 0; index < mark.tests.length; index++) {
      if (mark.tests[index] !== test) continue;
      x.push(mark.x[index]);
      y.push(mark.y[index]);
    }
  }
  return x.length > 0 ? { kind: 'points', x, y, shape: 'ring', size: 6, colour: 'ink' } : null;
}
