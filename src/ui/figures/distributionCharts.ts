import type { CalibratedModel } from '../../core/calibration/calibrate';
import { posterior, update } from '../../core/calibration/updating';
import { memoLast } from '../../core/memo';
import { valueOrNull } from '../../core/outcome';
import type { Results } from '../../core/results';
import { evenlySpaced, extent } from '../../core/statistics/descriptive';
import {
  type LogMoments,
  lognormalAt,
  lognormalCdf,
  lognormalDensity,
  toLogMoments,
} from '../../core/statistics/lognormal';
import { fixed, literal } from '../../core/text';
import { roundDomain } from '../charts/axes';
import { histogram, pointsOf, sampleAxis } from '../charts/sampleCharts';
import { type Axis, type ChartSpec, curve, type Line, type Mark, vertical } from '../charts/spec';
import type { withOtherFits } from './otherFits';
import type { Shown } from './shown';

/** Null while they are not asked for. */
export type OtherFits = typeof withOtherFits | null;

type Shape = (x: number, moments: LogMoments) => number;

/** Even steps in ln θ, which stay smooth however narrow V_ε makes the distribution. */
export function distributionCurve(
  shape: Shape,
  moments: LogMoments,
  axis: Axis,
  style: Omit<Line, 'kind' | 'x' | 'y'>,
): Line {
  const [low, high] = axis.domain;
  const inside = evenlySpaced(-4, 4, 65)
    .map((z) => lognormalAt(z, moments))
    .filter((x) => x > low && x < high);
  return curve([low, ...inside, high], (x) => shape(x, moments), style);
}

export const peakDensity = ({ logMean, logSd }: LogMoments): number =>
  Math.exp(logSd ** 2 / 2 - logMean) / (logSd * Math.sqrt(2 * Math.PI));

const ACTUAL = { colour: 'red', dash: 'dashed', label: 'Used for γ_{Rd}' } as const;

/** Left out where it would only lie on the curve of `fit`. */
function actualCurve(shape: Shape, { actual, settings }: Results, x: Axis, fit: LogMoments | null): Mark[] {
  if (!actual.ok) return [];
  const moments = toLogMoments(actual.value);
  const coincides =
    fit !== null &&
    settings.factors.vEps === 0 &&
    Math.hypot(moments.logMean - fit.logMean, moments.logSd - fit.logSd) < 0.015 * fit.logSd;
  return coincides ? [] : [distributionCurve(shape, moments, x, ACTUAL)];
}

/** The design fractile θ_d = 1/γRd, with the tail below it shaded. */
function fractileMarks(shape: Shape, { actual, gammaRd }: Results, { x, y }: ChartSpec): Mark[] {
  if (!actual.ok || !gammaRd.ok) return [];
  const fractile = 1 / gammaRd.value;
  const [low, high] = x.domain;
  const at = Math.min(high, Math.max(low, fractile));
  const moments = toLogMoments(actual.value);
  const tail = evenlySpaced(Math.min(at, Math.max(low, lognormalAt(-4, moments))), at, 30);
  const text = `${fractile < low ? '← ' : ''}θ_{d} = ${fixed(fractile)}${fractile > high ? ' →' : ''}`;
  const roomOnLeft = at - low > 0.2 * (high - low);
  return [
    {
      kind: 'band',
      x: tail,
      low: tail.map(() => 0),
      high: tail.map((value) => shape(value, moments)),
      colour: 'red',
      opacity: 0.35,
      label: 'Below θ_{d}',
    },
    vertical(fractile, y.domain, { colour: 'ink', width: 1.5, dash: 'dotted', name: 'θ_{d} = 1/γ_{Rd}' }),
    {
      kind: 'note',
      x: at,
      y: y.domain[1],
      text,
      colour: 'ink',
      anchor: roomOnLeft ? 'end' : 'start',
      shift: [roomOnLeft ? -5 : 5, 14],
    },
  ];
}

const adding = (spec: ChartSpec, ...marks: Mark[][]): ChartSpec => ({
  ...spec,
  marks: [...spec.marks, ...marks.flat()],
});

/** Room for V_ε to narrow the PDF without the axis moving. */
const HEADROOM = 1.25;

const observedHistogram = memoLast((shown: Shown, bins: number, others: OtherFits) => {
  const spec = histogram(shown, bins, HEADROOM * peakDensity(shown.sample.fit));
  return others ? others(spec, shown.sample, 'density') : spec;
});

export function thetaHistogram(shown: Shown, bins: number, results: Results, others: OtherFits): ChartSpec {
  const spec = observedHistogram(shown, bins, others);
  return adding(
    spec,
    actualCurve(lognormalDensity, results, spec.x, shown.sample.fit),
    fractileMarks(lognormalDensity, results, spec),
  );
}

export interface Stage {
  moments: LogMoments;
  style: Omit<Line, 'kind' | 'x' | 'y'>;
}

/** One model's way from its prior to its posterior. */
function stagesOf(model: CalibratedModel, literature: LogMoments | null): Stage[] {
  const name = literal(model.name);
  if (!model.updating) return [{ moments: model.fit, style: { colour: 'blue', label: 'Fitted lognormal' } }];
  const prior = literature ? update(model.fit, literature) : model.fit;
  return [
    {
      moments: prior,
      style: { colour: 'green', dash: 'dashDot', label: `${literature ? 'First phase' : 'Prior'}, ${name}` },
    },
    { moments: model.updating, style: { colour: 'purple', dash: 'dotted', label: 'Updating' } },
    {
      moments: posterior(model.fit, model.updating, literature),
      style: { colour: 'blue', width: 2.5, label: 'Posterior' },
    },
  ];
}

const fitted = ({ sample }: Shown): Stage => ({
  moments: sample.fit,
  style: { colour: 'blue', label: 'Fitted lognormal' },
});

/** All models together, between the two with the least and the most scatter. */
function spanOf(shown: Shown): Stage[] {
  const sorted = shown.models.toSorted((a, b) => a.fit.cov - b.fit.cov);
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  return [
    {
      moments: least.fit,
      style: { colour: 'green', dash: 'dashDot', width: 1.5, label: `Least scatter, ${literal(least.name)}` },
    },
    {
      moments: most.fit,
      style: { colour: 'purple', dash: 'dotted', width: 1.5, label: `Most, ${literal(most.name)}` },
    },
    { moments: shown.sample.fit, style: { colour: 'blue', label: shown.label } },
  ];
}

function stageChart(shown: Shown, stages: Stage[], shape: Shape): Pick<ChartSpec, 'x' | 'marks'> {
  const ends = extent(
    sampleAxis(shown.sample, '').domain,
    stages.flatMap(({ moments }) => [lognormalAt(-3, moments), lognormalAt(2.5, moments)]),
  );
  const x = { title: shown.title, domain: roundDomain(...ends) };
  return { x, marks: stages.map(({ moments, style }) => distributionCurve(shape, moments, x, style)) };
}

const densities = memoLast((shown: Shown, literature: LogMoments | null): ChartSpec => {
  const stages = shown.focus ? stagesOf(shown.focus, literature) : spanOf(shown);
  const top = Math.max(
    HEADROOM * peakDensity(shown.sample.fit),
    ...stages.map(({ moments }) => peakDensity(moments)),
  );
  return {
    ...stageChart(shown, stages, lognormalDensity),
    y: { title: 'Density', domain: roundDomain(0, 1.05 * top) },
  };
});

const cumulatives = memoLast((shown: Shown, literature: LogMoments | null, others: OtherFits): ChartSpec => {
  const stages = shown.focus && !others ? stagesOf(shown.focus, literature) : [fitted(shown)];
  const { x, marks } = stageChart(shown, stages, lognormalCdf);
  const { logs, ranks } = pointsOf(shown);
  const values = logs.map(Math.exp);
  const { n } = shown.sample.fit;
  const corners = new Float64Array(2 * values.length);
  const steps: Line = {
    kind: 'line',
    x: corners.map((_, corner) => values[corner >> 1]),
    y: corners.map((_, corner) => (ranks[corner >> 1] + (corner % 2)) / n),
    colour: 'ink',
    width: 1.25,
    dash: 'solid',
    label: 'Tests',
  };
  const { tip, tests } = shown;
  const handles: Mark = {
    kind: 'points',
    x: values,
    y: ranks.map((rank) => (rank + 1) / n),
    size: 0,
    colour: 'ink',
    tip,
    tests,
  };
  const spec: ChartSpec = {
    x,
    marks: [...marks, steps, handles],
    y: { title: 'Probability', domain: [0, 1] },
  };
  return others ? others(spec, shown.sample, 'cumulative') : spec;
});

const literatureOf = ({ basis }: Results): LogMoments | null => valueOrNull(basis)?.literature ?? null;

/** Among a prior and a posterior, only a curve of its own can say which is used. */
const loneFit = ({ focus, sample }: Shown): LogMoments | null => (focus?.updating ? null : sample.fit);

export function thetaDensities(shown: Shown, results: Results): ChartSpec {
  const spec = densities(shown, literatureOf(results));
  return adding(spec, actualCurve(lognormalDensity, results, spec.x, loneFit(shown)));
}

export function thetaCumulatives(shown: Shown, results: Results, others: OtherFits): ChartSpec {
  const spec = cumulatives(shown, literatureOf(results), others);
  return adding(
    spec,
    actualCurve(lognormalCdf, results, spec.x, loneFit(shown)),
    fractileMarks(lognormalCdf, results, spec),
  );
}
