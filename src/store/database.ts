import Dexie, { type Table } from 'dexie';
import type { Taxon } from '../engines/brackets/latent/taxonomy';
import { lessonOf } from '../engines/lesson';
import {
  DEFAULT_SETTINGS,
  type Corpus,
  type DictionaryEntry,
  type Document,
  type RuleTexts,
  type SentenceRecord,
} from '../model/corpus';
import type { MarkerRow } from '../model/discourse/table';
import type { UserRule } from '../model/rule';
import { newSentence, type Layer } from '../model/sentence';
import type { Block } from './blocks';
import type { Item } from './items';
import type { Effort } from './efforts';

/** With derived values to index: what the engines have to learn from it, and its place in the review queue. */
export interface SentenceRow extends SentenceRecord {
  lesson?: string;
  queue?: number;
}

/** An annotator's version of a sentence or, without an annotator, the sentence as it was dealt out. */
export interface VersionRow extends SentenceRecord {
  assignees?: string[];
  blind?: boolean;
  /** The revisions of the versions that had come back before. */
  known?: string[];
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

/** The tables that a user can edit and that a corpus keeps once they have. */
export interface Grammar {
  corpusId: string;
  markers?: readonly MarkerRow[];
  rules?: RuleTexts;
  /** The ids of the learned conversion rules that are switched off. */
  unusedRules?: readonly string[];
}

/** The latent grammar that was last trained on a corpus. Like a checkpoint, it can be made again. */
export interface LatentGrammarRow {
  corpusId: string;
  model: Uint8Array;
  classes: Taxon[];
  trees: number;
}

export class Database extends Dexie {
  declare corpora: Table<Corpus, string>;
  declare documents: Table<Document, string>;
  declare sentences: Table<SentenceRow, [id: string, annotator: string]>;
  declare versions: Table<VersionRow, [id: string, annotator: string, revision: string]>;
  declare blocks: Table<Block, [documentId: string, from: string]>;
  declare items: Table<Item, [corpusId: string, kind: string, id: string]>;
  declare rules: Table<RuleRow, [corpusId: string, key: string]>;
  declare dictionaries: Table<{ corpusId: string; entries: DictionaryEntry[] }, string>;
  declare grammars: Table<Grammar, string>;
  declare latentGrammars: Table<LatentGrammarRow, string>;
  declare efforts: Table<Effort, [corpusId: string, sentenceId: string, layer: Layer]>;
  declare checkpoints: Table<Checkpoint, string>;

  constructor(name = 'penjing') {
    // A commit is reported only once it is on the disk.
    super(name, { chromeTransactionDurability: 'strict', cache: 'disabled' });
    // Released versions are never edited: add the next one, with its upgrade and a test.
    this.version(1).stores({
      corpora: 'id',
      documents: 'id, corpusId',
      sentences: '[id+annotator], [documentId+order+id], [corpusId+id+lesson], [corpusId+queue]',
      rules: '[corpusId+key]',
      dictionaries: 'corpusId',
      efforts: '[corpusId+sentenceId+layer]',
      checkpoints: 'corpusId',
    });
    this.version(2)
      .stores({
        grammars: 'corpusId',
        latentGrammars: 'corpusId',
        versions: '[id+annotator+revision], corpusId',
        blocks: '[documentId+from]',
        items: '[corpusId+kind+id]',
      })
      .upgrade(async (transaction) => {
        await transaction
          .table<Corpus>('corpora')
          .toCollection()
          .modify((corpus) => {
            corpus.settings = { ...DEFAULT_SETTINGS, ...corpus.settings };
          });
        await transaction
          .table<SentenceRow>('sentences')
          .toCollection()
          .modify((row) => {
            Object.assign(row, toRow(row));
          });
      });
  }
}

/** A record from an earlier version gains the layers that it lacks. */
export function toRow(record: SentenceRecord): SentenceRow {
  const sentence = {
    ...record.sentence,
    status: { ...newSentence([]).status, ...record.sentence.status },
  };
  const queue = record.sentence.status.dependencies === 'confirmed' ? undefined : record.doubt;
  return { ...record, sentence, lesson: lessonOf(sentence), queue };
}

/** The bounds of all compound keys that begin with `first`. Arrays sort after strings. */
export function startingWith(first: string): [unknown[], unknown[]] {
  return [[first], [first, []]];
}

/** The broadcast channel on which tabs and workers announce the steps that they have stored. */
export const STEP_CHANNEL = 'penjing:steps';
