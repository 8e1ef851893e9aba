import { readFileSync } from 'node:fs';
import { expect, test, textFile } from './workbench';

test('a tagset in Big5 with HKSCS is imported, saved and exported', async ({ app, page }) => {
  await app.paste('我喜欢松树。');
  await app.button('Corpus settings').click();
  const group = page.getByRole('group', { name: 'Tagset file' });
  const input = group.locator('input');
  await input.setInputFiles(textFile('tags.csv', 'kind,label\npos,NN\n'));
  await expect(page.getByRole('alert')).toContainText('tags.csv, line 2: The kind is “pos”');

  // 名詞, 動詞 and 嘅
  const big5 = 'XPOS;Note\r\n\xa6\x57\xb5\xfc;\r\n\xb0\xca\xb5\xfc;\r\n\x9d\xef;\r\n';
  await input.setInputFiles({ ...textFile('TAGS.CSV', ''), buffer: Buffer.from(big5, 'latin1') });
  await expect(page.getByLabel('XPOS tags')).toHaveValue('名詞 動詞 嘅');
  await expect(page.getByLabel('UPOS tags')).toHaveValue(/NOUN/);
  await app.button('Save').click();
  await expect(group).toBeHidden();

  await app.button('Corpus settings').click();
  const download = page.waitForEvent('download');
  await group.getByRole('button', { name: 'Export' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(
    /^\uFEFFkind,label\n.*\nxpos,名詞\nxpos,動詞\nxpos,嘅\n.*\nroot,root\n$/s,
  );
});
