/** Reading and changing stored sentences. */
import { generateNKeysBetween } from 'fractional-indexing';
import { nanoid } from 'nanoid';
import { lessonFor } from '../engines/lesson';
import type { Document, SentenceRecord } from '../model/corpus';
import type { Result } from '../model/errors';
import type { Layer, Sentence } from '../model/sentence';
import { overallStatus } from '../model/status';
import { rebase, touchedIds, type Step } from '../model/step';
import { emptyBlocks } from './blocks';
import { startingWith, toRow, type Database } from './database';

export const newId = (): string => nanoid(12);

/** A sentence's place in its document. */
export type Place = Pick<SentenceRecord, 'id' | 'order'>;

export async function placesIn(db: Database, documentId: string): Promise<Place[]> {
  const keys = await db.sentences
    .where('[documentId+order+id]')
    .between(...startingWith(documentId))
    .keys();
  return (keys as unknown as string[][]).map(([, order, id]) => ({ id, order }));
}

export async function getRecords(db: Database, ids: readonly string[]): Promise<SentenceRecord[]> {
  const rows = await db.sentences.bulkGet(ids.map((id) => [id, '']));
  return rows.filter((row) => row !== undefined);
}

const BATCH = 50;

export async function* inBatches(
  db: Database,
  ids: readonly string[],
): AsyncGenerator<SentenceRecord> {
  for (let from = 0; from < ids.length; from += BATCH)
    yield* await getRecords(db, ids.slice(from, from + BATCH));
}

/** The sentences of a document in order, read a few at a time. */
export async function* recordsIn(db: Database, documentId: string): AsyncGenerator<SentenceRecord> {
  yield* inBatches(
    db,
    (await placesIn(db, documentId)).map(({ id }) => id),
  );
}

/** The ids of a corpus's sentences in order, parted by whether a layer is confirmed in them. */
export async function idsByStatus(
  db: Database,
  corpusId: string,
  layer: Layer,
): Promise<Record<'confirmed' | 'open', string[]>> {
  const lessons = await lessonsIn(db, corpusId);
  const ids = { confirmed: [] as string[], open: [] as string[] };
  for (const document of await db.documents.where({ corpusId }).sortBy('position')) {
    for (const { id } of await placesIn(db, document.id))
      ids[lessonFor(lessons.get(id), { layer }) ? 'confirmed' : 'open'].push(id);
  }
  return ids;
}

export async function* unconfirmedIn(
  db: Database,
  corpusId: string,
  layer: Layer,
): AsyncGenerator<SentenceRecord> {
  yield* inBatches(db, (await idsByStatus(db, corpusId, layer)).open);
}

/** The unconfirmed sentences that have been proposed, from the most doubtful on. */
export async function mostDoubtful(
  db: Database,
  corpusId: string,
  count: number,
): Promise<{ total: number; records: SentenceRecord[] }> {
  const queue = db.sentences.where('[corpusId+queue]').between(...startingWith(corpusId));
  return { total: await queue.count(), records: await queue.reverse().limit(count).toArray() };
}

/** The fingerprint of each sentence that has something to teach, by id. */
export async function lessonsIn(db: Database, corpusId: string): Promise<Map<string, string>> {
  const keys = await db.sentences
    .where('[corpusId+id+lesson]')
    .between(...startingWith(corpusId))
    .keys();
  return new Map((keys as unknown as string[][]).map(([, id, lesson]) => [id, lesson]));
}

/** The step that puts `sentences` in the place of `removed`. `nextOrder` is the following one's. */
export function replacement(
  removed: SentenceRecord[],
  sentences: Sentence[],
  nextOrder?: string,
): Step {
  const [first] = removed;
  const orders = generateNKeysBetween(first.order, nextOrder, Math.max(0, sentences.length - 1));
  const added = sentences.map((sentence, at) => ({
    ...first,
    ...(at ? { id: newId(), order: orders[at - 1], corrections: {} } : {}),
    revision: newId(),
    sentence,
  }));
  return { removed, added };
}

/** A sentence counts once it has a confirmed tree of any kind or, lacking dependencies, confirmed discourse. */
export function countConfirmed(records: readonly { sentence: Sentence }[]): number {
  return records.filter(({ sentence, sentence: { status } }) =>
    [
      overallStatus(sentence),
      status.brackets,
      status.hpsg,
      status.dependencies === 'empty' && status.discourse,
    ].includes('confirmed'),
  ).length;
}

/** Stores a step wholly or not at all. It is refused if a person changed its sentences meanwhile. */
export function storeStep(db: Database, step: Step): Promise<Result<Step>> {
  return db.transaction('rw', db.sentences, db.documents, db.blocks, async () => {
    const checked = rebase(step, await getRecords(db, touchedIds(step)));
    if (!checked.ok) return checked;
    const { removed, added } = checked.value;
    const documents = await db.documents.bulkGet([
      ...new Set([...removed, ...added].map((record) => record.documentId)),
    ]);
    if (documents.includes(undefined))
      return { ok: false, reason: 'This document has been deleted.' };
    const kept = new Set(added.map(({ id }) => id));
    await db.sentences.bulkDelete(
      removed.filter(({ id }) => !kept.has(id)).map(({ id, annotator }) => [id, annotator]),
    );
    await db.sentences.bulkPut(added.map(toRow));
    await emptyBlocks(db, [...removed, ...added]);
    for (const document of documents as Document[]) {
      const [come, gone] = [added, removed].map((records) =>
        records.filter(({ documentId }) => documentId === document.id),
      );
      const sentences = document.sentences + come.length - gone.length;
      const confirmed = document.confirmed + countConfirmed(come) - countConfirmed(gone);
      if (sentences !== document.sentences || confirmed !== document.confirmed)
        await db.documents.put({ ...document, sentences, confirmed });
    }
    return checked;
  });
}
