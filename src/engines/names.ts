/** The engines that a user can choose from. This file is light, so that the page can import it. */
import type { Layer } from '../model/sentence';

/** The first of each layer is its default. */
export const ENGINE_TITLES = {
  words: {
    crf: 'Character CRF with lexicon paths',
    'character-tagging': 'Character tagging (Yu et al.)',
    agents: 'Agent voting (Chan and Chong)',
    wfst: 'WFST analyzer, joint (Wang et al.)',
    'wfst-pipeline': 'WFST analyzer, words alone',
  },
  tags: { crf: 'Word CRF with lexicon evidence', wfst: 'The analyzer’s HMM' },
  dependencies: {
    guided: 'Shift-reduce, guided by a network',
    'shift-reduce': 'Shift-reduce, linear model',
    cstt: 'CSTT rules alone (Zhou and Huang)',
    'three-step': 'Three-step parser (Yu et al.)',
    'one-step': 'One-step parser',
    'case-structures': 'Case structures (Yu et al.)',
    'case-elements': 'Case elements without patterns',
    'case-baseline': 'Generative baseline, no case structures',
  },
  entities: { 'character-tagging': 'Character tagging (Yu et al.)' },
} satisfies Record<Layer, Record<string, string>>;

export const LAYER_TITLES: Record<Layer, string> = {
  words: 'Words',
  tags: 'Tags',
  dependencies: 'Dependencies',
  entities: 'Names',
};

export type EngineName<L extends Layer> = keyof (typeof ENGINE_TITLES)[L];

export function defaultEngine(layer: Layer): string {
  return Object.keys(ENGINE_TITLES[layer])[0];
}

/** The starter model is two files. The second has the engines that are not defaults. */
export const STARTER_FILES = ['starter.model', 'starter-papers.model'];

/** The starter files that a choice of engines needs. */
export function starterFilesFor(engines: Partial<Record<Layer, string>>): string[] {
  const isPlain = Object.entries(engines).every(
    ([layer, name]) => name === defaultEngine(layer as Layer),
  );
  return STARTER_FILES.slice(0, isPlain ? 1 : 2);
}

/** To stay small, the starter model has every segmenter and tagger but only two of the parsers. */
export function isInStarter({ dependencies = 'guided' }: Partial<Record<Layer, string>>): boolean {
  return dependencies === 'guided' || dependencies === 'three-step';
}
