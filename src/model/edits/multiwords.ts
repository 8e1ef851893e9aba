/** Edits of multiword tokens. */
import { refuse } from '../errors';
import { spaceAfter, withoutSpacing, withSpaceAfter } from '../fields';
import { newMultiword, wordById, type Multiword, type Sentence, type TokenId } from '../sentence';
import { pin, reopen } from '../status';
import { multiwordOf, surfaceTokens } from '../surface';
import { columnValue } from './values';

/** Makes one written token of a word's token and the next. Doing it again takes in a third. */
export function groupWords(sentence: Sentence, id: TokenId): void {
  const word = wordById(sentence, id);
  const surface = surfaceTokens(sentence);
  const at = surface.findIndex(({ words }) => words.includes(word));
  const [first, second] = [surface[at], surface[at + 1] ?? refuse('There is no next word.')];
  const words = [...first.words, ...second.words];
  const multiword = newMultiword(
    words[0].id,
    words.at(-1)!.id,
    first.written.form + second.written.form,
  );
  const earlier = sentence.multiwords.filter((m) => m === first.written || m === second.written);
  multiword.misc = withSpaceAfter(
    earlier
      .map(({ misc }) => withoutSpacing(misc))
      .filter(Boolean)
      .join('|'),
    spaceAfter(second.written.misc),
  );
  reopen(sentence, 'words');
  for (const part of words) {
    part.misc = withoutSpacing(part.misc);
    pin(part, 'form');
  }
  sentence.multiwords = [...sentence.multiwords.filter((m) => !earlier.includes(m)), multiword];
}

function multiwordAt(sentence: Sentence, id: TokenId): Multiword {
  return (
    multiwordOf(sentence, wordById(sentence, id)) ??
    refuse('This word is not part of a multiword token.')
  );
}

/** Dissolves the multiword token of a word. Its words stay. */
export function ungroupWords(sentence: Sentence, id: TokenId): void {
  const multiword = multiwordAt(sentence, id);
  const { words } = surfaceTokens(sentence).find(({ written }) => written === multiword)!;
  const spellsIt = words.map((word) => word.form).join('') === multiword.form;
  reopen(sentence, 'words');
  for (const word of words) {
    const space = word.id === multiword.last ? spaceAfter(multiword.misc) : spellsIt ? '' : ' ';
    word.misc = withSpaceAfter(word.misc, space);
    pin(word, 'form');
  }
  sentence.multiwords = sentence.multiwords.filter((other) => other !== multiword);
}

export function setMultiwordField(
  sentence: Sentence,
  id: TokenId,
  field: 'form' | 'misc',
  value: string,
): void {
  multiwordAt(sentence, id)[field] = columnValue(value, field);
  reopen(sentence, 'words');
  pin(wordById(sentence, id), 'form');
}
