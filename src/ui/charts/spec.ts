import type { Outcome } from '../../core/outcome';
import type { Cell } from '../../io/export/csv';
import type { Colour } from './palette';

/** A chart as plain data. The page, the exports and the report all draw from it. */
export interface ChartSpec {
  x: Axis;
  y: Axis;
  marks: Mark[];
  /**
   * Makes a unit as long on both axes. `true` keeps the y range, and widens or crops the x range about its
   * middle; `whole` widens the range that has room, and so crops nothing.
   */
  equalScales?: boolean | 'whole';
  /** `false` leaves out the grid, behind a drawing. */
  grid?: boolean;
  /** Rows for the CSV export, where the marks' coordinates are not the numbers that a reader wants. */
  rows?: () => Cell[][];
}

/** One of several charts that an export sets side by side. All of them have the first one's axes. */
export interface Panel {
  title: string;
  /** A few figures, written under the title where there is room. */
  remark?: string;
  spec: ChartSpec;
}

/** One way to split a chart into panels, such as one for each model. */
export interface Split {
  /** Remembered in the project. */
  id: string;
  label: string;
  panels: () => Outcome<Panel[]>;
}

export interface Tick {
  value: number;
  label: string;
}

export interface Axis {
  title: string;
  domain: [number, number];
  /** Round numbers where not given. */
  ticks?: Tick[];
  /** Each tick names a row, so an export makes room for all of them. */
  rows?: boolean;
}

export type Numbers = ArrayLike<number>;
export type Dash = 'solid' | 'dashed' | 'dotted' | 'dashDot' | 'longDash' | 'dashDotDot';
export type Shape = 'circle' | 'square' | 'triangle' | 'diamond' | 'ring';

interface Common {
  colour: Colour;
  /** Its entry in the legend. Marks with one label share an entry. */
  label?: string;
  /** Its name in the tooltip and the CSV, where that is not the label. */
  name?: string;
}

/** NaN breaks the line. */
export interface Line extends Common {
  kind: 'line';
  x: Numbers;
  y: Numbers;
  width?: number;
  dash?: Dash;
  /** The function that it traces, from which an export takes more points. */
  f?: (x: number) => number;
  /** Set by a greyscale export. The phase, from 0 to 1, staggers the markers of neighbouring lines. */
  markers?: { shape: Shape; phase: number };
}

export interface Band extends Common {
  kind: 'band';
  x: Numbers;
  low: Numbers;
  high: Numbers;
  opacity?: number;
}

/** Filled shapes with no outline. NaN ends one and starts the next. */
export interface Polygons extends Common {
  kind: 'polygons';
  x: Numbers;
  y: Numbers;
  opacity?: number;
}

export interface Box {
  x: [number, number];
  y: [number, number];
  tip?: string;
}

export interface Boxes extends Common {
  kind: 'boxes';
  boxes: Box[];
  opacity?: number;
}

export interface Points extends Common {
  kind: 'points';
  x: Numbers;
  y: Numbers;
  shape?: Shape;
  /** Radius in pixels. At 0 a point shows only when its test is chosen. */
  size?: number;
  opacity?: number;
  tip?: (index: number) => string;
  /** Each point's test in the data set, which makes it choosable. */
  tests?: Numbers;
}

export interface Note extends Common {
  kind: 'note';
  x: number;
  y: number;
  text: string;
  anchor?: 'start' | 'middle' | 'end';
  /** In pixels. */
  shift?: [number, number];
}

export type Mark = Line | Band | Polygons | Boxes | Points | Note;

type Style = Omit<Line, 'kind' | 'x' | 'y'>;

export function curve(x: number[], f: (x: number) => number, style: Style): Line {
  return { kind: 'line', x, y: x.map((value) => f(value)), f, ...style };
}

export function vertical(x: number, y: [number, number], style: Style): Line {
  return { kind: 'line', x: [x, x], y, ...style };
}

export function horizontal(x: [number, number], y: number, style: Style): Line {
  return { kind: 'line', x, y: [y, y], ...style };
}

export function dot(x: number, y: number, label: string): Points {
  return { kind: 'points', x: [x], y: [y], colour: 'red', size: 5, label };
}

/** The point that rides a curve, with its value above it, on the side where the curve is lower if that has room. */
export function marker(x: number, y: number, text: string, label: string, axis: Axis, falls = false): Mark[] {
  const right = x < axis.domain[0] + (falls ? 0.8 : 0.2) * (axis.domain[1] - axis.domain[0]);
  return [
    dot(x, y, label),
    { kind: 'note', x, y, text, colour: 'ink', anchor: right ? 'start' : 'end', shift: [right ? 8 : -8, -8] },
  ];
}
