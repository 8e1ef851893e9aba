/** Names in columns: IOB2, BIOES or BMES, by word or by character, plain or as in Universal NER. */
import { entitySpans, mendEntities } from '../model/entities';
import { getComment, getEntry, spaceAfter, withSpaceAfter } from '../model/fields';
import { characters, hasUnspaced } from '../model/script';
import { newSentence, newToken, wordsOf, type Sentence, type Token } from '../model/sentence';
import { refreshText } from '../model/surface';
import { Collector, type Reading } from './collector';
import { MOST_SENTENCE_WORDS, TOO_MANY_WORDS } from './limits';
import { blocksOf, checkLength, fail, quote, type Line } from './lines';
import { fromSpreadsheet } from './spreadsheet';
import { inferSpacing } from './words';

/** The prefixes of a name's first, inner and last unit, and of a name of one unit. */
export const SCHEMES = { iob2: 'BIIB', bioes: 'BIES', bmes: 'BMES' } as const;

export interface IobOptions {
  scheme?: keyof typeof SCHEMES;
  unit?: 'word' | 'character';
  /** Two columns without comments, rather than the five of Universal NER. */
  plain?: boolean;
}

const LABEL = /^(?:O|[BIMES]-[^\s|]+)$/;
/** The last two columns of Universal NER, as they are kept in MISC. */
const UNER_EXTRAS = ['OriginalNE', 'NEAnnotator'];

function isUnerRow(cells: string[]): boolean {
  return cells.length >= 3 && cells.length <= 5 && /^\d+$/.test(cells[0]) && LABEL.test(cells[2]);
}

function cellsOf(line: string): string[] {
  const text = line.trimEnd();
  // A row may be that of a space, which then stands before the gap and the label.
  if (text.includes('\t')) return text.split('\t').map((cell) => cell.trim());
  const cells = text.trimStart().split(/[ \u3000]+/);
  return cells.length === 1 && /^\s/.test(text) ? ['', ...cells] : cells;
}

export function isIobRow(line: string): boolean {
  const cells = cellsOf(line);
  return isUnerRow(cells) || (cells.length >= 2 && cells.length <= 4 && LABEL.test(cells.at(-1)!));
}

function readRow(line: Line): { form: string; label: string; misc: string } {
  const cells = cellsOf(line.text);
  if (isUnerRow(cells)) {
    const extras = UNER_EXTRAS.flatMap((key, at) =>
      /^[^|-]|^-./.test(cells[3 + at] ?? '') ? `${key}=${cells[3 + at]}` : [],
    );
    return { form: cells[1], label: cells[2], misc: extras.join('|') };
  }
  if (cells.length < 2) fail(line, 'Expected a word and its label, but found one column.');
  const label = cells.length === 5 ? cells[2] : cells.at(-1)!;
  if (!LABEL.test(label))
    fail(line, `${quote(label)} is no label. Write O, or B-, I-, M-, E- or S- and a type.`);
  return { form: cells[0], label, misc: '' };
}

/** Takes the spaces between the tokens from the text, if the tokens spell it. */
function spaceAsIn(text: string, tokens: Token[]): boolean {
  let rest = text.trim();
  const spaces: string[] = [];
  for (const { form } of tokens) {
    if (!rest.startsWith(form)) return false;
    spaces.push(/^\s*/.exec((rest = rest.slice(form.length)))![0]);
    rest = rest.trimStart();
  }
  if (!hasUnspaced(text)) spaces[spaces.length - 1] = ' ';
  tokens.forEach((token, at) => (token.misc = withSpaceAfter(token.misc, spaces[at])));
  return true;
}

const isComment = (text: string): boolean =>
  text.startsWith('#') && !(isIobRow(text) && /^#\S*\s+\S+$/.test(text));

/** Adds to `spaced` the tokens that a row with only a space follows. */
function readBlock(block: Line[], spaced: Set<Token>): Sentence | undefined {
  const sentence = newSentence([]);
  let isOpen = false;
  for (const line of block) {
    checkLength(line);
    if (!sentence.tokens.length && isComment(line.text.trim())) {
      sentence.comments.push(line.text.trim());
      continue;
    }
    const { form, label, misc } = readRow(line);
    const entity =
      label === 'O' ? '' : `${isOpen && /^[IME]/.test(label) ? 'I' : 'B'}${label.slice(1)}`;
    isOpen = /^[BIM]/.test(label);
    if (!form && sentence.tokens.length) spaced.add(sentence.tokens.at(-1)!);
    if (form && form !== '-DOCSTART-')
      sentence.tokens.push(newToken(sentence.tokens.length + 1, form, { entity, misc }));
    if (sentence.tokens.length > MOST_SENTENCE_WORDS)
      fail(block[0], `${TOO_MANY_WORDS} Part sentences with blank lines.`);
  }
  mendEntities(sentence.tokens);
  sentence.status.entities = 'confirmed';
  if (sentence.tokens.length) return sentence;
  if (sentence.comments.length) fail(block[0], 'This sentence has no words.');
}

export function readIob(text: string, { unread }: Reading = {}): Sentence[] {
  const collector = new Collector(unread);
  const spaced = new Set<Token>();
  for (const block of blocksOf(fromSpreadsheet(text)))
    collector.take(block[0].number, () => readBlock(block, spaced));
  const { sentences } = collector;
  const forms = sentences.flatMap(({ tokens }) => tokens.map(({ form }) => form));
  const byCharacter =
    forms.some(hasUnspaced) && forms.every((form) => characters(form).length === 1);
  for (const sentence of sentences) {
    const { tokens, comments } = sentence;
    if (byCharacter) sentence.status.words = 'suggested';
    if (spaceAsIn(getComment(comments, 'text') ?? '', tokens)) continue;
    if (byCharacter)
      for (const token of tokens)
        token.misc = withSpaceAfter(token.misc, spaced.has(token) ? ' ' : '');
    else inferSpacing(tokens);
    if (!comments.length) comments.push('# text = ');
    if (getComment(comments, 'text') === '') refreshText(sentence);
  }
  return sentences;
}

export function writeIob(
  sentence: Sentence,
  { scheme = 'iob2', unit = 'word', plain = false }: IobOptions = {},
): string {
  const words = wordsOf(sentence);
  const units = words.flatMap(({ form, entity, misc }, index) => {
    const forms = unit === 'word' ? [form] : characters(form).filter((char) => char.trim());
    const parts = forms.map((part, at) => ({
      form: part,
      misc,
      entity: at ? entity.replace(/^B/, 'I') : entity,
    }));
    // With neither words nor a text to tell of a space, it gets a row of its own.
    const next = unit === 'character' && plain && spaceAfter(misc) ? words[index + 1] : undefined;
    return next
      ? [...parts, { form: ' ', misc: '', entity: next.entity[0] === 'I' ? next.entity : '' }]
      : parts;
  });
  const labels = units.map(() => 'O');
  for (const { from, to, type } of entitySpans(units)) {
    for (let at = from; at <= to; at++) {
      labels[at] =
        `${SCHEMES[scheme][from === to ? 3 : at === from ? 0 : at === to ? 2 : 1]}-${type}`;
    }
  }
  const rows = units.map(({ form, misc }, at) =>
    (plain
      ? [form, labels[at]]
      : [at + 1, form, labels[at], ...UNER_EXTRAS.map((key) => getEntry(misc, key) ?? '-')]
    ).join('\t'),
  );
  return `${[...(plain ? [] : sentence.comments), ...rows].join('\n')}\n\n`;
}
