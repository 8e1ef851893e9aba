/** CoNLL-X. Its last two columns, the projective head and relation, are kept in MISC. CoNLL-2009 is read too. */
import { getEntry } from '../model/fields';
import type { Sentence } from '../model/sentence';
import { Collector, type Reading } from './collector';
import { sentenceBlocks, tidyBlock } from './columns';
import { cellsOf, readBlock, rowsOf, writeRows } from './conllu';
import type { Line } from './lines';
import { inferSpacing } from './words';

export const is2009 = (cells: readonly string[]): boolean =>
  cells.length >= 14 && /^\d+$/.test(cells[0]) && !/^\d+$/.test(cells[6]) && /^\d+$/.test(cells[8]);

/** Of its pairs of columns the first, which is the gold one, is taken. Predicates and their arguments go into MISC. */
function from2009(cells: string[]): string[] {
  const [id, form, lemma, , tag, , feats, , head, , deprel, , , predicate, ...roles] = cells;
  const misc = [
    predicate !== '_' && `Pred=${predicate}`,
    roles.some((role) => role !== '_') && `Roles=${roles.join()}`,
  ];
  return [
    id,
    form,
    lemma,
    '_',
    tag,
    feats,
    head,
    deprel,
    '_',
    misc.filter(Boolean).join('|') || '_',
  ];
}

function asConllu(line: Line): string[] {
  const cells = cellsOf(line, 8);
  if (is2009(cells)) return from2009(cells);
  const misc = [`PHead=${cells[8] ?? '_'}`, `PDeprel=${cells[9] ?? '_'}`]
    .filter((entry) => !entry.endsWith('=_'))
    .join('|');
  return [...cells.slice(0, 8), '_', misc || '_', ...cells.slice(10)];
}

export function readConllx(text: string, { unread }: Reading = {}): Sentence[] {
  const collector = new Collector(unread);
  for (const block of sentenceBlocks(text))
    collector.take(block[0].number, () => {
      const last = block.at(-1)!.text.slice(0, 2000).trim().split(/\s+/);
      const sentence = readBlock(
        tidyBlock(block, is2009(last) ? [last.length] : [10, 8]),
        asConllu,
      );
      inferSpacing(sentence.tokens);
      return sentence;
    });
  return collector.sentences;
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
