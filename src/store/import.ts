/** Bringing files into the store. */
import { derivingOf } from '../engines/hpsg/deriving';
import { readSource, type FormatName, type ReadOptions, type Source } from '../formats';
import { gatherSources } from '../formats/gather';
import { attempt, InputError } from '../model/errors';
import { isChinese } from '../model/script';
import type { Sentence } from '../model/sentence';
import { textOf } from '../model/surface';
import { closestPreset } from '../model/tagsets';
import { treeFaults } from '../model/tree';
import { addDocuments, type CorpusPlan } from './corpora';
import type { Database } from './database';

export type SourcePreview = { name: string } & (
  | { error: string }
  | { error?: undefined; format: FormatName; sentences: number; faulty: number; opening: string }
);

export interface ImportPreview {
  sources: SourcePreview[];
  /** The kind of corpus that would suit them. */
  plan: CorpusPlan;
}

/** The share of a file's labels that a preset must have to be taken for its tagset. */
const SAME_TAGSET = 0.75;

function read(source: Source, options: ReadOptions): ReturnType<typeof readSource> {
  const result = readSource(source, options);
  if (!result.sentences.length)
    throw new InputError('There is no text in it.', undefined, source.name);
  return result;
}

function documentName(source: Source): string {
  const name = typeof source.content === 'string' ? source.name : source.name.replace(/^.*\//, '');
  return name.replace(/(\.(seg|pos|sifas|sinica))?\.[a-z][a-z\d]{1,5}$/i, '') || name;
}

function planFor(name: string, sentences: Sentence[]): CorpusPlan {
  const chinese = isChinese(sentences.slice(0, 200).map(textOf).join(''));
  const { preset, share } = closestPreset(sentences);
  const fits = share >= SAME_TAGSET && (chinese || preset !== 'gsd');
  const starter = chinese && fits && preset === 'gsd';
  return { name, language: chinese ? 'zh' : '', preset: fits ? preset : 'ud', starter };
}

export function previewImport(given: readonly Source[], options: ReadOptions): ImportPreview {
  const gathered = attempt(() => gatherSources(given));
  if (!gathered.ok)
    return { sources: [{ name: '', error: gathered.reason }], plan: planFor('', []) };
  const sources = gathered.value;
  const all: Sentence[][] = [];
  const previews = sources.map((source): SourcePreview => {
    try {
      const { format, sentences } = read(source, options);
      all.push(sentences);
      return {
        name: source.name,
        format,
        sentences: sentences.length,
        faulty: sentences.filter((sentence) => treeFaults(sentence).length).length,
        opening: textOf(sentences[0]).slice(0, 200),
      };
    } catch (error) {
      if (error instanceof InputError) return { name: source.name, error: error.message };
      throw error;
    }
  });
  return {
    sources: previews,
    plan: planFor(sources[0] ? documentName(sources[0]) : '', all.flat()),
  };
}

/** Reads every source before it stores any, so that a malformed one leaves the store as it was. */
export async function importSources(
  db: Database,
  target: string | CorpusPlan,
  sources: readonly Source[],
  options: ReadOptions,
): Promise<Awaited<ReturnType<typeof addDocuments>> & { format: FormatName }> {
  const { rules } = (typeof target === 'string' && (await db.grammars.get(target))) || {};
  const drafts = gatherSources(sources).map((source) => {
    const { format, sentences } = read(source, options);
    // A derivation with a clash cannot be confirmed, whatever its file says.
    for (const sentence of sentences.filter(({ status }) => status.hpsg === 'confirmed')) {
      const { fault } = derivingOf({ rules }).derive(sentence)!.derivation;
      if (fault) [sentence.derivation!.fault, sentence.status.hpsg] = [fault, 'edited'];
    }
    return {
      name: documentName(source),
      format,
      sentences,
      hasOwnIds:
        format === 'conllu' ||
        format === 'iob' ||
        /<S\s+ID/i.test(sentences[0].envelope?.before ?? ''),
    };
  });
  return { ...(await addDocuments(db, target, drafts)), format: drafts[0]?.format };
}
