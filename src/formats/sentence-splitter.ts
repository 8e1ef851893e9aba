/** Finds the ends of sentences in a paragraph, in Chinese or in a spaced script. */
import { hasUnspaced } from '../model/script';

const PAIRS = new Map(
  ['“”', '‘’', '「」', '『』', '（）', '()', '《》', '〈〉', '【】', '〔〕', '[]', '«»', '""'].map(
    (pair) => [pair[0], pair[1]],
  ),
);
const QUOTES = new Set('“‘「『«"');
const CLOSERS = new Set([...PAIRS.values(), "'"]);
const STOP = /[。！？!?｡．.…⋯؟।]/;
/** A bracket that stays open for longer than this is taken for a slip. */
const LONGEST_ASIDE = 200;

/** Words after which a full stop does not end the sentence. */
const ABBREVIATION =
  /(?:^|[^\p{L}])(?:\p{Lu}|(?:\p{L}\.)+\p{L}|Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|vs|cf|Fig|No|Nr|pp?|Vol|Gen|Sen|Rev|Mme|al|Jan|Feb|Aug|Sept?|Oct|Nov|Dec)$/u;

/** Marks each place that is inside brackets, or inside a quotation that the sentence goes on after. */
function enclosed(text: string): Uint8Array {
  const inside = new Uint8Array(text.length);
  let open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if (open.length && at - open[0] > LONGEST_ASIDE) open = open.slice(1);
    const depth = open.findLastIndex((start) => PAIRS.get(text[start]) === text[at]);
    if (depth >= 0) {
      const start = open[depth];
      open = open.slice(0, depth);
      const endsItself = STOP.test(text[at - 1]) || CLOSERS.has(text[at - 1]);
      if (!QUOTES.has(text[start]) || !endsItself) inside.fill(1, start, at);
      else if (!isSpeech(text, start)) inside.fill(1, start, at + 1);
    } else if (PAIRS.has(text[at])) open.push(at);
  }
  return inside;
}

/** Whether a quotation stands on its own, rather than as a phrase in 他喊了一声“好！”就走了. */
function isSpeech(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 1), start);
  return !/\p{L}/u.test(before) || /[说說道问問曰答]/.test(before);
}

function endsSentence(text: string, from: number, stop: number, end: number): boolean {
  const marks = text.slice(stop, end);
  const before = text.slice(Math.max(from, stop - 12), stop);
  const after = text.slice(end, end + 12);
  const next = after.trimStart();
  const body = text.slice(Math.max(from, stop - LONGEST_ASIDE), stop);
  if (!/[\p{L}\p{N}]/u.test(body)) return false;
  if (/^[，,、；;：:]/.test(next)) return false;
  if (/[。！？｡؟।]/.test(marks)) return true;
  const chinese = hasUnspaced(before.slice(-2));
  // An ellipsis also stands for "and so on", so alone it ends a sentence only with a quotation.
  if (/^(?:[…⋯]|\.\.)/.test(marks) && !/[!?]/.test(marks)) {
    return chinese ? CLOSERS.has(marks.at(-1)!) : /^\s+\P{L}?\p{Lu}/u.test(after);
  }
  if (/[!?]/.test(marks) && (chinese || hasUnspaced(next.slice(0, 2)))) return true;
  if (chinese) return /\s/.test(after[0]) && marks[0] !== '．';
  if (!/^\s/.test(after) || /^\p{Ll}/u.test(next)) return false;
  if (marks !== '.') return true;
  return !ABBREVIATION.test(before) && !/^\s*\d{1,3}$/.test(body);
}

/** The sentences of a paragraph, without the white space between them. */
export function splitSentences(paragraph: string): string[] {
  const inside = enclosed(paragraph);
  const sentences: string[] = [];
  let from = 0;
  let straightQuotes = 0;
  for (let at = 0; at < paragraph.length; at++) {
    if (paragraph[at] === '"') straightQuotes++;
    if (!STOP.test(paragraph[at])) continue;
    const stop = at;
    for (let char = paragraph[at + 1]; char; char = paragraph[++at + 1]) {
      if (char === '"' ? straightQuotes % 2 === 0 : !STOP.test(char) && !CLOSERS.has(char)) break;
      if (char === '"') straightQuotes++;
    }
    const standsAlone = PAIRS.get(paragraph.slice(from, from + 8).trimStart()[0]) === paragraph[at];
    const isOpen = inside[at] || (inside[stop] && !standsAlone);
    if (!isOpen && at + 1 < paragraph.length && endsSentence(paragraph, from, stop, at + 1)) {
      sentences.push(paragraph.slice(from, at + 1));
      from = at + 1;
    }
  }
  return [...sentences, paragraph.slice(from)].map((text) => text.trim()).filter(Boolean);
}
