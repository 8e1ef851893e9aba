import Dexie, { type Table } from 'dexie';
import { lessonOf } from '../engines/lesson';
import type { Corpus, DictionaryEntry, Document, SentenceRecord } from '../model/corpus';
import type { UserRule } from '../model/rule';

/** `lesson` is derived, and indexed so that the engines can tell what they have yet to learn. */
export interface SentenceRow extends SentenceRecord {
  lesson?: string;
}

export interface RuleRow extends UserRule {
  corpusId: string;
  key: string;
}

/** What the engines of a corpus had learned at some time. It is a cache and may be thrown away. */
export interface Checkpoint {
  corpusId: string;
  /** What it was built on. With another starter model or other engines it is of no use. */
  basis: string;
  lessons: Map<string, string>;
  /** Whether it still holds something that has since been taken back. */
  stale: boolean;
  model: Uint8Array;
}

export class Database extends Dexie {
  declare corpora: Table<Corpus, string>;
  declare documents: Table<Document, string>;
  declare sentences: Table<SentenceRow, [id: string, annotator: string]>;
  declare rules: Table<RuleRow, [corpusId: string, key: string]>;
  declare dictionaries: Table<{ corpusId: string; entries: DictionaryEntry[] }, string>;
  declare checkpoints: Table<Checkpoint, string>;

  constructor(name = 'penjing') {
    // A commit is reported only once it is on the disk.
    super(name, { chromeTransactionDurability: 'strict', cache: 'disabled' });
    // Released versions are never edited: add the next one, with its upgrade and a test.
    this.version(1).stores({
      corpora: 'id',
      documents: 'id, corpusId',
      sentences: '[id+annotator], [documentId+order+id], [corpusId+id+lesson]',
      rules: '[corpusId+key]',
      dictionaries: 'corpusId',
      checkpoints: 'corpusId',
    });
  }
}

export function toRow(record: SentenceRecord): SentenceRow {
  return { ...record, lesson: lessonOf(record.sentence) };
}

/** The bounds of all compound keys that begin with `first`. Arrays sort after strings. */
export function startingWith(first: string): [unknown[], unknown[]] {
  return [[first], [first, []]];
}
