/** Latencies in Chromium, on the production build, with the training file loaded. */
import { textOf } from '../../src/model/surface';
import { dataFile } from '../data';
import { textFile } from '../e2e/workbench';
import { inNewProfile, serve, URL } from './browser';
import { quantile, read, row, wordCount } from './common';

const dev = read('gsd/dev.conllu');

/** The milliseconds from a key to the paint after it or, with `measure`, after the page notes that event. */
async function latency({ page }, key, measure?) {
  await page.evaluate(`window.timing = new Promise((done, fail) => addEventListener('keydown', ({ timeStamp }) => {
    setTimeout(() => fail(new Error('${key} had no effect')), 10000);
    const painted = () => requestAnimationFrame(() => setTimeout(() => done(performance.now() - timeStamp)));
    if (${!measure}) return painted();
    new PerformanceObserver((list, observer) => {
      if (!list.getEntriesByName('penjing:${measure}').some(({ startTime }) => startTime >= timeStamp)) return;
      observer.disconnect();
      painted();
    }).observe({ type: 'measure' });
  }, { once: true, capture: true })), 0`);
  await page.keyboard.press(key);
  const milliseconds = await page.evaluate('window.timing');
  await page.waitForTimeout(120);
  return milliseconds;
}

async function annotate(app, title) {
  const times = {
    'key press to paint': [],
    'correction to new tree': [],
    'confirm to updated model': [],
  };
  const [keys, corrections, confirmations] = Object.values(times);
  for (let count = 0; count < 60; count++) {
    for (const key of ['ArrowRight', 'ArrowRight', 'Tab']) keys.push(await latency(app, key));
    corrections.push(await latency(app, '^', 'proposed'));
    keys.push(await latency(app, 'End'));
    confirmations.push(await latency(app, 'Enter', 'learned'));
  }
  for (const [name, values] of Object.entries(times))
    row(`${name}, ${title}`, quantile(values, 0.5), quantile(values, 0.95));
}

const server = await serve();
try {
  row('milliseconds', 'median', '95th percentile');
  const starts = [];
  for (let count = 0; count < 10; count++) {
    starts.push(
      await inNewProfile(async (app) => {
        await app.page.goto(URL, { waitUntil: 'commit' });
        await app.page.getByRole('button', { name: '外公的盆景' }).click();
        await app.page.waitForFunction(`document.querySelector('[data-arc]')`);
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
