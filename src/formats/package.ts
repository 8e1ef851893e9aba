/** A work package: one annotator's share of a corpus, as JSON in gzip. */
import { gzipSync, strFromU8, strToU8 } from 'fflate';
import type { Corpus, Document, SentenceRecord } from '../model/corpus';
import { refuse } from '../model/errors';
import { LAYERS, ROOT } from '../model/sentence';
import { gunzip } from './archive';

export const PACKAGE_VERSION = 1;
export const PACKAGE_EXTENSION = 'penjing-package';

/** Its ids are those of the corpus that it came from. */
export interface WorkPackage {
  id: string;
  annotator: string;
  corpus: Omit<Corpus, 'package'>;
  /** The corpus's own marker table and rule texts. */
  grammar?: object;
  documents: Pick<Document, 'id' | 'name' | 'position'>[];
  records: SentenceRecord[];
}

export const isPackageName = (name: string): boolean =>
  name.toLowerCase().includes(`.${PACKAGE_EXTENSION}`);

export function writePackage(content: WorkPackage): Uint8Array<ArrayBuffer> {
  return gzipSync(
    strToU8(JSON.stringify({ format: PACKAGE_EXTENSION, version: PACKAGE_VERSION, ...content })),
    { mtime: 0 },
  ) as Uint8Array<ArrayBuffer>;
}

function isSound({ id, annotator, corpus, documents, records }: WorkPackage): boolean {
  const areTexts = (...values: unknown[]): boolean =>
    values.every((value) => typeof value === 'string');
  const isRecord = ({
    id,
    documentId,
    order,
    revision,
    sentence: { tokens, comments, multiwords, status },
  }: SentenceRecord): boolean =>
    areTexts(id, order, revision, ...comments, ...LAYERS.map((layer) => status[layer])) &&
    documents.some((document) => document.id === documentId) &&
    Array.isArray(multiwords) &&
    tokens.every(
      ({ form, head, pins, deps }) =>
        areTexts(form, ...pins) &&
        [head ?? ROOT, ...deps.map((arc) => arc.head)].every(
          (one) => one === ROOT || tokens.some((token) => token.id === one),
        ),
    );
  return (
    areTexts(id, annotator, corpus.id, corpus.name, corpus.tagset.root) &&
    !!annotator &&
    !!corpus.settings.engines &&
    records.every(isRecord)
  );
}

export function readPackage(bytes: Uint8Array): WorkPackage {
  let file: (WorkPackage & { format: string; version: number }) | undefined;
  let isWhole = false;
  const json = gunzip(bytes);
  try {
    file = JSON.parse(json ? strFromU8(json) : '');
    isWhole = file!.format === PACKAGE_EXTENSION && isSound(file!);
  } catch {
    // Refused just below.
  }
  if (
    file?.format === PACKAGE_EXTENSION &&
    Number.isFinite(file.version) &&
    file.version > PACKAGE_VERSION
  )
    refuse(
      `This package has version ${file.version}, from a newer Penjing. Update Penjing to open it.`,
    );
  return isWhole ? file! : refuse('This is not a work package, or it is damaged.');
}
