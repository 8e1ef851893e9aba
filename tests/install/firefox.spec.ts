/**
 * The main journey in Firefox: `$FIREFOX`, or one on the PATH. Puppeteer drives it over WebDriver
 * BiDi, since Playwright needs commands that the ESR lacks.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { ADDRESS, whileServing } from './serving';

const COMMAND = join(import.meta.dirname, '../../dist/cli/penjing.js');

const onPath = ['firefox-esr', 'firefox'].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
);
const executablePath = [process.env.FIREFOX, ...onPath].find((path) => path && existsSync(path));

test('Firefox: paste, correct, confirm, reload and export, and again offline', async () => {
  expect(executablePath, 'Install firefox-esr, or set FIREFOX to its path.').toBeDefined();
  const downloads = test.info().outputPath('downloads');
  mkdirSync(downloads, { recursive: true });
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await page.evaluateOnNewDocument(() =>
      addEventListener('securitypolicyviolation', (event) =>
        console.error(event.effectiveDirective, event.blockedURI),
      ),
    );

    const texts = (selector) =>
      expect.poll(() =>
        page.$$eval(selector, (all) => all.map((one) => one.textContent.trim()).join(' ')),
      );
    const form = (word) => `[data-word="${word}"] .form`;
    const arc = (word, head, deprel = '') =>
      page.waitForSelector(
        `[data-arc="${word}"][data-head="${head}"]${deprel && `[data-deprel="${deprel}"]`}`,
      );
    const click = (name) =>
      page
        .locator(
          `::-p-xpath((//button[@aria-label="${name}" or text()[normalize-space()="${name}"]])[last()])`,
        )
        .click();
    const centre = async (selector) => (await page.waitForSelector(selector)).clickablePoint();
    async function saved(button, extension) {
      await click(button);
      const content = () => {
        const name = readdirSync(downloads).find((one) => one.endsWith(extension));
        return name ? readFileSync(join(downloads, name), 'utf8') : '';
      };
      await expect.poll(content).not.toBe('');
      return content();
    }

    await whileServing([process.execPath, COMMAND], {}, async () => {
      await page.goto(ADDRESS);
      await page
        .locator('[aria-label="Text to annotate"]')
        .fill('我喜欢松树。她也喜欢松树和梅花。');
      await click('Annotate');
      await arc('我', '喜欢', 'nsubj');

      await page.locator(form('松树')).click();
      await page.keyboard.press('/');
      await texts('[data-word] .form').toBe('我 喜欢 松 树 。');
      const [from, to] = [await centre(form('松')), await centre(form('我'))];
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 5 });
      await page.mouse.up();
      await arc('松', '我');
      await page.keyboard.type('appos\n');
      await arc('松', '我', 'appos');
      await page.screenshot({ path: test.info().outputPath('editor.png') });
      await page.keyboard.press('Enter');
      await texts('[data-testid="place"]').toBe('2 / 2');
      await texts('[data-word] .form').toBe('她 也 喜欢 松 树 和 梅花 。');
      await texts('[data-testid="saved"]').toBe('Saved');

      await page.reload();
      await texts('[data-testid="place"]').toBe('2 / 2');
      await page.keyboard.press('[');
      await texts('[data-testid="status"]').toBe('Confirmed');
      await click('Export');
      expect(await saved('Download', '.conllu')).toMatch(/^3\t松\t.*\t1\tappos\t/m);
      await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    });

    await page.reload();
    await arc('松', '我', 'appos');
    await page.locator('button[aria-label*="figure" i]').click();
    expect(await saved('PNG', '.png')).toMatch(/^.PNG/);
    await page.keyboard.press('Escape');
    await page.goto(`${ADDRESS}#/`);
    await page.locator('[aria-label="Text to annotate"]').fill('他喜欢梅花。');
    await click('Annotate');
    await arc('他', '喜欢', 'nsubj');
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
