import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { encoded, SPECIMENS } from './specimens';

const COMMAND = join(import.meta.dirname, '../../dist/cli/penjing.js');
const folder = mkdtempSync(join(tmpdir(), 'penjing-'));
afterAll(() => rmSync(folder, { recursive: true }));

const penjing = (...args) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', cwd: folder });
function file(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

it('converts a folder in natural order, whatever the encodings', () => {
  file('all/10.TXT', encoded('我們 回家 了\n', 'big5'));
  file('all/2.txt', encoded('我 喜欢 松树\n', 'gb18030'));
  file('all/more/1.txt', encoded('下雨 了\n', 'utf-16le'));
  file('all/Thumbs.db', Buffer.alloc(9));
  expect(penjing('convert', 'all', '--to', 'segmented').stdout).toBe(
    '我 喜欢 松树\n我們 回家 了\n下雨 了\n',
  );
});

it('leaves out unreadable sentences only when asked, and not all of them', () => {
  const args = ['convert', file('a.txt', '我/PN 来/VV\n他/PN 走\n树/NN\n'), '--to', 'text'];
  expect(penjing(...args)).toMatchObject({ status: 1, stdout: '' });
  expect(penjing(...args, '--skip-unreadable')).toMatchObject({
    status: 0,
    stdout: '我来\n树\n',
    stderr: expect.stringMatching(/^penjing: a.txt, line 2: .*Left out.\n$/),
  });
  expect(penjing(...args, '--skip-unreadable', '--from', 'conllu').status).toBe(1);
});

it.each([
  [encoded(SPECIMENS.conllu, 'gb18030'), /must be UTF-8/],
  [SPECIMENS.conllu.replaceAll('\t', ' '), /number-of-columns/],
  [SPECIMENS.conllu.replaceAll('\n', '\r\n'), /newline/],
  [`\uFEFF${SPECIMENS.conllu}`, /byte-order-mark/],
])('converts what it does not let pass as valid %#', (content, message) => {
  const name = file('b.conllu', content);
  expect(penjing('convert', name).stdout).toBe(SPECIMENS.conllu);
  expect(penjing('validate', name, '--level', '1')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});
