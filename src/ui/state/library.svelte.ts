import { liveQuery } from 'dexie';
import type { Corpus, Document } from '../../model/corpus';
import { notices } from './notices.svelte';
import { db } from './storage';

/** The stored corpora and documents, kept up to date whichever tab or worker changes them. */
class Library {
  corpora = $state.raw<Corpus[]>([]);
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
  }

  documentsIn(corpusId: string | undefined): Document[] {
    return this.documents.filter((document) => document.corpusId === corpusId);
  }
}

export const library = new Library();
