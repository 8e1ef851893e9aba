import { EMPTY_HASH, mix } from '../../learn/hash';
import { characters } from '../../model/script';
import type { Lexicon } from '../lexicon';
import { Kind, kindOf } from '../spelling';

/** A text as the characters that can be part of a word. White space is only noted. */
export interface Line {
  text: string;
  length: number;
  codes: Int32Array;
  kinds: Uint8Array;
  /** Where each character starts and ends in the text. */
  starts: Int32Array;
  ends: Int32Array;
}

export function toLine(text: string, lexicon: Lexicon): Line {
  const chars = characters(text);
  const [codes, starts, ends] = Array.from({ length: 3 }, () => new Int32Array(chars.length));
  const kinds = new Uint8Array(chars.length);
  let length = 0;
  let offset = 0;
  for (const char of chars) {
    const kind = kindOf(char);
    if (kind !== Kind.Space) {
      codes[length] = lexicon.fold(char);
      kinds[length] = kind;
      starts[length] = offset;
      ends[length++] = offset + char.length;
    }
    offset += char.length;
  }
  return { text, length, codes, kinds, starts, ends };
}

export function hasSpaceBefore(line: Line, at: number): boolean {
  return at > 0 && at < line.length && line.starts[at] > line.ends[at - 1];
}

export function isUnspaced(kind: Kind): boolean {
  return kind === Kind.Unspaced || kind === Kind.Numeral;
}

/** What is known of the gap before a character. */
export enum Gap {
  Open,
  Cut,
  Joined,
}

/** The index of the first character that starts at or after a text offset. */
export function indexAt(line: Line, offset: number): number {
  let [low, high] = [0, line.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (line.starts[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Marks the text from `start` to `end` as one word. */
export function markWord(gaps: Uint8Array, line: Line, start: number, end: number): void {
  const [from, to] = [indexAt(line, start), indexAt(line, end)];
  gaps.fill(Gap.Joined, from + 1, to);
  gaps[from] = gaps[to] = Gap.Cut;
}

/** The hash under which lexicons list the characters from `from` up to `to`. */
export function hashOf({ codes }: Line, from: number, to: number): number {
  let hash = EMPTY_HASH;
  for (let at = from; at < to; at++) hash = mix(hash, codes[at]);
  return hash;
}
