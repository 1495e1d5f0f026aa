import { textRuns } from '../../core/text';
import { shortened, ticksOf } from './axes';
import type { Axis, ChartSpec, Mark, Tick } from './spec';

/** Fonts that every system has, so that an export looks the same wherever it is opened. */
export const FONT = 'Arial, "Helvetica Neue", "Liberation Sans", sans-serif';
export const FONT_SIZE = 12;
export const LINE_HEIGHT = 17;
export const SWATCH = 22;
export const SMALL = 0.78;

let ruler: CanvasRenderingContext2D | null = null;
const widths = new Map<string, number>();

export function textWidth(marked: string): number {
  const known = widths.get(marked);
  if (known !== undefined) return known;
  if (!ruler) {
    ruler = document.createElement('canvas').getContext('2d');
    if (ruler) ruler.font = `${FONT_SIZE}px ${FONT}`;
  }
  const width = textRuns(marked).reduce(
    (sum, { text, shift }) => sum + (ruler?.measureText(text).width ?? 0) * (shift === 'none' ? 1 : SMALL),
    0,
  );
  if (widths.size > 5000) widths.clear();
  widths.set(marked, width);
  return width;
}

/** Breaks a text into lines at the separator. */
export function wrapText(parts: string[], separator: string, width: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const joined = lines.length > 0 ? `${lines.at(-1)}${separator}${part}` : null;
    if (joined && textWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(part);
  }
  return lines;
}

export interface LegendEntry {
  mark: Mark;
  label: string;
  x: number;
  y: number;
}

export interface FrameAxis {
  title: string;
  domain: [number, number];
  ticks: Tick[];
}

/** All that Recharts needs. It stays the same while a slider moves, so Recharts is not run again. */
export interface FrameLayout {
  width: number;
  height: number;
  top: number;
  bottom: number;
  left: number;
  x: FrameAxis;
  y: FrameAxis;
}

export const RIGHT_MARGIN = 16;
export const X_AXIS_HEIGHT = 40;

function legendOf(marks: Mark[], left: number, width: number, top: number): LegendEntry[] {
  const entries: LegendEntry[] = [];
  let x = left;
  let y = top + 9;
  for (const mark of marks) {
    const label = mark.label && shortened(mark.label, 48);
    if (!label || entries.some((entry) => entry.label === label)) continue;
    const needed = SWATCH + 4 + textWidth(label);
    if (x > left && x + needed > width - 4) [x, y] = [left, y + LINE_HEIGHT];
    entries.push({ mark, label, x, y });
    x += needed + 13;
  }
  return entries;
}

/** Drops ticks whose labels would run into each other. */
function spaced(ticks: Tick[], pixelsPerUnit: number, room: (tick: Tick) => number): Tick[] {
  const kept: Tick[] = [];
  for (const tick of ticks) {
    const last = kept.at(-1);
    if (!last || Math.abs(tick.value - last.value) * pixelsPerUnit >= (room(tick) + room(last)) / 2)
      kept.push(tick);
  }
  return kept;
}

export function layOut(
  { x: givenX, y, marks, equalScales }: ChartSpec,
  width: number,
  height: number,
  above: number,
  bottom: number,
): { frame: FrameLayout; legend: LegendEntry[] } {
  const legend = legendOf(marks, 10, width, above);
  const top = (legend.at(-1)?.y ?? above) + 17;
  const plotHeight = height - top - bottom - X_AXIS_HEIGHT;
  const yTicks = spaced(ticksOf(y, plotHeight / 38), plotHeight / (y.domain[1] - y.domain[0]), () => 13);
  const left = Math.ceil(Math.max(20, ...yTicks.map(({ label }) => textWidth(label)))) + (y.title ? 34 : 16);
  const plotWidth = width - left - RIGHT_MARGIN;
  const middle = (givenX.domain[0] + givenX.domain[1]) / 2;
  const half = ((y.domain[1] - y.domain[0]) * plotWidth) / plotHeight / 2;
  const x: Axis = equalScales ? { ...givenX, domain: [middle - half, middle + half] } : givenX;
  const fits = ({ value, label }: Tick): boolean =>
    textWidth(label) / 2 <= RIGHT_MARGIN + (plotWidth * (x.domain[1] - value)) / (x.domain[1] - x.domain[0]);
  const xTicks = spaced(
    ticksOf(x, plotWidth / 62).filter(fits),
    plotWidth / (x.domain[1] - x.domain[0]),
    ({ label }) => textWidth(label) + 8,
  );
  return {
    legend,
    frame: { width, height, top, bottom, left, x: { ...x, ticks: xTicks }, y: { ...y, ticks: yTicks } },
  };
}
