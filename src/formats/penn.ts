/** Penn brackets, as treebank files really have them. A tree that has not changed is written as it was read. */
import { isDeep, isWord, nodesOf, type Bracket, type Envelope } from '../model/brackets/tree';
import { InputError } from '../model/errors';
import { newSentence, newToken, wordsOf, type Sentence } from '../model/sentence';
import { refreshText } from '../model/surface';
import { BracketError, parseBrackets, writeTree, type Parsed } from './brackets';
import { Collector, type Reading } from './collector';
import { lineFinder, linesOf, quote } from './lines';
import { sentenceIdIn } from './word-layouts';
import { inferSpacing, takeUniversalTags } from './words';

/** Between trees there may be SGML, and lines of comment. */
const BETWEEN = /\s+|<[^<>\n]*>[^\n(<]*|(?:;;|#|\*x\*|%)[^\n]*|/y;
const CLOSING = /(?:\s*<\/[^<>\n]*>){0,100}[ \t]*\n*/y;
/** How a tree with outer brackets begins. */
const OUTER = /^\(\s*(\(|ROOT|TOP)/;

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)![0];
}

/** A sentence from a tree that was just parsed. The tags go to its tokens. */
export function sentenceOf(
  { root, forms }: Pick<Parsed, 'root' | 'forms'>,
  id: string | number,
): Sentence {
  const tokens = nodesOf(root)
    .filter(isWord)
    .map((leaf, at) => {
      const token = newToken(at + 1, forms[at], { xpos: leaf.label === '_' ? '' : leaf.label });
      leaf.label = '';
      return token;
    });
  inferSpacing(tokens);
  const sentence = newSentence([`# sent_id = ${id}`, '# text = '], tokens);
  refreshText(sentence);
  sentence.brackets = { root };
  return sentence;
}

/** Notes that a file has no function tags or traces at all. */
export function markBare(sentences: readonly Sentence[]): void {
  if (sentences.some(({ brackets }) => brackets && isDeep(brackets.root))) return;
  for (const { brackets } of sentences) if (brackets) brackets.bare = true;
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').replace(/ ?([()]) ?/g, '$1');

function betweenAt(text: string, from: number): string {
  let at = from;
  for (let part; (part = matchAt(BETWEEN, text, at));) at += part.length;
  return text.slice(from, at);
}

/** After a fault at `start`, the next line that begins a tree: one indented no more than the first of the file. */
function nextTree(text: string, start: number, indent: number, hasOuter: boolean): number {
  const opening = /\n([^\S\n]*)(?=\(|<S\b)/gi;
  opening.lastIndex = start;
  for (let found; (found = opening.exec(text));) {
    const rest = text.slice(opening.lastIndex, opening.lastIndex + 40);
    if (found[1].length <= indent && (!hasOuter || rest[0] === '<' || OUTER.test(rest)))
      return found.index + 1;
  }
  return text.length;
}

export function readPenn(written: string, { unread }: Reading = {}): Sentence[] {
  const text = linesOf(written).join('\n');
  const lineAt = lineFinder(text);
  const collector = new Collector(unread);
  const { sentences } = collector;
  const failAt = (offset: number, reason: string): never => {
    throw new InputError(reason, lineAt(offset));
  };
  let [at, areOnOneLine] = [0, true];

  const readTree = (before: string, start: number): Sentence => {
    const { number } = collector;
    const unclosed = `Tree ${number}, which begins here, lacks a “)”.`;
    let parsed: Parsed;
    try {
      parsed = parseBrackets(text, start);
    } catch (error) {
      if (!(error instanceof BracketError)) throw error;
      const isUnclosed =
        error.isOpen && (!error.reason || /\n[(<]/.test(text.slice(start, error.offset + 1)));
      return failAt(
        isUnclosed ? start : error.offset,
        isUnclosed ? unclosed : `Tree ${number}: ${error.reason}`,
      );
    }
    const source = text.slice(start, parsed.end);
    if (areOnOneLine && number > 1 && source.includes('\n(')) failAt(start, unclosed);
    areOnOneLine &&= !source.includes('\n');
    const envelope: Envelope = {
      format: 'penn',
      before,
      after: matchAt(CLOSING, text, parsed.end),
    };
    if (/^(ROOT|TOP)?$/.test(parsed.root.label) && parsed.root.children?.length === 1)
      [envelope.outer, parsed.root] = [parsed.root.label, parsed.root.children[0]];
    const tag = before.slice(Math.max(0, before.lastIndexOf('<')));
    const sentence = sentenceOf(parsed, sentenceIdIn(tag) ?? number);
    sentence.envelope = envelope;
    if (source !== treeText(sentence, false)) envelope.text = source;
    at = parsed.end + envelope.after.length;
    return sentence;
  };

  const first = text.indexOf('(');
  const indent = Math.max(0, first - text.lastIndexOf('\n', first) - 1);
  const hasOuter = OUTER.test(text.slice(first, first + 40));
  /** The tree that ends at `at`, unless that was a fault. */
  let last: Sentence | undefined;
  while (at < text.length) {
    const before = betweenAt(text, at);
    const start = at + before.length;
    if (start === text.length) {
      if (sentences.length) sentences.at(-1)!.envelope!.after += before;
      break;
    }
    const opening = text.slice(start, start + 80);
    // A tree that closes too early leaves its rest on the same line, or indented on the next.
    const isRest =
      opening[0] === '(' &&
      last?.envelope!.outer !== undefined &&
      !before.includes('<') &&
      text[start - 1] !== '\n' &&
      !OUTER.test(opening);
    if (isRest || opening[0] === ')') {
      const tree = Math.max(1, collector.number - 1);
      collector.skip(
        lineAt(start),
        `Tree ${tree} has a “)” too many${isRest ? ' before this place' : ''}.`,
      );
      if (last) sentences.pop();
    } else if (opening[0] !== '(')
      collector.skip(lineAt(start), `${quote(opening.split('\n')[0])} stands outside any tree.`);
    else if (collector.take(lineAt(start), () => readTree(before, start))) {
      last = sentences.at(-1);
      continue;
    }
    [at, last] = [nextTree(text, start, indent, hasOuter), undefined];
  }
  takeUniversalTags(sentences);
  markBare(sentences);
  return sentences;
}

/** A sentence without a tree is one phrase. */
export const rootOf = (sentence: Sentence): Bracket =>
  sentence.brackets?.root ?? {
    label: 'X',
    children: wordsOf(sentence).map(({ id }) => ({ label: '', token: id })),
  };

function treeText(sentence: Sentence, indented: boolean): string {
  const outer = sentence.envelope?.format === 'penn' ? sentence.envelope.outer : undefined;
  const tree = writeTree(sentence, rootOf(sentence), {
    indented,
    margin: outer === undefined ? 0 : outer.length + 2,
  });
  return outer === undefined ? tree : `(${outer} ${tree})`;
}

/** The SGML around a tree that is left out. It may open or close the elements that the others stand in. */
export function wrappingOf({ envelope }: Sentence): string {
  const text = envelope?.format === 'penn' ? envelope.before + envelope.after : '';
  return text.includes('<') ? text : '';
}

export function writePenn(sentence: Sentence): string {
  const {
    before = '',
    after = '\n',
    text = '',
  } = sentence.envelope?.format === 'penn' ? sentence.envelope : {};
  const now = treeText(sentence, text.includes('\n'));
  return before + (text && oneLine(text) === oneLine(now) ? text : now) + (after || '\n');
}
