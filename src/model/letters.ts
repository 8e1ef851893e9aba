/**
 * Places in a text, counted in letters: code units that are not white space. Splitting or joining
 * words or sentences moves no letter, so what is placed this way stays where it is.
 */
import type { Sentence, Token } from './sentence';
import { surfaceTokens, textOf } from './surface';

/** The end is exclusive. */
export type Span = [start: number, end: number];

export const withoutSpace = (text: string): string => text.replace(/\s+/g, '');

export function lettersOf(sentence: Sentence): string {
  if (!sentence.tokens.length || sentence.multiwords.length) return withoutSpace(textOf(sentence));
  let forms = '';
  for (const { form, empty } of sentence.tokens) if (!empty) forms += form;
  return withoutSpace(forms);
}

/** A written token, with its place in the letters of its sentence. */
export interface Word {
  form: string;
  start: number;
  end: number;
  /** Several for a multiword token. */
  tokens: Token[];
  /** Whether white space follows it. */
  spaced: boolean;
}

export function placedWords(sentence: Sentence): Word[] {
  let end = 0;
  return surfaceTokens(sentence).map((token, at, all) => ({
    form: token.written.form,
    start: end,
    end: (end += withoutSpace(token.written.form).length),
    tokens: token.words,
    spaced: all[at + 1]?.start > token.end,
  }));
}

export const overlaps = (a: Span, b: Span): boolean => a[0] < b[1] && b[0] < a[1];

export const contains = (outer: Span, inner: Span): boolean =>
  outer[0] <= inner[0] && inner[1] <= outer[1];

export const sameSpan = (a: Span, b: Span): boolean => a[0] === b[0] && a[1] === b[1];

/** From the first start to the last end. */
export function hull(spans: readonly Span[]): Span | undefined {
  if (!spans.length) return undefined;
  return [Math.min(...spans.map(([start]) => start)), Math.max(...spans.map(([, end]) => end))];
}

export function subtract(spans: readonly Span[], holes: readonly Span[]): Span[] {
  return holes.reduce<Span[]>(
    (left, [from, to]) =>
      left
        .flatMap(([start, end]): Span[] => [
          [start, Math.min(end, from)],
          [Math.max(start, to), end],
        ])
        .filter(([start, end]) => start < end),
    [...spans],
  );
}

/** A text that can be cut by letters. */
export class Lettered {
  readonly letters: string;
  /** The offset of each letter in the text. */
  private readonly offsets: number[] = [];

  constructor(readonly text: string) {
    this.letters = withoutSpace(text);
    for (const { index, 0: run } of text.matchAll(/\S+/g))
      for (let at = 0; at < run.length; at++) this.offsets.push(index + at);
  }

  /** The offsets in the text of those letters that it has. */
  toText([start, end]: Span): Span {
    const [from, to] = [Math.max(0, start), Math.min(end, this.offsets.length)];
    return from < to ? [this.offsets[from], this.offsets[to - 1] + 1] : [0, 0];
  }

  /** How many letters stand before an offset in the text. */
  before(offset: number): number {
    return countBelow(this.offsets, offset);
  }

  slice(span: Span): string {
    return this.text.slice(...this.toText(span));
  }
}

/** How many of some sorted numbers are less than `value`. */
export function countBelow(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Where a span lies after the text of a sentence has changed, or after the sentence is deleted.
 * It follows the tokens that kept their ids, and may come out empty.
 */
export function following(before: Sentence, after: Sentence | undefined): (span: Span) => Span {
  const [oldLength, newLength] = [before, after].map((one) => (one ? lettersOf(one).length : 0));
  const now = new Map((after ? placedWords(after) : []).map((word) => [word.tokens[0].id, word]));
  const kept = placedWords(before).flatMap((old) => {
    const word = now.get(old.tokens[0].id);
    return word ? [{ old, word }] : [];
  });
  const within = (offset: number, { old, word }: (typeof kept)[number]): number =>
    offset >= old.end ? word.end : Math.min(word.end, word.start + Math.max(0, offset - old.start));
  const moveStart = (offset: number): number => {
    if (offset < 0) return offset;
    if (offset >= oldLength) return offset + newLength - oldLength;
    const next = kept.find(({ old }) => old.end > offset);
    return next ? within(offset, next) : newLength;
  };
  const moveEnd = (offset: number): number => {
    if (offset <= 0) return offset;
    if (offset > oldLength) return offset + newLength - oldLength;
    const previous = kept.findLast(({ old }) => old.start < offset);
    return previous ? within(offset, previous) : 0;
  };
  return ([start, end]) => [moveStart(start), moveEnd(end)];
}
