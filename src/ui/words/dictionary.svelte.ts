import type { DictionaryEntry } from '../../model/corpus';
import { dictionaryOf } from '../../store/corpora';
import { db } from '../state/storage';
import { workspace } from '../state/workspace.svelte';

/** The user dictionary of the open corpus. */
class Dictionary {
  entries = $state.raw<DictionaryEntry[]>([]);

  async load(): Promise<void> {
    this.entries = await dictionaryOf(db, workspace.corpus!.id);
  }

  private async change(changed: (entries: DictionaryEntry[]) => DictionaryEntry[]): Promise<void> {
    const corpusId = workspace.corpus!.id;
    this.entries = await db.transaction('rw', db.dictionaries, async () => {
      const entries = changed(await dictionaryOf(db, corpusId));
      await db.dictionaries.put({ corpusId, entries });
      return entries;
    });
    workspace.configureEngines();
  }

  /** New entries come first, and take the place of those for the same word. */
  add(added: DictionaryEntry[]): Promise<void> {
    const plain = (word: string): string => word.replaceAll('|', '');
    const words = added.map(({ word }) => plain(word));
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- Nothing watches it.
    const replaced = new Set(words);
    return this.change((entries) => [
      ...added,
      ...entries.filter(({ word }) => !replaced.has(plain(word))),
    ]);
  }

  replace(word: string, entry: DictionaryEntry | undefined): Promise<void> {
    return this.change((entries) =>
      entries.flatMap((other) =>
        other.word === word ? (entry ?? []) : other.word === entry?.word ? [] : other,
      ),
    );
  }
}

export const dictionary = new Dictionary();
