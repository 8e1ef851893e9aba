/** Penn brackets, as treebank files really have them. A tree that has not changed is written as it was read. */
import { isDeep, isWord, nodesOf, type Bracket, type Envelope } from '../model/brackets/tree';
import { InputError } from '../model/errors';
import { newSentence, newToken, wordsOf, type Sentence } from '../model/sentence';
import { refreshText } from '../model/surface';
import { BracketError, parseBrackets, writeTree, type Parsed } from './brackets';
import { linesOf, quote } from './lines';
import { inferSpacing, takeUniversalTags } from './words';

/** Between trees there may be SGML, and lines of comment. */
const BETWEEN = /(?:\s+|<[^<>\n]*>[^\n(<]*|(?:;;|#|\*x\*|%)[^\n]*)*/y;
const CLOSING = /(?:\s*<\/[^<>\n]*>)*[ \t]*\n*/y;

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

export function readPenn(written: string): Sentence[] {
  const text = linesOf(written).join('\n');
  const sentences: Sentence[] = [];
  const failAt = (offset: number, reason: string): never => {
    throw new InputError(reason, text.slice(0, offset).split('\n').length);
  };
  let areOnOneLine = true;
  for (let at = 0; at < text.length;) {
    const before = matchAt(BETWEEN, text, at);
    const [start, number] = [at + before.length, sentences.length + 1];
    if (start === text.length) {
      if (sentences.length) sentences.at(-1)!.envelope!.after += before;
      break;
    }
    if (text[start] === ')') failAt(start, `Tree ${Math.max(1, number - 1)} has a “)” too many.`);
    if (text[start] !== '(')
      failAt(
        start,
        `${quote(text.slice(start, start + 80).split('\n')[0])} stands outside any tree.`,
      );
    // A tree that closes too early leaves its rest on the same line, or indented on the next.
    const lineStart = text.lastIndexOf('\n', start) + 1;
    const isRest =
      at > 0 &&
      !before.includes('<') &&
      lineStart < start &&
      sentences.at(-1)!.envelope!.outer !== undefined &&
      !/^\(\s*(\(|ROOT|TOP)/.test(text.slice(start, start + 40));
    if (isRest) failAt(start, `Tree ${number - 1} has a “)” too many before this place.`);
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
    const sentence = sentenceOf(
      parsed,
      /<S\s+ID\s*=\s*"?([^\s">]+)[^<]*$/i.exec(before)?.[1] ?? number,
    );
    sentence.envelope = envelope;
    if (source !== treeText(sentence, false)) envelope.text = source;
    sentences.push(sentence);
    at = parsed.end + envelope.after.length;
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

export function writePenn(sentence: Sentence): string {
  const {
    before = '',
    after = '\n',
    text = '',
  } = sentence.envelope?.format === 'penn' ? sentence.envelope : {};
  const now = treeText(sentence, text.includes('\n'));
  return before + (text && oneLine(text) === oneLine(now) ? text : now) + (after || '\n');
}
