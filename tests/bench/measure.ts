import { existsSync, readFileSync } from 'node:fs';
import { expect } from '../e2e/support';

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Prints a figure beside its limit. One that is over it fails the run, after the others are printed. */
export function report(name, value, limit, unit = '') {
  const figure = `${value.toFixed(value < 20 ? 2 : 0)}${unit}`;
  console.log(`${name.padEnd(66)}${figure.padStart(9)}${limit ? `   limit ${limit}${unit}` : ''}`);
  if (limit) expect.soft(value, name).toBeLessThanOrEqual(limit);
}

/** The mean time between frames, in ms, while a slider takes a new value in each; with no slider, while idle. */
export function frameTime(page, slider = null) {
  return page.evaluate(async (id) => {
    const FRAMES = 120;
    const input = id && document.getElementById(id);
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    const first = input?.value;
    const move = (value) => {
      set.call(input, value);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    };
    const frame = () => new Promise(requestAnimationFrame);
    // There and back over four fifths of the range, never standing still.
    const steps = input && Math.floor((0.8 * (input.max - input.min)) / input.step);
    const stride = Math.ceil(steps / 60);
    const start = await frame();
    let end = start;
    for (let index = 1; index <= FRAMES; index++) {
      const place = (index * stride) % (2 * steps);
      if (input) move(Number(input.min) + Math.min(place, 2 * steps - place) * input.step);
      end = await frame();
    }
    if (input) move(first);
    return (end - start) / FRAMES;
  }, slider);
}

/** The slowest slider's frame over an idle frame. */
export async function dragRatio(page, sliders) {
  await page.waitForTimeout(500);
  const idle = await frameTime(page);
  const ratios = [];
  for (const slider of sliders) ratios.push((await frameTime(page, slider)) / idle);
  return Math.max(...ratios);
}

/** The peak resident memory of the page's process with its workers, in MB. Only Linux tells. */
export async function reportMemory(name, browser, limit) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const files = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => `/proc/${id}/status`);
  const peaks = files
    .filter(existsSync)
    .map((file) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))[1]));
  if (peaks.length === 0) console.log(`${name}: not measured on this system`);
  else report(name, (1024 * Math.max(...peaks)) / 1e6, limit, ' MB');
}
