import { strFromU8, unzipSync } from 'fflate';
import { downloaded, expect, expectFactor, goTo, open, press, test, upload } from './support';

/** Counts the pixels of each colour in the legend's strip and in the plot, as shares of the height. */
function inspect(page, png, colours) {
  return page.evaluate(
    async ([base64, wanted]) => {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const { width, height } = image;
      const canvas = new OffscreenCanvas(width, height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const count = (from, to) => {
        const { data } = canvas.getImageData(0, from * height, width, (to - from) * height);
        return wanted.map((rgb) => {
          let found = 0;
          for (let at = 0; at < data.length; at += 4)
            if (rgb.every((value, part) => Math.abs(data[at + part] - value) < 8)) found++;
          return found;
        });
      };
      return {
        width,
        corner: [...canvas.getImageData(0, 0, 1, 1).data],
        legend: count(0.065, 0.105),
        plot: count(0.14, 0.8),
      };
    },
    [png.toString('base64'), colours],
  );
}

const [BLUE, RED] = [
  [11, 102, 178],
  [200, 80, 10],
];

for (const colorScheme of ['light', 'dark']) {
  test(`a PNG is wide and white, and holds the marks and the legend, in the ${colorScheme} theme`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await open(page);
    const charts = { histogram: [BLUE, RED], probability: [RED], pdf: [RED], cdf: [RED], beta: [BLUE, RED] };
    for (const [name, colours] of Object.entries(charts)) {
      const png = await downloaded(page, /PNG/, page.locator(`#chart-${name}`));
      const { width, corner, legend, plot } = await inspect(page, png, colours);
      expect(width).toBeGreaterThanOrEqual(2000);
      expect(corner).toEqual([255, 255, 255, 255]);
      expect(Math.min(...legend), `legend of ${name}`).toBeGreaterThan(100);
      expect(Math.min(...plot), `marks of ${name}`).toBeGreaterThan(1000);
    }
  });
}

test('every chart of the opening tab exports as SVG with its parameters, and as CSV', async ({ page }) => {
  await open(page);
  await page.locator('#beta').fill('4.3');
  const figures = await page.locator('figure').all();
  expect(figures).toHaveLength(6);
  for (const figure of figures) {
    const svg = String(await downloaded(page, /SVG/, figure));
    expect(svg).toContain('β = 4.30');
    expect(svg).not.toMatch(/var\(--|NaN|_\{/);
    const csv = String(await downloaded(page, /CSV/, figure));
    expect(csv.split('\n').length).toBeGreaterThan(14);
    expect(csv).not.toMatch(/NaN|_\{/);
  }
});

test('a chart fills the window with the sliders still at hand', async ({ page }) => {
  await open(page);
  await press(page, /^Full screen: Histogram/);
  await expect
    .poll(async () => (await page.locator('#chart-histogram').boundingBox()).width)
    .toBeGreaterThan(1000);
  await page.locator('#beta').fill('3.1');
  await expectFactor(page, 'gammaRd', '1.141');
  await page.keyboard.press('Escape');
  await expect(page.locator('#chart-probability')).toBeVisible();
});

test('the report holds the inputs, the working, the charts and the version, and prints on A4', async ({
  page,
}) => {
  await open(page);
  await goTo(page, 'Data');
  await page.getByLabel('Use row 2', { exact: true }).uncheck();
  const factor = await page.locator('#gammaRd').textContent();
  await press(page, 'Report');
  const note = page.getByRole('article');
  for (const part of [factor, '2L20-30', 'Gino 2021, Eq. 6', 'Gino 2024, Eq. 7', /GammaRd \d+\.\d+\.\d+/])
    await expect(note).toContainText(part);
  await expect(note.locator('figure .marks')).toHaveCount(7);
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  expect(pdf).toMatch(/MediaBox \[0 0 59[45]\.\d+ 84[12]\.\d+\]/);
  await press(page, '← Back');
  await expectFactor(page, 'gammaRd', factor);
});

test('users’ text stays text in the page, an SVG, the report and the spreadsheets', async ({ page }) => {
  const model = 'FE <b>a</b>&';
  await open(page);
  await upload(
    page,
    'names.csv',
    `test,R_exp,${model}\n=1+1,100,95\n<i>T_{2}</i>,120,131\n@A1,150,141\n+T4,90,99`,
  );
  await expect(page.getByRole('rowheader', { name: model })).toBeVisible();
  const svg = String(await downloaded(page, /SVG/, page.locator('#chart-histogram')));
  const parsed = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      foreign: picture.querySelectorAll('b, parsererror').length,
      text: picture.documentElement.textContent,
    };
  }, svg);
  expect(parsed.foreign).toBe(0);
  expect(parsed.text).toContain(model);
  await press(page, 'Report');
  await expect(page.getByRole('cell', { name: '<i>T_{2}</i>' }).first()).toBeVisible();
  const csv = String(await downloaded(page, 'Results as CSV'));
  expect(csv).toContain("'=1+1");
  expect(csv).not.toMatch(/(^|,)"?[=@+]/m);
  const workbook = Object.values(unzipSync(await downloaded(page, 'Results as .xlsx')))
    .map((part) => strFromU8(part))
    .join('');
  expect(workbook).toContain('=1+1');
  expect(workbook).not.toMatch(/<f[ >]/);
});
