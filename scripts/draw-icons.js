/** Draws the PNG icons from `public/icon.svg`. They are committed, so that a build needs no browser. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from './chromium.js';

const PUBLIC = join(import.meta.dirname, '../public');
const ICONS = [
  { name: 'icon-192.png', size: 192, margin: 14, radius: 22 },
  { name: 'icon-512.png', size: 512, margin: 14, radius: 22 },
  // A mask may cut away all but a circle of 80% of the width.
  { name: 'icon-maskable.png', size: 512, margin: 20, radius: 0 },
];

const svg = readFileSync(join(PUBLIC, 'icon.svg'), 'utf8');
const browser = await chromium.launch({
  executablePath: await findChromium(),
  args: CHROMIUM_FLAGS,
});
for (const { name, size, margin, radius } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<div style="position: fixed; inset: 0; padding: ${margin}%; border-radius: ${radius}%; background: #fffefb">${svg}</div>`,
  );
  await page.screenshot({ path: join(PUBLIC, name), omitBackground: true });
}
await browser.close();
