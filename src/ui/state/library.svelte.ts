import { liveQuery } from 'dexie';
import type { Corpus, Document } from '../../model/corpus';
import type { Deleted } from '../../store/trash';
import { notices } from './notices.svelte';
import { db } from './storage';

/** The stored corpora and documents, kept up to date whichever tab or worker changes them. */
class Library {
  corpora = $state.raw<Corpus[]>([]);
  /** The latest first. */
  trash = $state.raw<Deleted[]>([]);
  private documents = $state.raw<Document[]>([]);

  constructor() {
    liveQuery(() => db.corpora.toCollection().sortBy('created')).subscribe(
      (corpora) => (this.corpora = corpora),
      notices.fail,
    );
    liveQuery(() => db.documents.toCollection().sortBy('position')).subscribe(
      (documents) => (this.documents = documents),
      notices.fail,
    );
    liveQuery(() => db.trash.toCollection().sortBy('time')).subscribe(
      (trash) => (this.trash = trash.toReversed()),
      notices.fail,
    );
  }

  sentencesIn(corpusId: string): number {
    return this.documentsIn(corpusId).reduce((sum, { sentences }) => sum + sentences, 0);
  }

  documentsIn(corpusId: string | undefined): Document[] {
    return this.documents.filter((document) => document.corpusId === corpusId);
  }
}

export const library = new Library();
