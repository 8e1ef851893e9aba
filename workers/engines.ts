/** The engines of the open corpus. */
import { expose } from 'comlink';
import {
  searchRules,
  withFewSources,
  type RuleQuery,
} from '../src/engines/dependencies/rule-search';
import type { RuleMatch } from '../src/engines/dependencies/rule-base';
import { Stepper } from '../src/engines/dependencies/stepper';
import type { Proposal, Surroundings } from '../src/engines/engine';
import { DEFAULT_SETTINGS, type Corpus } from '../src/model/corpus';
import type { Action, Layer, Sentence, TokenId } from '../src/model/sentence';
import type { Step } from '../src/model/step';
import { findNameChanges, findOtherPlaces, stepFor, type Change } from '../src/store/changes';
import { Database } from '../src/store/database';
import { exportDocuments, type ExportOptions } from '../src/store/export';
import { basisOf, Learning, preferencesOf, type LearningStatus } from '../src/store/learning';
import { loadAssets } from './assets';
import { Background } from './background';

const db = new Database();
let current: Promise<{ id: string; learning: Learning; background: Background }> | undefined;

/** Makes a method that runs once the corpus is open. */
function method<A extends unknown[], R>(
  run: (learning: Learning, ...args: A) => R,
): (...args: A) => Promise<Awaited<R>> {
  return async (...args): Promise<Awaited<R>> => {
    if (!current) throw new Error('No corpus is open.');
    const { learning, background } = await current;
    background.noteRequest();
    return await run(learning, ...args);
  };
}

const brief = (matches: RuleMatch[]): RuleMatch[] =>
  matches.map(({ rule, score }) => ({ rule: withFewSources(rule), score }));

const api = {
  /** Fetches the starter model before it is needed. */
  async warmUp(base: string): Promise<void> {
    await loadAssets(base, { starter: true, settings: DEFAULT_SETTINGS });
  },

  /** Opens a corpus, or takes over its changed settings and rules. */
  async open(
    corpus: Corpus,
    base: string,
    report: (status: LearningStatus) => void,
  ): Promise<void> {
    const previous = current?.catch(() => undefined);
    current = (async () => {
      const open = await previous;
      open?.background.stop();
      const assets = await loadAssets(base, corpus);
      const same = open?.id === corpus.id && open.learning.basis === basisOf(corpus, assets);
      const learning = same ? open.learning : await Learning.open(db, corpus, assets);
      Object.assign(learning.resources, await preferencesOf(db, corpus));
      const background = new Background(learning, report);
      background.noteRequest();
      return { id: corpus.id, learning, background };
    })();
    await current;
  },

  /** Proposes `layers`, and says what the engines think of the `explained` ones as they then stand. */
  suggest: method(
    (
      { pipeline },
      sentence: Sentence,
      layers: Layer[],
      explained: Layer[] = [],
      surroundings?: Surroundings,
    ): Proposal => {
      const proposal = pipeline.suggest(sentence, layers, surroundings);
      const others = explained.filter(
        (layer) => !layers.includes(layer) || sentence.status[layer] === 'confirmed',
      );
      return {
        ...proposal,
        decisions: proposal.decisions.concat(pipeline.explain(proposal.sentence, others)),
      };
    },
  ),

  inspectWords: method(({ pipeline }, sentence: Sentence, surroundings: Surroundings) =>
    pipeline.segmenter.inspect(sentence, surroundings),
  ),
  readings: method(({ pipeline }, sentence: Sentence) => pipeline.analyzer.readings(sentence, 10)),
  otherPlaces: method(({ pipeline, corpus }, forms: string[]) =>
    findOtherPlaces(db, corpus.id, pipeline, forms),
  ),
  nameChanges: method(({ pipeline }, documentId: string) =>
    findNameChanges(db, documentId, pipeline),
  ),
  stepFor: method(({ pipeline }, changes: Change[]) => stepFor(db, pipeline, changes)),

  learn: method((learning, step: Step) => learning.take(step)),
  catchUp: method((learning) => learning.catchUp()),
  rebuild: method((learning) => learning.rebuild()),

  advise: method(({ pipeline }, sentence: Sentence, actions: Action[]) => {
    const { options, rule, nearest } = new Stepper(pipeline.stepParser, sentence, actions).advise();
    return { options, rule: rule && withFewSources(rule), nearest: brief(nearest) };
  }),
  runPass: method(({ pipeline, resources }, sentence: Sentence, actions: Action[]) =>
    new Stepper(pipeline.stepParser, sentence, actions).run(resources.settings.certainty),
  ),
  rulesBehind: method(({ pipeline }, sentence: Sentence, word: TokenId) =>
    brief(Stepper.rulesBehind(pipeline.stepParser, sentence, word)),
  ),
  rules: method(({ pipeline }, query: RuleQuery) =>
    searchRules(pipeline.stepParser.rules.all(), query),
  ),

  export: method(({ pipeline }, options: ExportOptions) =>
    exportDocuments(db, options, (sentence, layers) => pipeline.suggest(sentence, layers).sentence),
  ),
};

export type EnginesApi = typeof api;
expose(api);
