import { tableFromBytes, tableToBytes } from '../../learn/bytes';
import { EMPTY_HASH, mix } from '../../learn/hash';
import { IntTable } from '../../learn/int-table';
import type { Journal } from '../../learn/journal';

export type VocabularyState = [words: Uint8Array, beginnings: Uint8Array];

/** The words that have been confirmed, as counts under the hashes of their folded characters. */
export class Vocabulary {
  words = new IntTable();
  /** How many of them begin with a string and go on. */
  beginnings = new IntTable();

  add(codes: ArrayLike<number>, amount: number, journal?: Journal): void {
    let hash = EMPTY_HASH;
    for (let at = 0; at < codes.length; at++) {
      hash = mix(hash, codes[at]);
      (at + 1 < codes.length ? this.beginnings : this.words).add(hash, amount, journal);
    }
  }

  save(): VocabularyState {
    return [tableToBytes(this.words), tableToBytes(this.beginnings)];
  }

  load(state: VocabularyState): void {
    [this.words, this.beginnings] = state.map(tableFromBytes);
  }
}
