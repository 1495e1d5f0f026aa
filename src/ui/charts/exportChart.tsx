import { createRoot } from 'react-dom/client';
import { plain } from '../../core/text';
import { type Cell, toCsv } from '../../io/export/csv';
import { csvBlob, download } from '../download';
import { FONT } from './layout';
import { Plot } from './Plot';
import { LIGHT } from './palette';
import type { ChartSpec, Mark } from './spec';

export type ExportKind = 'PNG' | 'SVG' | 'CSV';

export interface ChartExport {
  fileName: string;
  title: string;
  parameters: string[];
  spec: ChartSpec;
  /** On the page; a chart with many rows is taller. */
  height: number;
}

const WIDTH = 680;
const PNG_SCALE = 4;

/** Draws the chart afresh, out of sight, so that an export depends on neither the window nor the theme. */
async function toSvg({ spec, title, parameters }: ChartExport, height: number): Promise<string> {
  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'offstage';
  const root = createRoot(host);
  try {
    await new Promise((drawn) => {
      root.render(
        <Plot
          spec={spec}
          width={WIDTH}
          height={height}
          palette={LIGHT}
          heading={{ title, parameters }}
          onScales={drawn}
        />,
      );
    });
    // Recharts puts its axes in place a frame after the scales are known.
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const svg = host.querySelector('svg')?.cloneNode(true) as SVGSVGElement;
    const paper = document.createElementNS(svg.namespaceURI, 'rect');
    for (const [name, value] of Object.entries({ width: WIDTH, height, fill: LIGHT.paper }))
      paper.setAttribute(name, String(value));
    svg.prepend(paper);
    svg.removeAttribute('style');
    svg.setAttribute('font-family', FONT);
    // XML has no way to write the control characters that a user's text may hold.
    return new XMLSerializer().serializeToString(svg).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
  } finally {
    root.unmount();
    host.remove();
  }
}

async function toPng(svg: string, height: number): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(WIDTH * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

function rowsOf(mark: Mark): Cell[][] {
  const series = plain(mark.name ?? mark.label ?? '');
  const item = (tip: string | undefined): Cell => (tip ? plain(tip.split('\n')[0]) : null);
  if (mark.kind === 'note' || series === '') return [];
  if (mark.kind === 'boxes')
    return mark.boxes.map(({ x, y, tip }) => [series, item(tip), x[0], y[0], x[1], y[1]]);
  return Array.from(mark.x, (x, index): Cell[] => {
    if (mark.kind === 'band') return [series, null, x, mark.low[index], null, mark.high[index]];
    return [series, mark.kind === 'points' ? item(mark.tip?.(index)) : null, x, mark.y[index], null, null];
  }).filter((row) => Number.isFinite(row[2]) && Number.isFinite(row[3]));
}

function chartRows({ x, y, marks, rows }: ChartSpec): Cell[][] {
  if (rows) return rows();
  const [across, up] = [plain(x.title), plain(y.title)];
  return [['series', 'item', across, up, `${across}, to`, `${up}, to`], ...marks.flatMap(rowsOf)];
}

export async function exportChart(chart: ChartExport, kind: ExportKind): Promise<void> {
  const name = `${chart.fileName}.${kind.toLowerCase()}`;
  if (kind === 'CSV') return download(name, csvBlob(toCsv(chartRows(chart.spec))));
  const height = Math.max(460, chart.height + 90);
  const svg = await toSvg(chart, height);
  download(name, kind === 'PNG' ? await toPng(svg, height) : new Blob([svg], { type: 'image/svg+xml' }));
}
