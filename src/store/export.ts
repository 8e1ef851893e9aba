import { FORMATS, type FormatName } from '../formats';
import { LAYERS, type Layer, type Sentence } from '../model/sentence';
import { layersToRefresh } from '../model/status';
import type { Database } from './database';
import { getRecords, placesIn } from './sentences';

export interface ExportOptions {
  documentIds: string[];
  format: FormatName;
  /** Only the sentences in which every layer that the format shows is confirmed. */
  confirmedOnly: boolean;
  /** Also propose the layers that an imported sentence came without. */
  fillEmpty?: boolean;
}

const LAYERS_SHOWN: Record<FormatName, readonly Layer[]> = {
  conllu: LAYERS,
  conllx: LAYERS,
  tagged: ['words', 'tags'],
  segmented: ['words'],
  text: ['words'],
};

const BATCH = 200;

/** `propose` brings suggestions up to date, so that they go out as they would now be shown. */
export async function exportDocuments(
  db: Database,
  { documentIds, format, confirmedOnly, fillEmpty }: ExportOptions,
  propose: (sentence: Sentence, layers: Layer[]) => Sentence,
): Promise<{ file: Blob; sentences: number }> {
  const parts: Blob[] = [];
  let count = 0;
  const isWanted = ({ status }: Sentence): boolean =>
    !confirmedOnly || LAYERS_SHOWN[format].every((layer) => status[layer] === 'confirmed');
  const refreshed = (sentence: Sentence): Sentence => {
    const isOpen = (layer: Layer): boolean =>
      fillEmpty || !sentence.tokens.length || sentence.status[layer] === 'suggested';
    const layers = format === 'text' ? [] : layersToRefresh(sentence).filter(isOpen);
    return layers.length ? propose(sentence, layers) : sentence;
  };
  for (const documentId of documentIds) {
    const ids = (await placesIn(db, documentId)).map(({ id }) => id);
    for (let from = 0; from < ids.length; from += BATCH) {
      const texts = (await getRecords(db, ids.slice(from, from + BATCH)))
        .map(({ sentence }) => sentence)
        .filter(isWanted)
        .map(refreshed)
        .map(FORMATS[format].write);
      count += texts.length;
      parts.push(new Blob([texts.join('')]));
    }
  }
  return { file: new Blob(parts, { type: 'text/plain;charset=utf-8' }), sentences: count };
}
