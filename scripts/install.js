// Installs what a fresh clone lacks: the packages and, with --browser, a Chromium for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findBrowser, onPath } from './browser.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/**
 * Its output goes to standard error, since `npm pack` prints the tarball's name on standard output.
 * @param {string} command
 * @returns {boolean}
 */
function run(command) {
  // During `npm install -g` or `npm pack --dry-run` these would reach the inner npm too.
  const inherited = /^npm_config_(global|prefix|location|dry_run|omit|pack_destination)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  return spawnSync(command, { shell: true, stdio: ['inherit', 2, 2], env }).status === 0;
}

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @returns {boolean} */
function packagesAreCurrent() {
  const { devDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  return Object.keys(devDependencies).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[folder]?.version;
  });
}

/** @returns {boolean} */
function installBrowser() {
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (isDebian && (process.getuid?.() === 0 || onPath(['sudo']))) {
    const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
    if (run(`${apt} update; ${apt} install -y chromium`)) return true;
  }
  return run('npx playwright install chromium');
}

/** @param {string} message */
function stop(message) {
  console.error(message);
  process.exit(1);
}

if (!packagesAreCurrent() && !run('npm ci --include=dev --ignore-scripts --no-audit --no-fund'))
  stop('The packages could not be installed. Check the connection to the npm registry, and try again.');

if (process.argv.includes('--browser') && !findBrowser() && !installBrowser())
  stop('No browser could be installed. Install Chromium or Chrome, and put it on PATH or in CHROME_PATH.');
