/** Segmented text (`我 是`) and tagged text (`我/R 是/VY`): one sentence a line. */
import { InputError } from '../model/errors';
import { withSpaceAfter } from '../model/fields';
import { hasUnspaced } from '../model/script';
import {
  finestTag,
  newSentence,
  newToken,
  wordsOf,
  type Sentence,
  type Token,
} from '../model/sentence';
import { refreshText } from '../model/surface';
import { TAGSET_PRESETS } from '../model/tagsets';
import { linesOf, quote } from './lines';

/** In Chinese, a space between words is notation and not text, unless both are Latin words. */
export function inferSpacing(tokens: Token[]): void {
  if (!tokens.some((token) => hasUnspaced(token.form))) return;
  const isSpelled = (token?: Token): boolean =>
    !!token && !hasUnspaced(token.form) && /[\p{L}\p{N}]/u.test(token.form);
  tokens.forEach((token, at) => {
    if (!isSpelled(token) || !isSpelled(tokens[at + 1]))
      token.misc = withSpaceAfter(token.misc, '');
  });
}

export function itemsOf(line: string): string[] {
  return line.split(/\s+/).filter(Boolean);
}

function readLines(
  text: string,
  read: (item: string, id: number, line: number) => Token,
): Sentence[] {
  const sentences: Sentence[] = [];
  linesOf(text).forEach((line, at) => {
    const tokens = itemsOf(line).map((item, index) => read(item, index + 1, at + 1));
    if (!tokens.length) return;
    inferSpacing(tokens);
    const sentence = newSentence([`# sent_id = ${sentences.length + 1}`, '# text = '], tokens);
    refreshText(sentence);
    sentences.push(sentence);
  });
  return sentences;
}

export function readSegmented(text: string): Sentence[] {
  return readLines(text, (form, id) => newToken(id, form));
}

/** Splits at the last slash that leaves a tag, so that `1/2/CD`, `//SYM` and `·//` all work. */
export function splitTagged(item: string): [string, string] | undefined {
  const at = item.lastIndexOf('/', item.length - 2);
  return at > 0 ? [item.slice(0, at), item.slice(at + 1)] : undefined;
}

/** The tags are taken for UPOS if all of them are universal tags, and otherwise for XPOS. */
export function readTagged(text: string): Sentence[] {
  const sentences = readLines(text, (item, id, line) => {
    const pair = splitTagged(item);
    if (!pair) throw new InputError(`${quote(item)} has no tag. Write word/TAG.`, line);
    return newToken(id, pair[0], { xpos: pair[1] === '_' ? '' : pair[1] });
  });
  const tokens = sentences.flatMap((sentence) => sentence.tokens);
  const universal = new Set(['', ...TAGSET_PRESETS.ud.tagset.upos]);
  if (tokens.every((token) => universal.has(token.xpos))) {
    for (const token of tokens) [token.upos, token.xpos] = [token.xpos, ''];
  }
  return sentences;
}

const unspaced = (text: string): string => text.replace(/\s/g, '_');

export function writeSegmented(sentence: Sentence): string {
  return `${wordsOf(sentence)
    .map((word) => unspaced(word.form))
    .join(' ')}\n`;
}

export function writeTagged(sentence: Sentence): string {
  return `${wordsOf(sentence)
    .map((word) => unspaced(`${word.form}/${finestTag(word) || '_'}`))
    .join(' ')}\n`;
}
