import { writeSentence, type FormatName } from '../formats';
import type { IobOptions } from '../formats/iob';
import { TREE_LAYERS, type Layer, type Sentence } from '../model/sentence';
import { layersToRefresh } from '../model/status';
import type { Database } from './database';
import { recordsIn } from './sentences';

export interface ExportOptions {
  documentIds: string[];
  format: FormatName;
  /** Only the sentences in which every layer that the format shows is confirmed. */
  confirmedOnly: boolean;
  /** Also propose the layers that an imported sentence came without. */
  fillEmpty?: boolean;
  iob?: IobOptions;
}

const LAYERS_SHOWN: Record<FormatName, readonly Layer[]> = {
  conllu: TREE_LAYERS,
  conllx: TREE_LAYERS,
  iob: ['entities'],
  tagged: ['words', 'tags'],
  segmented: ['words'],
  text: ['words'],
};

const BATCH = 200;

/** `propose` brings suggestions up to date, so that they go out as they would now be shown. */
export async function exportDocuments(
  db: Database,
  { documentIds, format, confirmedOnly, fillEmpty, iob }: ExportOptions,
  propose: (sentence: Sentence, layers: Layer[]) => Sentence,
): Promise<{ file: Blob; sentences: number }> {
  const parts: Blob[] = [];
  const texts: string[] = [];
  let count = 0;
  const isWanted = ({ status }: Sentence): boolean =>
    !confirmedOnly || LAYERS_SHOWN[format].every((layer) => status[layer] === 'confirmed');
  const refreshed = (sentence: Sentence): Sentence => {
    const isOpen = (layer: Layer): boolean =>
      sentence.status[layer] === 'suggested' ||
      (layer === 'entities'
        ? format === 'iob'
        : fillEmpty || !!sentence.fromText || !sentence.tokens.length);
    const layers = format === 'text' ? [] : layersToRefresh(sentence).filter(isOpen);
    return layers.length ? propose(sentence, layers) : sentence;
  };
  for (const documentId of documentIds) {
    for await (const { sentence } of recordsIn(db, documentId)) {
      if (!isWanted(sentence)) continue;
      texts.push(writeSentence(refreshed(sentence), format, iob));
      if (++count % BATCH === 0) parts.push(new Blob(texts.splice(0)));
    }
  }
  return {
    file: new Blob([...parts, ...texts], { type: 'text/plain;charset=utf-8' }),
    sentences: count,
  };
}
