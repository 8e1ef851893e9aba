import { getComment, setComment, spaceAfter } from './fields';
import { wordsOf, type Multiword, type Sentence, type Token } from './sentence';

/** A token as it is written: a plain word, or a multiword token with the words it stands for. */
export interface SurfaceToken {
  written: Token | Multiword;
  words: Token[];
  /** Where it stands in the text of the sentence, in UTF-16 code units. */
  start: number;
  end: number;
}

export function surfaceTokens(sentence: Sentence): SurfaceToken[] {
  const words = wordsOf(sentence);
  const startingAt = new Map(sentence.multiwords.map((multiword) => [multiword.first, multiword]));
  const surface: SurfaceToken[] = [];
  let start = 0;
  for (let at = 0; at < words.length;) {
    const multiword = startingAt.get(words[at].id);
    const written = multiword ?? words[at];
    const parts = [words[at++]];
    while (multiword && parts.at(-1)!.id !== multiword.last) parts.push(words[at++]);
    const end = start + written.form.length;
    surface.push({ written, words: parts, start, end });
    start = end + spaceAfter(written.misc).length;
  }
  return surface;
}

/** The multiword token that a word is part of. */
export function multiwordOf(sentence: Sentence, word: Token): Multiword | undefined {
  const written = surfaceTokens(sentence).find(({ words }) => words.includes(word))?.written;
  return written && 'first' in written ? written : undefined;
}

/** The text as the tokens spell it or, before there are tokens, as it was imported. */
export function textOf(sentence: Sentence): string {
  const surface = surfaceTokens(sentence);
  if (!surface.length) return getComment(sentence.comments, 'text') ?? '';
  return surface
    .map(({ written }, at) =>
      at + 1 < surface.length ? written.form + spaceAfter(written.misc) : written.form,
    )
    .join('');
}

/** Makes the `# text` comment, if there is one, agree with the tokens. */
export function refreshText(sentence: Sentence): void {
  if (getComment(sentence.comments, 'text') === undefined) return;
  const oneLine = textOf(sentence).replace(/[\r\n]+/g, ' ');
  sentence.comments = setComment(sentence.comments, 'text', oneLine);
}

/** Whether there are several tokens, with a space between every two. */
export function isSpacedOut(sentence: Sentence): boolean {
  const surface = surfaceTokens(sentence);
  return surface.length > 1 && surface.every((token, at) => token.start !== surface[at - 1]?.end);
}
