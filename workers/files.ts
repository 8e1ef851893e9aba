/** Reads and stores imports and work packages, so that a large file holds up neither the page nor the engines. */
import { expose } from 'comlink';
import type { Source } from '../src/formats';
import { readPackage, writePackage, type WorkPackage } from '../src/formats/package';
import { inFile } from '../src/model/errors';
import { Database, STEP_CHANNEL } from '../src/store/database';
import { importSources, previewImport } from '../src/store/import';
import { openPackage, packageOf, splitCorpus, type Plan } from '../src/store/packages';
import { mergePackages } from '../src/store/versions';

const db = new Database();
const tabs = new BroadcastChannel(STEP_CHANNEL);

const read = ({ name, content }: Source): WorkPackage =>
  inFile(name, () => readPackage(content as Uint8Array));
const written = (content: WorkPackage): { annotator: string; sentences: number; file: Blob } => ({
  annotator: content.annotator,
  sentences: content.records.length,
  file: new Blob([writePackage(content)]),
});

const api = {
  preview: previewImport,
  import: importSources.bind(null, db),
  split: async (corpusId: string, plan: Plan) =>
    (await splitCorpus(db, corpusId, plan)).map(written),
  handIn: async (corpusId: string) => written(await packageOf(db, corpusId)),
  describePackages: (sources: Source[]) =>
    sources.map(read).map(({ annotator, corpus, records }) => ({
      annotator,
      corpusId: corpus.id,
      name: corpus.name,
      sentences: records.length,
      changed: records.filter(({ changed }) => changed).length,
    })),
  /** Returns the corpus of the first. */
  async openPackages(sources: Source[]): Promise<string> {
    const ids: string[] = [];
    for (const one of sources.map(read))
      ids.push(await openPackage(db, one, (step) => tabs.postMessage(step)));
    return ids[0];
  },
  /** Returns how many versions were new. */
  async merge(corpusId: string, sources: Source[]): Promise<number> {
    const { versions, step } = await mergePackages(db, corpusId, sources.map(read));
    if (step.added.length) tabs.postMessage(step);
    return versions;
  },
};
export type FilesApi = typeof api;
expose(api);
