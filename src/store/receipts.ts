/**
 * Storing each step once. A page's journal of unsaved steps can outlast their writing, since a browser that
 * is killed forgets its last changes to `localStorage`. Replaying it would then take back an undo.
 */
import type { Result } from '../model/errors';
import type { Step } from '../model/step';
import type { Database } from './database';
import { STEP_TABLES, storeStep } from './sentences';

/** A step, with the page that took it and its place among that page's steps. */
export interface Numbered {
  writer: string;
  number: number;
  step: Step;
}

/** How far the steps of one page have been dealt with. */
export interface Receipt extends Pick<Numbered, 'writer' | 'number'> {
  time: number;
}

const KEPT_FOR = 90 * 24 * 3600_000;

/** Resolves to nothing if the step has been dealt with before. */
export function storeOnce(
  db: Database,
  { writer, number, step }: Numbered,
): Promise<Result<Step> | undefined> {
  return db.transaction('rw', [...STEP_TABLES, 'receipts'], async () => {
    if (number <= ((await db.receipts.get(writer))?.number ?? 0)) return undefined;
    await db.receipts.put({ writer, number, time: Date.now() });
    return storeStep(db, step);
  });
}

export async function dropOldReceipts(db: Database): Promise<void> {
  await db.receipts
    .where('time')
    .below(Date.now() - KEPT_FOR)
    .delete();
}
