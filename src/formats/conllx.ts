/** CoNLL-X. Its last two columns, the projective head and relation, are kept in MISC. */
import { getEntry } from '../model/fields';
import type { Sentence } from '../model/sentence';
import { cellsOf, readBlock, rowsOf, writeRows } from './conllu';
import { blocksOf } from './lines';
import { inferSpacing } from './words';

export function readConllx(text: string): Sentence[] {
  return Array.from(blocksOf(text), (block) => {
    const sentence = readBlock(block, (line) => {
      const cells = cellsOf(line, 8);
      const misc = [`PHead=${cells[8] ?? '_'}`, `PDeprel=${cells[9] ?? '_'}`]
        .filter((entry) => !entry.endsWith('=_'))
        .join('|');
      return [...cells.slice(0, 8), '_', misc || '_', ...cells.slice(10)];
    });
    inferSpacing(sentence.tokens);
    return sentence;
  });
}

export function writeConllx(sentence: Sentence): string {
  const rows = rowsOf(sentence)
    .filter(({ token, multiword }) => !token.empty && !multiword)
    .map(({ token, cells }) => [
      ...cells.slice(0, 8).map((cell) => cell.replace(/\s/g, '_')),
      getEntry(token.misc, 'PHead') ?? '_',
      getEntry(token.misc, 'PDeprel') ?? '_',
    ]);
  return writeRows([], rows);
}
