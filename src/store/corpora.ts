/** Creating, changing and deleting corpora, documents and the user's rules. */
import { generateNKeysBetween } from 'fractional-indexing';
import {
  DEFAULT_SETTINGS,
  type Corpus,
  type DictionaryEntry,
  type Document,
} from '../model/corpus';
import { refuse } from '../model/errors';
import { setComment } from '../model/fields';
import { ruleKey, type UserRule } from '../model/rule';
import { confirmedLengths } from '../model/sections';
import type { Sentence } from '../model/sentence';
import { extendTagset, TAGSET_PRESETS, type PresetName } from '../model/tagsets';
import { blocksFor } from './blocks';
import { startingWith, toRow, type Database, type Grammar } from './database';
import { countConfirmed, newId } from './sentences';

export interface CorpusPlan {
  name: string;
  language: string;
  preset: PresetName;
  starter: boolean;
}

export function newCorpus({ name, language, preset, starter }: CorpusPlan): Corpus {
  const { tagset } = TAGSET_PRESETS[preset];
  return {
    id: newId(),
    name,
    language,
    tagset,
    starter,
    settings: DEFAULT_SETTINGS,
    created: Date.now(),
  };
}

export function documentsIn(db: Database, corpusId: string): Promise<Document[]> {
  return db.documents.where({ corpusId }).sortBy('position');
}

/** Gives sentences ids that are unique in the corpus, and marks where their document begins. */
function nameSentences(sentences: Sentence[], name: string, position: number): void {
  sentences.forEach((sentence, at) => {
    sentence.comments = setComment(sentence.comments, 'sent_id', `d${position}-s${at + 1}`);
  });
  sentences[0]?.comments.unshift(`# newdoc id = ${name.replace(/\s/g, '_')}`);
}

/** Adds documents to a corpus, given by its id or still to be made: all of them, or none. */
export function addDocuments(
  db: Database,
  target: string | CorpusPlan,
  drafts: readonly { name: string; sentences: Sentence[]; hasOwnIds: boolean }[],
): Promise<{ corpusId: string; documentId?: string }> {
  return db.transaction('rw', db.corpora, db.documents, db.sentences, db.blocks, async () => {
    const corpus = typeof target === 'string' ? await db.corpora.get(target) : newCorpus(target);
    if (!corpus) refuse('This corpus has been deleted.');
    const corpusId = corpus.id;
    const tagset = extendTagset(
      corpus.tagset,
      drafts.flatMap((draft) => draft.sentences),
    );
    await db.corpora.put({ ...corpus, tagset });
    let position = (await documentsIn(db, corpusId)).at(-1)?.position ?? 0;
    const ids: string[] = [];
    for (const { name, sentences, hasOwnIds } of drafts) {
      position++;
      if (!hasOwnIds) nameSentences(sentences, name, position);
      const documentId = newId();
      const orders = generateNKeysBetween(null, null, sentences.length);
      const rows = sentences.map((sentence, at) =>
        toRow({
          id: newId(),
          annotator: '',
          corpusId,
          documentId,
          order: orders[at],
          revision: '',
          sentence,
        }),
      );
      const counts = {
        sentences: rows.length,
        confirmed: countConfirmed(rows),
        sectionLengths: confirmedLengths(sentences),
      };
      await db.documents.add({ id: documentId, corpusId, name, position, ...counts });
      await db.sentences.bulkAdd(rows);
      await db.blocks.bulkAdd(blocksFor(rows));
      ids.push(documentId);
    }
    return { corpusId, documentId: ids[0] };
  });
}

export function deleteDocument(db: Database, id: string): Promise<void> {
  return db.transaction('rw', db.documents, db.sentences, db.blocks, async () => {
    await db.blocks
      .where('[documentId+from]')
      .between(...startingWith(id))
      .delete();
    await db.sentences
      .where('[documentId+order+id]')
      .between(...startingWith(id))
      .delete();
    await db.documents.delete(id);
  });
}

export function deleteCorpus(db: Database, id: string): Promise<void> {
  return db.transaction('rw', db.tables, async () => {
    for (const document of await documentsIn(db, id)) await deleteDocument(db, document.id);
    await db.rules
      .where('[corpusId+key]')
      .between(...startingWith(id))
      .delete();
    await db.efforts
      .where('[corpusId+sentenceId+layer]')
      .between(...startingWith(id))
      .delete();
    await db.items
      .where('[corpusId+kind+id]')
      .between(...startingWith(id))
      .delete();
    await db.versions.where({ corpusId: id }).delete();
    await db.dictionaries.delete(id);
    await db.grammars.delete(id);
    await db.latentGrammars.delete(id);
    await db.checkpoints.delete(id);
    await db.corpora.delete(id);
  });
}

export async function dictionaryOf(db: Database, corpusId: string): Promise<DictionaryEntry[]> {
  return (await db.dictionaries.get(corpusId))?.entries ?? [];
}

/** Changes some of a corpus's own tables, as they are stored at that moment. */
export function changeGrammar(
  db: Database,
  corpusId: string,
  changed: (grammar: Grammar) => Partial<Grammar>,
): Promise<Grammar> {
  return db.transaction('rw', db.grammars, async () => {
    const old = (await db.grammars.get(corpusId)) ?? { corpusId };
    const grammar = { ...old, ...changed(old) };
    await db.grammars.put(grammar);
    return grammar;
  });
}

export function userRulesIn(db: Database, corpusId: string): Promise<UserRule[]> {
  return db.rules
    .where('[corpusId+key]')
    .between(...startingWith(corpusId))
    .toArray();
}

/** Stores what the user says about rules. A rule that is neither written nor off needs no record. */
export function putUserRules(
  db: Database,
  corpusId: string,
  rules: readonly UserRule[],
): Promise<void> {
  return db.transaction('rw', db.rules, async () => {
    for (const { context, action, written, off } of rules) {
      const key = ruleKey({ context, action });
      if (written || off) await db.rules.put({ corpusId, key, context, action, written, off });
      else await db.rules.delete([corpusId, key]);
    }
  });
}
