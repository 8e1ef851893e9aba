import { documentTagger } from '../engines/discourse/document';
import { Summary } from '../engines/discourse/summary';
import { summaryText } from '../engines/discourse/summary-text';
import { documentsOf } from '../model/sections';
import { withValuesPinned } from '../model/status';
import { loadPipeline, type ModelFlags } from './models';
import { readSentences, type InputFlags } from './sources';

/** A blank line parts the summaries of several documents. */
export function summarize(file: string, flags: InputFlags & ModelFlags & { ratio: number }): void {
  const sentences = readSentences(file, flags);
  const { pipeline } = loadPipeline(flags, sentences);
  const summaries = documentsOf(sentences).map((document) => {
    const tagged = document.map(withValuesPinned).map(documentTagger(pipeline));
    return summaryText(new Summary(tagged, pipeline.resources.lexicon).keep(flags.ratio));
  });
  process.stdout.write(summaries.join('\n'));
}
