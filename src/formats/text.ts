/** Plain text. Its sentences have no words until an engine proposes them. */
import { newSentence, type Sentence } from '../model/sentence';
import { textOf } from '../model/surface';
import { linesOf } from './lines';
import { splitSentences } from './sentence-splitter';

/** Each line is a paragraph, except that a long line runs on into one that starts in lower case. */
function paragraphsOf(text: string): string[] {
  const paragraphs: string[] = [];
  let previous = '';
  for (const line of linesOf(text).map((raw) => raw.trim())) {
    if (previous.length >= 50 && /[\p{Ll},;]$/u.test(previous) && /^\p{Ll}/u.test(line)) {
      paragraphs[paragraphs.length - 1] += ` ${line}`;
    } else paragraphs.push(line);
    previous = line;
  }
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
