import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';

export { expect };

export const pathOf = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
export const sample = (name) => pathOf(`tests/fixtures/samples/${name}`);
export const reference = (name) =>
  JSON.parse(readFileSync(pathOf(`tests/fixtures/reference/${name}.json`), 'utf8'));

const SUB_PATH = '/courses/concrete';

export const test = base.extend({
  /** The built site, served under a sub-path. Raising `release` makes it look like a new version. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use) => {
    const files = sirv(pathOf('dist'));
    const site = { url: '', release: 0, stop: () => server.close().closeAllConnections() };
    const server = createServer((request, response) => {
      if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
      request.url = request.url.slice(SUB_PATH.length);
      if (request.url !== '/sw.js') return files(request, response);
      response.writeHead(200, { 'Content-Type': 'text/javascript' });
      response.end(`${readFileSync(pathOf('dist/sw.js'))}\n// ${site.release}`);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    site.url = `http://127.0.0.1:${server.address().port}${SUB_PATH}/`;
    await use(site);
    site.stop();
  },
  baseURL: ({ site }, use) => use(site.url),
  /** Every test fails on a console error, an uncaught exception or a request to another origin. */
  context: async ({ context, site }, use) => {
    const faults = [];
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(site.url) && !/^(blob|data|file):/.test(url)) faults.push(`request to ${url}`);
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

export async function open(page, address = './') {
  await page.goto(address);
  await expect(page.locator('#gammaRd')).toBeVisible();
}

export const press = (scope, name) =>
  scope.getByRole('button', { name, exact: typeof name === 'string' }).click();

export async function goTo(page, tab, part) {
  await page.getByRole('tab', { name: tab }).click();
  if (part) await press(page.getByRole('group', { name: 'Pages of this tab' }), part);
}

export async function paste(page, text) {
  await page.locator('#paste').click();
  await page.getByRole('textbox', { name: 'Table' }).fill(text);
  await press(page, 'Load table');
}

export const upload = (page, name, text) =>
  page.locator('#file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** `files` holds [name, text] pairs. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

export async function downloaded(page, name, scope = page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(scope, name)]);
  return readFileSync(await download.path());
}

export async function chooseExample(page, name) {
  await page.locator('#library').click();
  await press(page.getByRole('dialog'), name);
}

export const expectFactor = (page, id, value) =>
  expect(page.locator(`#${id}`)).toHaveText(typeof value === 'number' ? value.toFixed(3) : value);

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(' | ')}`),
  ).toEqual([]);
}

/** The fitted lognormal, written out so that it owes nothing to the code under test. */
export function lognormalOf(values) {
  const logs = values.map(Math.log);
  const m = logs.reduce((sum, value) => sum + value) / logs.length;
  const s = Math.sqrt(logs.reduce((sum, value) => sum + (value - m) ** 2, 0) / (logs.length - 1));
  return { mean: Math.exp(m + (s * s) / 2), cov: Math.sqrt(Math.expm1(s * s)) };
}

/** Waits until the browser's store holds work that satisfies the test. */
export async function expectSaved(page, isIt) {
  const stored = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          indexedDB.open('gammard').onsuccess = ({ target }) => {
            const request = target.result.transaction('work').objectStore('work').getAll();
            request.onsuccess = () =>
              resolve(request.result.flatMap((entry) => entry.envelope?.project ?? []));
          };
        }),
    );
  await expect.poll(async () => (await stored()).some(isIt)).toBe(true);
}
