import { refuse } from '../model/errors';
import type { Layer } from '../model/sentence';
import { Analyzer } from './analyzer/analyzer';
import { AnalyzerTags } from './analyzer/analyzer-tags';
import { ShiftReduceParser } from './dependencies/shift-reduce';
import type { Engine, Resources } from './engine';
import { Recogniser } from './entities/recogniser';
import type { EngineName } from './names';
import { Tagger } from './tags/tagger';
import { AgentSegmenter } from './words/agents';
import { describeAsPublished, describeFully } from './words/character-features';
import { Segmenter } from './words/segmenter';
import type { WordEngine } from './words/word-engine';

/** The engines that others build on. */
export interface Peers {
  resources: Resources;
  /** Those of the layers below. */
  engines: Record<Layer, Engine>;
  segmenter: WordEngine;
  analyzer: Analyzer;
}

type Factory = (peers: Peers) => Engine;

const FACTORIES: { [L in Layer]: Record<EngineName<L>, Factory> } = {
  words: {
    crf: ({ resources }) => new Segmenter(resources, describeFully),
    'character-tagging': ({ resources }) => new Segmenter(resources, describeAsPublished),
    agents: ({ resources }) => new AgentSegmenter(resources),
    wfst: ({ resources }) => new Analyzer(resources, true),
    'wfst-pipeline': ({ resources }) => new Analyzer(resources, false),
  },
  tags: {
    crf: ({ resources }) => new Tagger(resources),
    wfst: ({ analyzer }) => new AnalyzerTags(analyzer),
  },
  dependencies: {
    guided: ({ resources }) => new ShiftReduceParser(resources, 'guided'),
    'shift-reduce': ({ resources }) => new ShiftReduceParser(resources, 'linear'),
    cstt: ({ resources }) => new ShiftReduceParser(resources, 'rules'),
  },
  entities: {
    'character-tagging': ({ resources, segmenter, engines }) =>
      new Recogniser(resources, segmenter, engines.tags),
  },
};

/** Engines that differ only in how they search, and so can use what another has learned. */
export const SHARES_STATE_WITH: Partial<Record<string, string>> = { 'wfst-pipeline': 'wfst' };

export function createEngine(layer: Layer, name: string, peers: Peers): Engine {
  const factories: Record<string, Factory> = FACTORIES[layer];
  if (!Object.hasOwn(factories, name)) {
    refuse(
      `There is no engine “${name}” for ${layer}. Choose from: ${Object.keys(factories).join(', ')}.`,
    );
  }
  return factories[name](peers);
}
