/** Reads and stores imports and work packages, so that a large file holds up neither the page nor the engines. */
import { expose } from 'comlink';
import type { Source } from '../src/formats';
import { readPackage, writePackage, type WorkPackage } from '../src/formats/package';
import { inFile } from '../src/model/errors';
import { Database, STEP_CHANNEL } from '../src/store/database';
import type { DealtPackage } from '../src/store/items';
import { importSources, previewImport } from '../src/store/import';
import { openPackage, packageOf, splitCorpus, type Plan } from '../src/store/packages';
import { mergePackages } from '../src/store/versions';

const db = new Database();
const tabs = new BroadcastChannel(STEP_CHANNEL);

const read = ({ name, content }: Source): WorkPackage =>
  inFile(name, () => readPackage(content as Uint8Array));
const written = (content: WorkPackage): DealtPackage => ({
  annotator: content.annotator,
  sentences: content.records.length,
  file: new Blob([writePackage(content)]),
});

const api = {
  preview: previewImport,
  import: importSources.bind(null, db),
  async split(corpusId: string, plan: Plan): Promise<void> {
    const made = (await splitCorpus(db, corpusId, plan)).map(written);
    await db.items.bulkPut(
      made.map((value) => ({ corpusId, kind: 'package', id: value.annotator, value })),
    );
  },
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
