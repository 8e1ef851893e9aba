import { refuse } from '../model/errors';
import type { Layer } from '../model/sentence';
import { ShiftReduceParser } from './dependencies/shift-reduce';
import type { Engine, Resources } from './engine';
import { ENGINE_TITLES, type EngineName } from './names';
import { Tagger } from './tags/tagger';
import { Segmenter } from './words/segmenter';

type Factory = (resources: Resources) => Engine;

const FACTORIES: { [L in Layer]: Record<EngineName<L>, Factory> } = {
  words: { crf: (resources) => new Segmenter(resources) },
  tags: { crf: (resources) => new Tagger(resources) },
  dependencies: {
    'shift-reduce': (resources) => new ShiftReduceParser(resources, false),
    cstt: (resources) => new ShiftReduceParser(resources, true),
  },
};

export function createEngine(layer: Layer, name: string, resources: Resources): Engine {
  const factories: Record<string, Factory> = FACTORIES[layer];
  if (!Object.hasOwn(factories, name)) {
    refuse(
      `There is no engine “${name}” for ${layer}. Choose from: ${Object.keys(ENGINE_TITLES[layer]).join(', ')}.`,
    );
  }
  return factories[name](resources);
}
