/** Splitting and joining sentences. */
import { refuse } from '../errors';
import { getComment, setComment, withSpaceAfter } from '../fields';
import { hasUnspaced } from '../script';
import {
  cloneSentence,
  LAYERS,
  ROOT,
  unusedId,
  wordById,
  wordsOf,
  type Sentence,
  type Token,
  type TokenId,
} from '../sentence';
import { hasAnyValue, reopen } from '../status';
import { isSpacedOut, multiwordOf, refreshText, surfaceTokens, textOf } from '../surface';
import { detach } from './arcs';
import { flag, reopenForNewWords } from './words';

/** Cuts a sentence down to some of its tokens, releasing the arcs that led out of them. */
function keepOnly(sentence: Sentence, tokens: Token[]): Sentence {
  const kept = new Set([ROOT, ...tokens.map((token) => token.id)]);
  sentence.tokens = tokens;
  sentence.multiwords = sentence.multiwords.filter((multiword) => kept.has(multiword.first));
  if (sentence.phrases) sentence.phrases = sentence.phrases.filter((p) => kept.has(p.dependent));
  for (const token of tokens) {
    if (token.head !== null && !kept.has(token.head)) detach(token);
    if (token.deps.some((arc) => !kept.has(arc.head))) {
      token.deps = token.deps.filter((arc) => kept.has(arc.head));
      flag(sentence, 'Enhanced arcs that crossed the split were removed.');
    }
  }
  refreshText(sentence);
  return sentence;
}

/** Splits a sentence before a word. The first part keeps the comments. */
export function splitSentence(sentence: Sentence, before: TokenId): [Sentence, Sentence] {
  const word = wordById(sentence, before);
  if (word === wordsOf(sentence)[0]) refuse('The sentence already begins with this word.');
  const multiword = multiwordOf(sentence, word);
  if (multiword && multiword.first !== before) {
    refuse('A sentence cannot be split inside a multiword token.');
  }
  reopenForNewWords(sentence);
  const at = sentence.tokens.indexOf(word);
  const second = cloneSentence(sentence);
  const id = getComment(sentence.comments, 'sent_id');
  second.comments = [];
  // The word's id is unique within the sentence, so splitting twice never repeats a sent_id.
  if (id) second.comments = setComment([], 'sent_id', `${id}.${before}`);
  if (getComment(sentence.comments, 'text') !== undefined) second.comments.push('# text = ');
  return [
    keepOnly(sentence, sentence.tokens.slice(0, at)),
    keepOnly(second, second.tokens.slice(at)),
  ];
}

/** Comments that describe where a sentence starts, or that the joined sentence has its own of. */
const OWN_COMMENT = /^#\s*(sent_id\s*=|text\s*=|newdoc\b|newpar\b)/;

/** Appends the second sentence to the first. The first keeps its root. */
export function joinSentences(first: Sentence, second: Sentence): Sentence {
  if (!wordsOf(first).length || !wordsOf(second).length) {
    refuse('Both sentences need their words before they can be joined.');
  }
  reopenForNewWords(first);
  reopenForNewWords(second);
  if (first.status.entities !== second.status.entities) {
    for (const part of [first, second])
      if (part.status.entities !== 'empty') reopen(part, 'entities');
  }
  const offset = unusedId(first) - 1;
  const moved = (id: TokenId): TokenId => (id === ROOT ? ROOT : id + offset);
  const hasRoot = first.tokens.some((token) => token.head === ROOT);
  for (const token of second.tokens) {
    token.id = moved(token.id);
    token.head = token.head === null ? null : moved(token.head);
    for (const arc of token.deps) arc.head = moved(arc.head);
    if (hasRoot && token.head === ROOT) detach(token);
  }
  const last = surfaceTokens(first).at(-1)!.written;
  if ([first, second].every((part) => hasUnspaced(textOf(part))) && !isSpacedOut(first)) {
    last.misc = withSpaceAfter(last.misc, '');
  }
  first.tokens.push(...second.tokens);
  for (const multiword of second.multiwords) {
    first.multiwords.push({
      ...multiword,
      first: moved(multiword.first),
      last: moved(multiword.last),
    });
  }
  for (const phrase of second.phrases ?? []) {
    (first.phrases ??= []).push({ ...phrase, dependent: moved(phrase.dependent) });
  }
  for (const message of second.flags ?? []) flag(first, message);
  first.comments.push(...second.comments.filter((line) => !OWN_COMMENT.test(line)));
  for (const layer of LAYERS) {
    if (second.status[layer] === 'edited') first.status[layer] = 'edited';
    else if (layer === 'entities') continue;
    else if (first.status[layer] === 'empty' && hasAnyValue(first, layer)) {
      first.status[layer] = 'suggested';
    }
  }
  refreshText(first);
  return first;
}
