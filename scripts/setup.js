/**
 * Installs and builds what is missing or out of date, so that every npm script works on a fresh
 * clone. `--build` adds the build, and `--browser` a Chromium for the tests.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from './chromium.js';

process.chdir(join(import.meta.dirname, '..'));

/** @param {string} command */
function succeeds(command) {
  console.error(`> ${command}`);
  return spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status === 0;
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @type {(path: string) => number} The time of the latest change under a path. */
function changed(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats.mtimeMs, ...inside.map((name) => changed(join(path, name))));
}

for (const folder of ['.', 'glossary']) {
  if (
    changed(`${folder}/node_modules/.package-lock.json`) >= changed(`${folder}/package-lock.json`)
  )
    continue;
  // As part of another project's install, this script inherits settings that outrank `.npmrc`.
  const flags = '--include=dev --ignore-scripts --global=false --dry-run=false';
  if (!succeeds(`npm ci --prefix ${folder} ${flags}`)) fail('The packages could not be installed.');
}

const SOURCES = [
  'src',
  'workers',
  'public',
  'corpora-samples',
  'locales',
  'scripts',
  'index.html',
  'package-lock.json',
  'package.json',
  'vite.config.ts',
  'vite.cli.config.ts',
];
if (process.argv.includes('--build')) {
  const built = Math.min(changed('dist/cli/penjing.js'), changed('dist/app/offline.js'));
  if (SOURCES.some((path) => changed(path) > built) && !succeeds('npm run build'))
    fail('The build failed.');
}

if (process.argv.includes('--browser') && !(await findChromium())) {
  const asRoot = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  if (asRoot)
    succeeds(
      'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-noto-cjk',
    );
  if (!(await findChromium())) succeeds('npx playwright install chromium');
  if (!(await findChromium()))
    fail('Install Chromium or Chrome, or set CHROMIUM to the path of one.');
}
