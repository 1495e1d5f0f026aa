import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { seededRandom, standardNormal } from '../../src/core/statistics/random';
import { chooseExample, expect, goTo, open, pathOf, press, test, upload } from '../e2e/support';
import { dragRatio, frameTime, median, report, reportMemory } from './measure';

const SLIDERS = ['beta', 'alphaRd', 'alphaR', 'vEps', 'vC', 'strainRatio'];

/** From an event in the page to the frame after a text shows, in ms. */
async function timeUntil(page, event, selector, text, act) {
  await page.evaluate(
    ([type, where, what]) => {
      window.elapsed = new Promise((resolve) => {
        const watch = async () => {
          const start = performance.now();
          while (!document.querySelector(where).textContent.includes(what))
            await new Promise(requestAnimationFrame);
          await new Promise(requestAnimationFrame);
          resolve(performance.now() - start);
        };
        document.addEventListener(type, watch, { capture: true, once: true });
      });
    },
    [event, selector, text],
  );
  await act();
  return page.evaluate(() => window.elapsed);
}

function loadTable(page, tests) {
  const random = seededRandom(tests);
  const rows = Array.from({ length: tests }, (_, index) => {
    const resistance = 200 + 1800 * random();
    const predictions = Array.from(
      { length: 10 },
      () => resistance * Math.exp(0.12 * standardNormal(random)),
    );
    return [`T${index}`, ...[resistance, ...predictions].map((value) => value.toFixed(1))];
  });
  const text = [['test', 'R_exp', ...rows[0].slice(2).map((_, model) => `M${model + 1}`)], ...rows].join(
    '\n',
  );
  return timeUntil(page, 'change', '#library', ` ${tests.toLocaleString('en-US')} tests`, () =>
    upload(page, 'large.csv', text),
  );
}

test('first load', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await open(page);
  await page.waitForLoadState('networkidle');
  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  report('First load, gzipped script', bytes / 1000, 300, ' kB');
  report('Idle frame', await frameTime(page), null, ' ms');
});

test('sliders', async ({ page }) => {
  await open(page);
  await chooseExample(page, /Cyclic walls/);
  report('Slowest slider, 18 models', await dragRatio(page, SLIDERS), 1.15);
  await goTo(page, 'Resistance');
  await press(page, 'Fill in a worked example');
  for (const [tab, part, sliders] of [
    ['Resistance', 'Safety format', SLIDERS],
    ['Resistance', 'Sampling', ['beta', 'vC']],
    ['Resistance', 'Strain law', ['beta', 'vC', 'strainRatio']],
    ['Check', 'Verification', SLIDERS],
  ]) {
    await goTo(page, tab, part);
    report(`Slowest slider, ${tab}: ${part}`, await dragRatio(page, sliders), 1.15);
  }
  await goTo(page, 'Check', 'Where 0.8 comes from');
  await page.getByLabel('Trials').selectOption('10000000');
  report(
    'Slowest slider, Check: lesson with 10 million trials',
    await dragRatio(page, ['actionCov', 'resistanceCov', 'beta']),
    1.15,
  );
  await goTo(page, 'Column lab');
  for (const slider of ['columnLength', 'columnEccentricity', 'columnStrength'])
    report(`Column lab, ${slider}`, await dragRatio(page, [slider]), null);
});

test('large tables', async ({ page, browser }) => {
  await open(page);
  const small = await loadTable(page, 2000);
  await expect(page.locator('#interval')).toContainText('90 %');
  const large = await loadTable(page, 20_000);
  const whileResampling = await frameTime(page, 'beta');
  await expect(page.locator('#interval')).toContainText('90 %');
  report('Loading 20,000 × 10', large, null, ' ms');
  report('Loading 20,000 × 10 over 2,000 × 10', large / small, 11);
  report('Slider on 20,000 × 10, while it is resampled', whileResampling / (await frameTime(page)), 1.5);
  report('Slowest slider on 20,000 × 10', await dragRatio(page, SLIDERS), 1.5);
  await reportMemory('Peak memory with 20,000 × 10', browser, 500);
});

test('statistics and one analysis', async ({ page }) => {
  const lib = { entry: pathOf('tests/bench/kernels.ts'), name: 'kernels', formats: ['iife'] };
  const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { lib, write: false } });
  await open(page);
  await page.addScriptTag({ content: output[0].code });
  const time = (name, calls) => page.evaluate((args) => kernels.time(...args), [name, calls]);
  const ratios = [];
  for (let round = 0; round < 9; round++)
    ratios.push((await time('statistics', 20)) / (await time('bareLoop', 20)));
  report('Fits, tests and 2,000 resamples over a bare loop', median(ratios), 5);
  const analysis = (await time('columns', 2)) / (await page.evaluate(() => kernels.COLUMNS));
  report('One column analysis with its path, in idle frames', analysis / (await frameTime(page)), 0.25);
});

test('the study of 1,200 runs', async ({ page, browser }) => {
  await open(page);
  await goTo(page, 'Column lab', /against slenderness/);
  await expect(page.locator('#chart-study')).toBeVisible();
  const idle = await frameTime(page);
  const elapsed = await timeUntil(page, 'click', '#chart-study', 'Computed trend', () =>
    press(page, 'Run 1,200 analyses'),
  );
  report('The study of 1,200 runs, in idle frames', elapsed / idle, 200);
  await reportMemory('Peak memory of the study', browser, 300);
});
