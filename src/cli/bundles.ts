/** Bundles on the command line, which works on their sentences. */
import { linesOfBundle, type Bundle } from '../formats/bundle';
import { newId, newRecords } from '../formats/records';
import { getComment } from '../model/fields';
import { newCorpus, planFor } from '../model/plan';
import { documentsOf } from '../model/sections';
import type { Sentence } from '../model/sentence';
import { countConfirmed } from '../model/status';
import { extendTagset } from '../model/tagsets';

/** In a corpus of several documents, each begins with a `# newdoc`. */
export function sentencesIn({ documents }: Bundle): Sentence[] {
  return documents.flatMap(({ document, records }) => {
    const comments = records[0]?.sentence.comments;
    if (documents.length > 1 && comments && !comments.some((line) => /^#\s*newdoc\b/.test(line)))
      comments.unshift(`# newdoc id = ${document.name.replace(/\s/g, '_')}`);
    return records.map(({ sentence }) => sentence);
  });
}

/** A new corpus of some sentences. */
export function bundleOf(name: string, sentences: readonly Sentence[]): Bundle {
  const corpus = newCorpus(newId(), planFor(name, [...sentences]));
  const corpusId = corpus.id;
  const documents = documentsOf(sentences).map((own, at) => {
    const id = newId();
    const records = newRecords(corpusId, id, own);
    const document = {
      id,
      corpusId,
      name: getComment(own[0]?.comments ?? [], 'newdoc id') ?? name,
      position: at + 1,
      sentences: own.length,
      confirmed: countConfirmed(records),
    };
    return { document, records };
  });
  const tagset = extendTagset(corpus.tagset, sentences);
  return { corpus: { ...corpus, tagset }, documents, copies: [], rows: [], missing: 0 };
}

export function printBundle(bundle: Bundle): void {
  for (const line of linesOfBundle(bundle)) process.stdout.write(line);
}
