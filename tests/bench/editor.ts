/** Latencies in Chromium, on the production build, with the training file loaded. */
import { textOf } from '../../src/model/surface';
import { dataFile } from '../data';
import { textFile } from '../e2e/workbench';
import { inNewProfile, serve, URL } from './browser';
import { quantile, read, row, wordCount } from './common';
import { annotate } from './latency';

const dev = read('gsd/dev.conllu');

const server = await serve();
try {
  row('milliseconds', 'median', '95th percentile');
  const starts = [];
  for (let count = 0; count < 10; count++) {
    starts.push(
      await inNewProfile(async (app) => {
        await app.page.goto(URL, { waitUntil: 'commit' });
        await app.page.getByRole('button', { name: '外公的盆景' }).click();
        await app.page.waitForFunction(() => !!document.querySelector('[data-arc]'));
        return app.page.evaluate('performance.now()');
      }),
    );
  }
  row('cold start to the first tree of a sample', quantile(starts, 0.5), quantile(starts, 0.95));

  await inNewProfile(async (app) => {
    const { page } = app;
    await page.goto(URL);
    await app.import(dataFile('gsd/train.conllu'));
    await app.button('Add text or files').click();
    await app.import(textFile('dev.txt', dev.map(textOf).join('\n')));
    await page.locator('[data-arc]').first().waitFor();
    await annotate(app, 'while the import is being learned');
    await page.getByText('Learned from').waitFor({ timeout: 600_000 });
    await annotate(app, 'after that');

    const start = performance.now();
    await page.reload();
    await page.locator('[data-arc]').first().waitFor();
    row('reload to the first tree', performance.now() - start, '');
  });

  await inNewProfile(async (app) => {
    await app.page.goto(URL);
    await app.import(textFile('raw.txt', `${dev.map(textOf).join('\n')}\n`.repeat(10)));
    await app.page.locator('[data-arc]').first().waitFor();
    const start = performance.now();
    await app.export();
    row(
      'raw text to trees in the worker, with reading and export, words a second',
      (10_000 * wordCount(dev)) / (performance.now() - start),
      '',
    );
  });
} finally {
  server.kill();
}
