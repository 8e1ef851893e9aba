import axe from 'axe-core';
import { screens } from './screens';
import { expect, test } from './workbench';

async function findings(page, options) {
  const { violations } = await page.evaluate(
    (given) => window.axe.run({ ...given, resultTypes: ['violations'] }),
    options,
  );
  return violations
    .filter(({ impact }) => /serious|critical/.test(impact))
    .map(
      ({ id, nodes: [{ html, failureSummary }] }) =>
        `${id}: ${html.slice(0, 160)} ${failureSummary.slice(0, 260)}`,
    );
}

test('axe finds nothing serious on any screen, light or dark', async ({ app, page }) => {
  test.setTimeout(300_000);
  await app.sample('为什么要换土');
  await page.getByText('Learned from').waitFor();
  await page.evaluate(axe.source);
  const found = [];
  for await (const screen of screens(app)) {
    for (const [colorScheme, options] of [
      ['dark', { runOnly: ['color-contrast'] }],
      ['light', {}],
    ]) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      for (const finding of await findings(page, options))
        found.push(`${screen}, ${colorScheme}: ${finding}`);
    }
  }
  expect(found).toEqual([]);
});
