/**
 * The index of a document: the order of its sentences, what each has to teach and how doubtful it is, a few
 * hundred to a shelf. It stands in for IndexedDB's own indexes, which take seconds to walk in a large corpus.
 * Whatever changes a sentence must change its shelf in the same transaction.
 */
import { lessonOf } from '../engines/lesson';
import type { SentenceRecord } from '../model/corpus';
import type { Step } from '../model/step';
import type { Database } from './database';

/** A confirmed sentence, or one that has not been proposed, has no doubt. */
export type Spine = [id: string, order: string, lesson: string, doubt: number | null];

export interface Shelf {
  documentId: string;
  /** It has the sentences from this order on, up to the next shelf's. The first has the empty string. */
  from: string;
  /** When a person last changed one of its sentences. It never takes the same value twice. */
  changed: number;
  spines: Spine[];
}

export const SHELF_SIZE = 400;

const byOrder = (a: Spine, b: Spine): number => (a[1] < b[1] ? -1 : 1);

export function spineOf({ id, order, sentence, doubt }: SentenceRecord): Spine {
  const isOpen = sentence.status.dependencies !== 'confirmed';
  return [id, order, lessonOf(sentence) ?? '', isOpen ? (doubt ?? null) : null];
}

/** Puts sentences, given in any order, on as many shelves as they need. */
export function shelve(
  documentId: string,
  given: readonly Spine[],
  from = '',
  changed = Date.now(),
): Shelf[] {
  const spines = given.toSorted(byOrder);
  return Array.from({ length: Math.ceil(spines.length / SHELF_SIZE) || 1 }, (_, at) => ({
    documentId,
    from: at ? spines[at * SHELF_SIZE][1] : from,
    changed,
    spines: spines.slice(at * SHELF_SIZE, (at + 1) * SHELF_SIZE),
  }));
}

const rangeIn = (
  db: Database,
  documentId: string,
): ReturnType<Database['shelves']['toCollection']> =>
  db.shelves.where('[documentId+from]').between([documentId], [documentId, []]);

export const shelvesIn = (db: Database, documentId: string): Promise<Shelf[]> =>
  rangeIn(db, documentId).toArray();

/** Where each shelf of a document begins. */
export async function startsIn(db: Database, documentId: string): Promise<string[]> {
  return (await rangeIn(db, documentId).primaryKeys()).map(([, from]) => from);
}

/** Where each shelf begins and when it was changed, without reading it. */
export async function stampsIn(
  db: Database,
  documentId: string,
): Promise<Pick<Shelf, 'from' | 'changed'>[]> {
  const keys = await db.shelves
    .where('[documentId+from+changed]')
    .between([documentId], [documentId, []])
    .keys();
  return (keys as unknown as [string, string, number][]).map(([, from, changed]) => ({
    from,
    changed,
  }));
}

export async function spinesIn(db: Database, documentId: string): Promise<Spine[]> {
  return (await shelvesIn(db, documentId)).flatMap(({ spines }) => spines);
}

/** Those of a corpus, in order. */
export async function allSpines(db: Database, corpusId: string): Promise<Spine[]> {
  const documents = await db.documents.where({ corpusId }).sortBy('position');
  return (await Promise.all(documents.map(({ id }) => spinesIn(db, id)))).flat();
}

/** Brings the shelves of one document into line with a step, and drops the blocks that it outdates. */
export async function reshelve(
  db: Database,
  documentId: string,
  { removed, added }: Step,
): Promise<void> {
  const starts = await startsIn(db, documentId);
  const startOf = ({ order }: SentenceRecord): string => starts.findLast((from) => from <= order)!;
  const [gone, come] = [removed, added].map((records) => {
    const groups = new Map<string, SentenceRecord[]>();
    for (const record of records) {
      const from = startOf(record);
      (groups.get(from) ?? groups.set(from, []).get(from)!).push(record);
    }
    return groups;
  });
  for (const from of new Set([...gone.keys(), ...come.keys()])) {
    const shelf = (await db.shelves.get([documentId, from]))!;
    const revisions = new Map(gone.get(from)?.map(({ id, revision }) => [id, revision]));
    const arrivals = come.get(from) ?? [];
    const isProposal =
      arrivals.length === revisions.size &&
      arrivals.every(({ id, revision }) => revisions.get(id) === revision);
    const changed = isProposal ? shelf.changed : Math.max(Date.now(), shelf.changed + 1);
    const spines = shelf.spines.filter(([id]) => !revisions.has(id)).concat(arrivals.map(spineOf));
    await db.shelves.bulkPut(
      spines.length > 2 * SHELF_SIZE
        ? shelve(documentId, spines, from, changed)
        : [{ documentId, from, changed, spines: spines.sort(byOrder) }],
    );
    await db.blocks.delete([documentId, from]);
  }
}
