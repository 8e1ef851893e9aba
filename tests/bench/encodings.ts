/** Detecting the encoding of pieces of real text, in both scripts, without a byte-order mark. */
import { decodeText } from '../../src/formats/decode';
import { attempt } from '../../src/model/errors';
import { textOf } from '../../src/model/surface';
import { encoded } from '../unit/specimens';
import { read, row } from './common';

const PIECES = 100;
const texts = ['gsd/dev.conllu', 'ud/zh_pud-ud-test.conllu', 'cantonese/dev.conllu'].map((name) =>
  Array.from(read(name).map(textOf).join('\n')),
);

/** Nothing where the encoding lacks a character. */
function bytesOf(text, encoding) {
  try {
    return encoded(text, encoding);
  } catch {
    return undefined;
  }
}

row('characters', 'pieces', 'right, %', 'refused, %', 'wrong, %');
for (const length of [2, 5, 10, 30, 1000]) {
  const counts = { right: 0, refused: 0, wrong: 0 };
  for (const text of texts) {
    for (let piece = 0; piece < PIECES; piece++) {
      const start = Math.floor((piece * (text.length - length)) / PIECES);
      const wanted = text.slice(start, start + length).join('');
      for (const encoding of ['gb18030', 'big5', 'utf-16le', 'utf-16be']) {
        const bytes = bytesOf(wanted, encoding);
        const result = bytes && attempt(() => decodeText(bytes));
        if (result) counts[!result.ok ? 'refused' : result.value === wanted ? 'right' : 'wrong']++;
      }
    }
  }
  const total = counts.right + counts.refused + counts.wrong;
  row(`${length}`, `${total}`, ...Object.values(counts).map((count) => (100 * count) / total));
}
