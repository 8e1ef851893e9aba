import { strToU8, zipSync } from 'fflate';
import { PRECEDING } from '../model/discourse/passage';
import { withTreeFor } from '../engines/brackets/convert';
import { phraseGrammarOf } from '../engines/brackets/phrase-grammar';
import type { Surroundings } from '../engines/engine';
import { FORMATS, LAYERS_SHOWN, writeSentence, type Format, type FormatName } from '../formats';
import type { IobOptions } from '../formats/iob';
import { standoffFiles } from '../formats/pdtb';
import { NO_DISCOURSE } from '../model/discourse/relation';
import { isTreeLayer, type Layer, type Sentence } from '../model/sentence';
import { layersToRefresh } from '../model/status';
import type { Database } from './database';
import { recordsIn } from './sentences';

export interface ExportOptions {
  documentIds: string[];
  format: FormatName;
  /**
   * Only the sentences in which every layer that the format shows is confirmed. Where relations
   * reach across sentences, the others stay as bare text, marked as unchecked.
   */
  confirmedOnly: boolean;
  /** Also propose the layers that an imported sentence came without. */
  fillEmpty?: boolean;
  iob?: IobOptions;
}

type Propose = (sentence: Sentence, layers: Layer[], surroundings: Surroundings) => Sentence;

const BATCH = 200;

/** The sentences of a document as they go out, each with whether it was asked for. */
async function* outgoing(
  db: Database,
  documentId: string,
  { format, confirmedOnly, fillEmpty }: ExportOptions,
  propose: Propose,
): AsyncGenerator<[Sentence, boolean]> {
  const shown = LAYERS_SHOWN[format];
  let preceding: Sentence[] = [];
  for await (const { sentence } of recordsIn(db, documentId)) {
    if (confirmedOnly && shown.some((layer) => sentence.status[layer] !== 'confirmed')) {
      const status: Sentence['status'] = { ...sentence.status, discourse: 'empty' };
      yield [{ ...sentence, status, discourse: NO_DISCOURSE }, false];
      continue;
    }
    const isOpen = (layer: Layer): boolean => {
      if (shown.includes('discourse') && layer !== 'words') return layer === 'discourse';
      if (sentence.status[layer] === 'suggested') return true;
      if (shown.includes('brackets') && isTreeLayer(layer)) return !sentence.brackets;
      return !isTreeLayer(layer)
        ? shown.includes(layer)
        : fillEmpty || !!sentence.fromText || !sentence.tokens.length;
    };
    const layers = format === 'text' ? [] : layersToRefresh(sentence).filter(isOpen);
    const refreshed = layers.length ? propose(sentence, layers, { preceding }) : sentence;
    preceding = [...preceding.slice(1 - PRECEDING), refreshed];
    yield [refreshed, true];
  }
}

/** `propose` brings suggestions up to date, so that they go out as they would now be shown. */
export async function exportDocuments(
  db: Database,
  options: ExportOptions,
  propose: Propose,
  grammar = phraseGrammarOf({}),
): Promise<{ file: Blob; sentences: number }> {
  const { format, iob } = options;
  const { header, writeDocument }: Format = FORMATS[format];
  const parts: BlobPart[] = [];
  const texts: string[] = [];
  const documents: { name: string; sentences: Sentence[] }[] = [];
  let count = 0;
  for (const documentId of options.documentIds) {
    const sentences: Sentence[] = [];
    for await (const [sentence, isWanted] of outgoing(db, documentId, options, propose)) {
      count += Number(isWanted);
      if (writeDocument) sentences.push(sentence);
      else if (
        isWanted &&
        texts.push(writeSentence(withTreeFor(format, sentence, grammar), format, iob)) === BATCH
      )
        parts.push(new Blob(texts.splice(0)));
    }
    if (writeDocument)
      documents.push({ name: (await db.documents.get(documentId))?.name ?? '', sentences });
  }
  if (format === 'pdtb') {
    const files = standoffFiles(documents).map(([path, text]) => [path, strToU8(text)]);
    const zipped = zipSync(Object.fromEntries(files)) as Uint8Array<ArrayBuffer>;
    return { file: new Blob([zipped], { type: 'application/zip' }), sentences: count };
  }
  // Without a byte-order mark, Excel reads CSV in a legacy encoding.
  if (header) texts.push(`\uFEFF${header}`);
  const all =
    format === 'sifas'
      ? [{ name: '', sentences: documents.flatMap(({ sentences }) => sentences) }]
      : documents;
  for (const { name, sentences } of all) texts.push(writeDocument!(sentences, name));
  return {
    file: new Blob([...parts, ...texts], { type: 'text/plain;charset=utf-8' }),
    sentences: count,
  };
}
