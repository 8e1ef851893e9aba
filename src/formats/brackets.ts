/** One tree in Penn's notation. */
import {
  cloneTree,
  DEEPEST,
  isWord,
  nodesOf,
  NONE,
  tagOf,
  tokenFinder,
  type Bracket,
} from '../model/brackets/tree';
import { InputError, refuse } from '../model/errors';
import { finestTag, wordsOf, type Sentence } from '../model/sentence';
import { MOST_SENTENCE_WORDS, TOO_MANY_WORDS } from './limits';
import { quote } from './lines';

const encode = (text: string): string =>
  text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-').replace(/\s/g, '_');
const decode = (text: string): string => text.replaceAll('-LRB-', '(').replaceAll('-RRB-', ')');

/** A tree whose words are numbered from 1 and have their tags as labels. */
export interface Parsed {
  root: Bracket;
  forms: string[];
  /** The offset after its last bracket. */
  end: number;
}

export class BracketError extends InputError {
  constructor(
    reason: string,
    readonly offset: number,
    /** Whether the cause is likely a closing bracket that is missing before this place. */
    readonly isOpen = false,
  ) {
    super(reason);
  }
}

/** With `roles`, a label such as `agent:NP` has a role. */
export function parseBrackets(text: string, start = 0, roles = false): Parsed {
  const items = /\s*([()]|[^\s()]+|$)/y;
  const forms: string[] = [];
  let [item, at, leaves] = ['', start, 0];
  const next = (): string => {
    [, item] = items.exec(text)!;
    at = items.lastIndex - item.length;
    return item;
  };
  const isAtom = (): boolean => !!item && item !== '(' && item !== ')';
  const readNode = (depth: number): Bracket => {
    if (depth > DEEPEST)
      throw new BracketError(`It is more than ${DEEPEST} levels deep.`, at, true);
    next();
    const written = isAtom() ? item : '';
    if (written) next();
    else if (depth) throw new BracketError('A bracket inside it has no label.', at, item === '(');
    const [, role, label = written] =
      (roles && /^([A-Za-z][^:]*(?::[A-Za-z]+)?):(.+)$/.exec(written)) || [];
    const node: Bracket = role ? { label, role } : { label };
    if (isAtom()) {
      if (++leaves > MOST_SENTENCE_WORDS) throw new BracketError(TOO_MANY_WORDS, at, true);
      if (label === NONE) node.label = item;
      else node.token = forms.push(decode(item));
      next();
    } else for (node.children = []; item === '('; next()) node.children.push(readNode(depth + 1));
    if (item !== ')')
      throw new BracketError(
        item
          ? `${quote(item)} stands where ${quote(written)} should close. Each word is written (TAG word).`
          : '',
        at,
        !item || /^[(<]/.test(item),
      );
    if (node.children?.length === 0)
      throw new BracketError(`${quote(`(${written})`)} is empty.`, at);
    return node;
  };
  items.lastIndex = start;
  if (next() !== '(') throw new BracketError('A tree begins with “(”.', at);
  const root = readNode(0);
  if (!forms.length) throw new BracketError('It has no words.', start);
  return { root, forms, end: items.lastIndex };
}

/** Reads the one tree of a text as a tree over the words of a sentence. */
export function readTreeOf(sentence: Sentence, text: string): Bracket {
  let parsed: Parsed;
  try {
    parsed = parseBrackets(text, 0, true);
    if (text.slice(parsed.end).trim())
      throw new BracketError(
        'The tree ends before the text does. Is there a “)” too many?',
        parsed.end,
      );
  } catch (error) {
    if (!(error instanceof BracketError)) throw error;
    throw new InputError(
      error.reason || 'A “)” is missing.',
      text.slice(0, error.offset).split('\n').length,
    );
  }
  const words = wordsOf(sentence);
  const wrong = [...words, undefined].findIndex(
    (word, at) => (word && encode(word.form)) !== (parsed.forms[at] && encode(parsed.forms[at])),
  );
  if (wrong >= 0) {
    const [has, wanted] = [parsed.forms[wrong], words[wrong]?.form].map((form) =>
      form ? quote(form) : 'nothing',
    );
    refuse(
      `Word ${wrong + 1} is ${wanted} in the sentence, but ${has} here. Words are changed in the other views.`,
    );
  }
  for (const node of nodesOf(parsed.root).filter(isWord)) {
    const word = words[node.token! - 1];
    node.token = word.id;
    if (node.label === encode(finestTag(word) || '_')) node.label = '';
  }
  const { root } = parsed;
  return !root.label && root.children?.length === 1 ? cloneTree(root.children[0]) : root;
}

export interface Style {
  /** Each child of a phrase that has phrases in it goes on a line of its own. */
  indented?: boolean;
  roles?: boolean;
  /** The width of what stands before the tree on its first line. */
  margin?: number;
  /** The most that one level is indented by. */
  step?: number;
}

export function writeTree(
  sentence: Pick<Sentence, 'tokens'>,
  root: Bracket,
  { indented, roles, margin = 0, step = 8 }: Style = {},
): string {
  const tokenOf = tokenFinder(sentence);
  const write = (node: Bracket, column: number): string => {
    const role = roles && node.role ? `${encode(node.role)}:` : '';
    if (isWord(node))
      return `(${role}${encode(tagOf(node, tokenOf(node)) || '_')} ${encode(tokenOf(node).form)})`;
    if (!node.children) return `(${role}${NONE} ${encode(node.label)})`;
    const head = `(${role}${encode(node.label)} `;
    const inner = Math.min(column + head.length, column + step);
    const isFlat = !indented || node.children.every(({ children }) => !children);
    return `${head}${node.children.map((child) => write(child, inner)).join(isFlat ? ' ' : `\n${' '.repeat(inner)}`)})`;
  };
  return write(root, margin);
}
