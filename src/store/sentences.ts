/** Reading and changing stored sentences. */
import { generateNKeysBetween } from 'fractional-indexing';
import { nanoid } from 'nanoid';
import type { SentenceRecord } from '../model/corpus';
import type { Result } from '../model/errors';
import type { Sentence } from '../model/sentence';
import { overallStatus } from '../model/status';
import { rebase, touchedIds, type Step } from '../model/step';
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
    ...(at ? { id: newId(), order: orders[at - 1] } : {}),
    revision: newId(),
    sentence,
  }));
  return { removed, added };
}

export function countConfirmed(records: readonly { sentence: Sentence }[]): number {
  return records.filter(({ sentence }) => overallStatus(sentence) === 'confirmed').length;
}

/** Stores a step wholly or not at all. It is refused if a person changed its sentences meanwhile. */
export function storeStep(db: Database, step: Step): Promise<Result<Step>> {
  return db.transaction('rw', db.sentences, db.documents, async () => {
    const checked = rebase(step, await getRecords(db, touchedIds(step)));
    if (!checked.ok) return checked;
    const { removed, added } = checked.value;
    const document = await db.documents.get((added[0] ?? removed[0]).documentId);
    if (!document) return { ok: false, reason: 'This document has been deleted.' };
    const gone = removed.filter(({ id }) => !added.some((record) => record.id === id));
    await db.sentences.bulkDelete(gone.map(({ id, annotator }) => [id, annotator]));
    await db.sentences.bulkPut(added.map(toRow));
    const sentences = document.sentences + added.length - removed.length;
    const confirmed = document.confirmed + countConfirmed(added) - countConfirmed(removed);
    if (sentences !== document.sentences || confirmed !== document.confirmed) {
      await db.documents.put({ ...document, sentences, confirmed });
    }
    return checked;
  });
}
