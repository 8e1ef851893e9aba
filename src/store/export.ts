import { FORMATS, type FormatName } from '../formats';
import { LAYERS, type Layer, type Sentence } from '../model/sentence';
import type { Database } from './database';
import { getRecords, placesIn } from './sentences';

export interface ExportOptions {
  documentIds: string[];
  format: FormatName;
  /** Only the sentences in which every layer that the format shows is confirmed. */
  confirmedOnly: boolean;
}

const LAYERS_SHOWN: Record<FormatName, readonly Layer[]> = {
  conllu: LAYERS,
  conllx: LAYERS,
  tagged: ['words', 'tags'],
  segmented: ['words'],
  text: ['words'],
};

const BATCH = 200;

/** `propose` annotates a sentence of plain text that nobody has opened yet. */
export async function exportDocuments(
  db: Database,
  { documentIds, format, confirmedOnly }: ExportOptions,
  propose: (sentence: Sentence) => Sentence,
): Promise<{ file: Blob; sentences: number }> {
  const parts: Blob[] = [];
  let count = 0;
  const isWanted = ({ status }: Sentence): boolean =>
    !confirmedOnly || LAYERS_SHOWN[format].every((layer) => status[layer] === 'confirmed');
  for (const documentId of documentIds) {
    const ids = (await placesIn(db, documentId)).map(({ id }) => id);
    for (let from = 0; from < ids.length; from += BATCH) {
      const texts = (await getRecords(db, ids.slice(from, from + BATCH)))
        .map(({ sentence }) => sentence)
        .filter(isWanted)
        .map((sentence) =>
          sentence.tokens.length || format === 'text' ? sentence : propose(sentence),
        )
        .map(FORMATS[format].write);
      count += texts.length;
      parts.push(new Blob([texts.join('')]));
    }
  }
  return { file: new Blob(parts, { type: 'text/plain;charset=utf-8' }), sentences: count };
}
