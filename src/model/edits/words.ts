/** Edits that change which words a sentence has. */
import { nodesOf, tokensOf } from '../brackets/tree';
import { refuse } from '../errors';
import { entriesOf, spaceAfter, withoutSpacing, withSpaceAfter } from '../fields';
import { characters } from '../script';
import {
  TREE_LAYERS,
  newToken,
  tokenById,
  unusedId,
  wordById,
  wordsOf,
  type Sentence,
  type Token,
  type TokenId,
} from '../sentence';
import { isFixed, pin, reopen } from '../status';
import { multiwordOf, surfaceTokens, textOf, type SurfaceToken } from '../surface';
import { pathUp } from '../tree';
import { detach } from './arcs';
import { columnValue } from './values';
import { joinedTranslit, splitTranslit } from '../translit';

export function flag(sentence: Sentence, message: string): void {
  if (!sentence.flags?.includes(message)) sentence.flags = [...(sentence.flags ?? []), message];
}

/** The trees stand on the words, so none of them stays confirmed when they change. */
export function reopenForNewWords(sentence: Sentence): void {
  reopen(
    sentence,
    ...([...TREE_LAYERS, 'brackets'] as const).filter(
      (l) => l === 'words' || sentence.status[l] === 'confirmed',
    ),
  );
  if (sentence.pass) flag(sentence, 'The words changed, so the unfinished pass starts again.');
  delete sentence.pass;
}

/** The offsets at which a form can be split: between characters, leaving no side blank. */
export function splitPoints(form: string): number[] {
  let offset = 0;
  return characters(form)
    .map((char) => [char, (offset += char.length)] as const)
    .filter(([char, end]) => char.trim() && form.slice(end).trim())
    .map(([, end]) => end);
}

/** Splits a word at an offset. The first part keeps the word's id and its annotation. */
export function splitWord(sentence: Sentence, id: TokenId, offset: number): void {
  const word = wordById(sentence, id);
  if (!splitPoints(word.form).includes(offset)) refuse(`“${word.form}” cannot be split there.`);
  reopenForNewWords(sentence);
  const multiword = multiwordOf(sentence, word);
  const rest = word.form.slice(offset);
  const second = newToken(unusedId(sentence), rest.trimStart(), { pins: ['form'] });
  second.entity = word.entity.replace(/^B/, 'I');
  if (word.pins.includes('entity')) pin(second, 'entity');
  if (word.lemma === word.form)
    [word.lemma, second.lemma] = [word.form.slice(0, offset), second.form];
  else if (word.lemma && isFixed(sentence, word, 'lemma'))
    flag(sentence, 'A word with a lemma of its own was split. Check the lemmas.');
  const [head, tail] = splitTranslit(word, offset);
  word.form = word.form.slice(0, offset);
  if (multiword?.last === id) multiword.last = second.id;
  if (!multiword) {
    second.misc = withSpaceAfter(tail, spaceAfter(word.misc));
    word.misc = withSpaceAfter(head, rest.slice(0, rest.length - second.form.length));
  }
  pin(word, 'form');
  sentence.tokens.splice(sentence.tokens.indexOf(word) + 1, 0, second);
}

/** Takes a token out of the sentence. What pointed at it points at `heir`, or at nothing. */
function removeToken(sentence: Sentence, token: Token, heir?: Token): void {
  const multiword = multiwordOf(sentence, token);
  if (multiword) {
    const words = wordsOf(sentence);
    const at = words.indexOf(token);
    if (multiword.first === token.id) multiword.first = words[at + 1].id;
    else if (multiword.last === token.id) multiword.last = words[at - 1].id;
    if (multiword.first === multiword.last) {
      const left = tokenById(sentence, multiword.first);
      if (heir) left.form = multiword.form;
      left.misc = withSpaceAfter(left.misc, spaceAfter(multiword.misc));
      sentence.multiwords = sentence.multiwords.filter((other) => other !== multiword);
    }
  }
  sentence.tokens = sentence.tokens.filter((other) => other !== token);
  for (const other of sentence.tokens) {
    if (other.head === token.id) {
      if (heir && heir !== other) other.head = heir.id;
      else detach(other);
    }
    other.deps = other.deps.flatMap((arc) =>
      arc.head !== token.id ? [arc] : heir ? [{ ...arc, head: heir.id }] : [],
    );
  }
  if (sentence.phrases) {
    sentence.phrases = sentence.phrases.filter((phrase) => phrase.dependent !== token.id);
  }
}

/** Joins a word with the next. The one higher in the tree gives its tags and its arc. */
export function joinWords(sentence: Sentence, id: TokenId): void {
  const first = wordById(sentence, id);
  const words = wordsOf(sentence);
  const second = words[words.indexOf(first) + 1] ?? refuse('There is no next word to join.');
  const multiword = multiwordOf(sentence, first);
  if (multiword !== multiwordOf(sentence, second)) {
    refuse('That would reach across the edge of a multiword token. Dissolve it first.');
  }
  reopenForNewWords(sentence);
  const depth = (word: Token): number => pathUp(sentence, word.id).length;
  const secondIsHigher =
    first.head === null || (second.head !== null && depth(second) < depth(first));
  const secondIsAbove = pathUp(sentence, first.id).includes(second);
  const firstIsAbove = pathUp(sentence, second.id).includes(first);
  const [kept, gone] =
    secondIsAbove || (!firstIsAbove && secondIsHigher) ? [second, first] : [first, second];
  const gap = multiword ? '' : spaceAfter(first.misc).replace(/[\t\r\n]/g, ' ');
  const misc = new Set([first, second].flatMap((word) => entriesOf(withoutSpacing(word.misc))));
  const entity = first.entity || second.entity;
  const crossesName = second.entity !== first.entity.replace(/^B/, 'I');
  if (
    crossesName &&
    [first, second].some((word) => word.entity && isFixed(sentence, word, 'entity'))
  ) {
    refuse(
      'That would join words across the edge of a name. Change the name in the Names view first.',
    );
  }
  Object.assign(kept, {
    entity,
    form: first.form + gap + second.form,
    lemma: [first, second].every((word) => word.lemma === word.form)
      ? first.form + gap + second.form
      : kept.lemma,
    misc: withSpaceAfter(joinedTranslit(misc, first, second), spaceAfter(second.misc)),
  });
  if (gone.feats && gone.feats !== kept.feats && isFixed(sentence, gone, 'feats')) {
    flag(sentence, `Joining two words dropped the features ${gone.feats}.`);
  }
  const emptied = (sentence.brackets ? nodesOf(sentence.brackets.root) : [])
    .filter((node) => node.children && node.pinned && `${tokensOf(node)}` === `${gone.id}`)
    .map(({ label }) => label)
    .join(', ');
  if (emptied) flag(sentence, `Joining two words dropped the brackets ${emptied}.`);
  pin(kept, 'form');
  removeToken(sentence, gone, kept);
}

/** Inserts a word or an empty node after a token, or at the start when `after` is the root. */
export function insertToken(
  sentence: Sentence,
  after: TokenId,
  form: string,
  empty: boolean,
): void {
  const previous = after ? tokenById(sentence, after) : undefined;
  const at = previous ? sentence.tokens.indexOf(previous) + 1 : 0;
  const token = newToken(unusedId(sentence), columnValue(form, 'form'));
  if (!wordsOf(sentence).length) refuse('The sentence has no words yet.');
  if (empty) token.empty = true;
  else {
    reopenForNewWords(sentence);
    pin(token, 'form');
    if (previous && !spaceAfter(previous.misc)) token.misc = withSpaceAfter('', '');
  }
  sentence.tokens.splice(at, 0, token);
}

export function deleteToken(sentence: Sentence, id: TokenId): void {
  const token = tokenById(sentence, id);
  if (!token.empty) {
    if (wordsOf(sentence).length === 1)
      refuse('A sentence needs a word. Delete the sentence instead.');
    reopenForNewWords(sentence);
  }
  removeToken(sentence, token);
}

/** Makes the text from `start` on into the given words, by splitting and joining, and pins them. */
export function setWords(sentence: Sentence, start: number, forms: readonly string[]): void {
  if (!textOf(sentence).startsWith(forms.join(''), start)) refuse('The text has changed.');
  const tokenAt = (offset: number): SurfaceToken =>
    surfaceTokens(sentence).find((token) => token.end > offset) ?? refuse('The text has changed.');
  for (const form of forms) {
    const end = start + form.length;
    for (const edge of [start, end]) {
      const token = edge < textOf(sentence).length ? tokenAt(edge) : undefined;
      if (token && token.start < edge) splitWord(sentence, token.words[0].id, edge - token.start);
    }
    while (tokenAt(start).end < end) joinWords(sentence, tokenAt(start).words.at(-1)!.id);
    pin(tokenAt(start).words[0], 'form');
    start = end;
  }
  reopen(sentence, 'words');
}
