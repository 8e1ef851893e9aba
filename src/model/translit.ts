/** A word's romanisation in MISC, where it has a code for each character. */
import { entriesOf, getEntry } from './fields';
import type { Token } from './sentence';

type Word = Pick<Token, 'form' | 'misc'>;

/** They are numbered syllables, or have spaces between them. */
export function codesOf({ form, misc }: Word): string[] | undefined {
  const translit = getEntry(misc, 'Translit') ?? '';
  const codes = /^([a-z]+[1-6])+$/.test(translit)
    ? translit.match(/[a-z]+\d/g)!
    : translit.split(' ');
  return /^[!-~][ -~]*$/.test(translit) &&
    /^\p{sc=Han}+$/u.test(form) &&
    codes.length === Array.from(form).length
    ? codes
    : undefined;
}

export const translitOf = (codes: readonly string[]): string =>
  `Translit=${codes.join(codes.every((code) => /^[a-z]+[1-6]$/.test(code)) ? '' : ' ')}`;

const replaced = (entries: readonly string[], codes: readonly string[]): string =>
  [
    ...new Set(entries.map((entry) => (entry.startsWith('Translit=') ? translitOf(codes) : entry))),
  ].join('|');

/** The MISC of the two parts of a word. */
export function splitTranslit(word: Word, offset: number): [string, string] {
  const [codes, count] = [codesOf(word), Array.from(word.form.slice(0, offset)).length];
  return codes
    ? [replaced(entriesOf(word.misc), codes.slice(0, count)), translitOf(codes.slice(count))]
    : [word.misc, ''];
}

/** The MISC of two words as one, from the entries of both. */
export function joinedTranslit(entries: Iterable<string>, ...words: Word[]): string {
  const codes = words.map(codesOf);
  return codes.every((own) => !!own)
    ? replaced([...entries], codes.flat())
    : [...entries].join('|');
}
