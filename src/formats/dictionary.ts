/** User dictionaries: jieba's `word frequency tag`, either of the last two optional, or TSV or CSV. */
import type { DictionaryEntry } from '../model/corpus';
import { fail, linesOf, quote } from './lines';

export function readDictionary(text: string): DictionaryEntry[] {
  const entries = new Map<string, DictionaryEntry>();
  linesOf(text).forEach((raw, at) => {
    const line = raw.trim();
    if (!line || /^word[\t,;]/i.test(line)) return;
    const isTable = line.includes('\t') || /\D[,;]/.test(line);
    // As in jieba, a word may have spaces in it: only a number and a tag at the end are not part of it.
    const [word, ...rest] = isTable
      ? line
          .split(line.includes('\t') ? '\t' : /[,;]/)
          .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
      : /^(.+?)(?:\s+(\d+))?(?:\s+([a-z]{1,3}|[A-Z][A-Z$]{0,7}))?$/.exec(line)!.slice(1);
    const frequency = rest.find((cell) => /^\d+$/.test(cell));
    const tags = rest.filter((cell) => cell && cell !== frequency);
    if (word.split('|').some((part) => !part.trim()) || tags.length > 1) {
      fail(
        { text: line, number: at + 1 },
        `${quote(line)} is not a word with at most a frequency and a tag.`,
      );
    }
    entries.set(word, {
      word,
      tag: tags[0] ?? '',
      ...(frequency ? { frequency: Number(frequency) } : {}),
    });
  });
  return [...entries.values()];
}

/** `separator` is a space for jieba, or a tab. */
export function writeDictionary(entries: readonly DictionaryEntry[], separator = ' '): string {
  return entries
    .map(
      ({ word, frequency, tag }) =>
        `${[word, frequency, tag].filter((cell) => cell || cell === 0).join(separator)}\n`,
    )
    .join('');
}
