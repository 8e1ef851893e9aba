import { decode, encode } from '@msgpack/msgpack';
import { gunzipSync, gzipSync } from 'fflate';
import { tableFromBytes, tableToBytes } from '../learn/bytes';
import { EMPTY_HASH, hashText, mix } from '../learn/hash';
import { IntTable } from '../learn/int-table';

export interface LexiconEntry {
  word: string;
  frequency: number;
  tag: string;
}

/** Bits of a lexicon value. Above this one come the frequency class (6 bits) and the tag. */
export const CONTINUES = 1;

/** 0 for what is no word, and otherwise 1 + twice the binary logarithm of the frequency. */
export function frequencyClass(value: number): number {
  return (value >> 1) & 63;
}

export function tagClass(value: number): number {
  return value >> 7;
}

interface Stored {
  words: Uint8Array;
  variants: Uint8Array;
  total: number;
}

/**
 * Outside knowledge of Chinese that the engines take as evidence: a word list with frequencies and
 * tags, and the simplified form of each character, so that one model serves both scripts.
 */
export class Lexicon {
  constructor(
    /** The hash of each word, and of each beginning of a word. */
    readonly words = new IntTable(),
    private readonly variants = new IntTable(),
    /** The frequency class of all words together. */
    readonly total = 0,
  ) {}

  static build(entries: LexiconEntry[], variants: Iterable<readonly [string, string]>): Lexicon {
    const classOf = (frequency: number): number => 1 + Math.round(2 * Math.log2(frequency));
    const total = classOf(entries.reduce((sum, { frequency }) => sum + frequency, 1));
    const lexicon = new Lexicon(new IntTable(), new IntTable(), total);
    for (const [from, to] of variants) {
      lexicon.variants.set(mix(0, from.codePointAt(0)!), to.codePointAt(0)!);
    }
    const tags = [...new Set(entries.map(({ tag }) => tag))].sort();
    const { words } = lexicon;
    for (const { word, frequency, tag } of entries) {
      let hash = EMPTY_HASH;
      for (const char of word) {
        if (hash !== EMPTY_HASH) words.set(hash, words.get(hash) | CONTINUES);
        hash = mix(hash, lexicon.fold(char));
      }
      const known = words.get(hash);
      if (classOf(frequency) <= frequencyClass(known)) continue;
      words.set(
        hash,
        (known & CONTINUES) | (classOf(frequency) << 1) | ((tags.indexOf(tag) + 1) << 7),
      );
    }
    return lexicon;
  }

  static fromBytes(bytes: Uint8Array): Lexicon {
    const { words, variants, total } = decode(gunzipSync(bytes)) as Stored;
    return new Lexicon(tableFromBytes(words), tableFromBytes(variants), total);
  }

  toBytes(): Uint8Array {
    const stored: Stored = {
      words: tableToBytes(this.words),
      variants: tableToBytes(this.variants),
      total: this.total,
    };
    return gzipSync(encode(stored), { mtime: 0 });
  }

  /** One number for all the ways to write a character: either script, width or case; any digit. */
  fold(char: string): number {
    let code = char.codePointAt(0)!;
    if (char.length > (code > 0xffff ? 2 : 1)) return hashText(char.toLowerCase());
    if (code > 0xff00 && code < 0xff5f) code -= 0xfee0;
    if (code >= 0x2000) return this.variants.get(mix(0, code)) || code;
    if (code >= 0x30 && code <= 0x39) return 0x30;
    if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 32 : code;
    return char.toLowerCase().codePointAt(0)!;
  }
}
