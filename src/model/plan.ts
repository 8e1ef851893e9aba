/** Beginning a corpus. */
import { DEFAULT_SETTINGS, type Corpus } from './corpus';
import { isChinese } from './script';
import type { Sentence } from './sentence';
import { textOf } from './surface';
import { closestPreset, TAGSET_PRESETS, type PresetName } from './tagsets';

export interface CorpusPlan {
  name: string;
  language: string;
  preset: PresetName;
  starter: boolean;
}

/** The share of a file's labels that a preset must have to be taken for its tagset. */
const SAME_TAGSET = 0.75;

/** The kind of corpus that would suit some sentences. */
export function planFor(name: string, sentences: Sentence[]): CorpusPlan {
  const chinese = isChinese(sentences.slice(0, 200).map(textOf).join(''));
  const { preset, share } = closestPreset(sentences);
  const fits = share >= SAME_TAGSET && (chinese || preset !== 'gsd');
  const starter = chinese && fits && preset === 'gsd';
  return { name, language: chinese ? 'zh' : '', preset: fits ? preset : 'ud', starter };
}

export function newCorpus(id: string, { name, language, preset, starter }: CorpusPlan): Corpus {
  const { tagset } = TAGSET_PRESETS[preset];
  return { id, name, language, tagset, starter, settings: DEFAULT_SETTINGS, created: Date.now() };
}
