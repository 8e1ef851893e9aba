import { newToken } from '../model/sentence';
import { textOf } from '../model/surface';
import { treeFaults } from '../model/tree';
import { printSentence, readSentences, warn, type InputFlags, type OutputFlags } from './files';

export function convert(file: string, flags: InputFlags & OutputFlags): void {
  const sentences = readSentences(file, flags);
  if (flags.to !== 'text' && sentences.some((sentence) => !sentence.tokens.length)) {
    warn(
      `${file} is plain text, so it is split at spaces only. “penjing annotate” finds its words.`,
    );
    for (const sentence of sentences) {
      sentence.tokens = textOf(sentence)
        .split(/\s+/)
        .map((form, at) => newToken(at + 1, form));
    }
  }
  sentences.forEach((sentence, at) => {
    for (const { message } of treeFaults(sentence)) warn(`${file}, sentence ${at + 1}: ${message}`);
    printSentence(sentence, flags);
  });
}
