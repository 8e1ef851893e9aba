/** Searching 100,000 sentences in Chromium: the training file over and over. */
import { inNewProfile, largeFile, serve, URL } from './browser';
import { quantile, row } from './common';

const SENTENCES = 100_000;
const QUERIES = {
  grew: [
    'pattern { V [upos=VERB]; V -[obj]-> O }',
    'pattern { V -[obl:patient]-> N; N [upos=PRON] }',
    'pattern { X -> Y }',
  ],
  regex: ['因为.+所以'],
};

const { path, remove } = largeFile(SENTENCES);

/** The milliseconds from the click to the frame with the first results, and to that with the count. */
async function time({ page }) {
  return page.evaluate(`new Promise((done, fail) => {
    const [start, times] = [performance.now(), []];
    setTimeout(() => fail(new Error("No count came.")), 60000);
    [...document.querySelectorAll('button')].find((one) => one.textContent.trim() === 'Search').click();
    requestAnimationFrame(function look() {
      if (document.querySelector('[data-testid=line]')) times[0] ??= performance.now() - start;
      const [, count] = /([\\d,]+)\\s+match\\w* in [\\d,]+ sentences?(?!s| so far)/.exec(document.querySelector('main').textContent) ?? [];
      if (count) done([times[0], performance.now() - start, count]);
      else requestAnimationFrame(look);
    });
  })`);
}

const server = await serve();
try {
  await inNewProfile(async (app) => {
    const { page } = app;
    page.setDefaultTimeout(600_000);
    await page.goto(URL);
    await app.choose(path);
    await app.button('Import').click();
    await page.getByTestId('place').waitFor();
    await page.getByText('Saved', { exact: true }).waitFor();
    await app.button('Review').click();
    await page.getByRole('menuitem', { name: 'Search' }).click();
    row(
      'query, while the import is being learned',
      'matches',
      'first results, ms',
      'slowest',
      'count, ms',
      'slowest',
    );
    for (const [language, queries] of Object.entries(QUERIES)) {
      await page.getByLabel('Language').selectOption(language);
      for (const query of queries) {
        await page.getByLabel('Query').fill(query);
        const runs = [];
        while (runs.length < 5) runs.push(await time(app));
        row(
          query,
          runs[0][2],
          ...[0, 1].flatMap((at) => {
            const values = runs.map((run) => run[at]);
            return [quantile(values, 0.5), Math.max(...values)];
          }),
        );
      }
    }
  });
} finally {
  server.kill();
  remove();
}
