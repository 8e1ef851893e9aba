/** The engines that a user can choose from. This file is light, so that the page can import it. */
import type { Layer } from '../model/sentence';

/** The first of each layer is its default. */
export const ENGINE_TITLES = {
  words: { crf: 'Character CRF with lexicon evidence' },
  tags: { crf: 'Word CRF with lexicon evidence' },
  dependencies: {
    'shift-reduce': 'CSTT rules with a learned model',
    cstt: 'CSTT rules alone',
  },
} satisfies Record<Layer, Record<string, string>>;

export type EngineName<L extends Layer> = keyof (typeof ENGINE_TITLES)[L];

export function defaultEngine(layer: Layer): string {
  return Object.keys(ENGINE_TITLES[layer])[0];
}
