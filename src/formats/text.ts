/** Plain text. Its sentences have no words until an engine proposes them. */
import { hasUnspaced } from '../model/script';
import { newSentence, type Sentence } from '../model/sentence';
import { textOf } from '../model/surface';
import { linesOf } from './lines';
import { splitSentences } from './sentence-splitter';

const ENDED = /[。！？.!?…:：][”’」』）)"']*$/;

/** A wide character takes two columns. */
const columnsOf = (line: string): number =>
  line.length + (line.match(/[\u2E80-\uFFEF]/g)?.length ?? 0);

/**
 * Each line is a paragraph, unless the text was wrapped at a margin. That shows in lines that come
 * close to the longest and stop in the middle of a sentence.
 */
function paragraphsOf(text: string): string[] {
  const lines = linesOf(text).map((line) => line.trim());
  const margin = lines.reduce((widest, line) => Math.max(widest, columnsOf(line)), 0);
  const isCut = (at: number): boolean =>
    margin >= 40 &&
    margin <= 200 &&
    !!lines[at + 1] &&
    columnsOf(lines[at]) >= margin * 0.8 &&
    !ENDED.test(lines[at]);
  // A list of sentences without final stops has lines of every length.
  const unended = lines.filter((line, at) => line && lines[at + 1] && !ENDED.test(line)).length;
  const isWrapped =
    lines.some((line) => ENDED.test(line)) &&
    lines.filter((_, at) => isCut(at)).length >= unended * 0.6;
  const paragraphs: string[] = [];
  lines.forEach((line, at) => {
    if (!isWrapped || !at || !isCut(at - 1)) return void paragraphs.push(line);
    const touches = hasUnspaced(lines[at - 1].slice(-2) + line.slice(0, 2));
    paragraphs[paragraphs.length - 1] += touches ? line : ` ${line}`;
  });
  return paragraphs;
}

/** With `lines`, each line is one sentence. */
export function readText(text: string, lines = false): Sentence[] {
  const paragraphs = lines
    ? linesOf(text).map((line) => [line.trim()].filter(Boolean))
    : paragraphsOf(text).map(splitSentences);
  let count = 0;
  return paragraphs.flatMap((paragraph) =>
    paragraph.map((sentence, at) =>
      newSentence([
        ...(at === 0 && !lines ? ['# newpar'] : []),
        `# sent_id = ${++count}`,
        `# text = ${sentence.replaceAll('\t', ' ')}`,
      ]),
    ),
  );
}

export function writeText(sentence: Sentence): string {
  return `${textOf(sentence).replace(/[\r\n]+/g, ' ')}\n`;
}
