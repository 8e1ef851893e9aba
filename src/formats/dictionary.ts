/** User dictionaries: jieba's `word frequency tag`, either of the last two optional, or TSV or CSV. */
import type { DictionaryEntry } from '../model/corpus';
import { fail, linesOf, quote } from './lines';

export function readDictionary(text: string): DictionaryEntry[] {
  const entries = new Map<string, DictionaryEntry>();
  const lines = linesOf(text);
  const filled = lines.filter((line) => line.trim());
  const separator = ['\t', ',', ';'].find(
    (mark) => filled.filter((line) => line.includes(mark)).length > filled.length / 2,
  );
  lines.forEach((raw, at) => {
    const line = raw.trim();
    if (!line || /^word[\t,;]/i.test(line)) return;
    // As in jieba, a word may have spaces in it: only a number and a tag at the end are not part of it.
    const [word, ...rest] = separator
      ? line.split(separator).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
      : /^(.+?)(?:\s+(\d+))?(?:\s+([a-z]{1,4}|[A-Z][A-Z$]{0,7}))?$/.exec(line)!.slice(1);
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
      ...(Number(frequency) ? { frequency: Number(frequency) } : {}),
    });
  });
  return [...entries.values()];
}

/** `separator` is a space for jieba, or a tab. */
export function writeDictionary(entries: readonly DictionaryEntry[], separator = ' '): string {
  const cellsOf = ({ word, frequency, tag }: DictionaryEntry): (string | number | undefined)[] => {
    if (separator !== ' ') return [word, frequency, tag];
    // A frequency marks the end of a word such as “Windows 10”.
    return [word, frequency ?? (/[\s,;]/.test(word) ? 1 : ''), tag].filter(Boolean);
  };
  return entries.map((entry) => `${cellsOf(entry).join(separator)}\n`).join('');
}
