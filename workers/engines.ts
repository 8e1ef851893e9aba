/** The engines of the open corpus. */
import { expose } from 'comlink';
import {
  searchRules,
  withFewSources,
  type RuleQuery,
} from '../src/engines/dependencies/rule-search';
import type { RuleMatch } from '../src/engines/dependencies/rule-base';
import { Stepper } from '../src/engines/dependencies/stepper';
import type { Proposal } from '../src/engines/engine';
import type { Corpus } from '../src/model/corpus';
import {
  LAYERS,
  type Action,
  type Layer,
  type Sentence,
  type TokenId,
} from '../src/model/sentence';
import type { Step } from '../src/model/step';
import { userRulesIn } from '../src/store/corpora';
import { Database } from '../src/store/database';
import { exportDocuments, type ExportOptions } from '../src/store/export';
import { basisOf, Learning, type LearningStatus } from '../src/store/learning';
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
    await loadAssets(base, true);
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
      const assets = await loadAssets(base, corpus.starter);
      const same = open?.id === corpus.id && open.learning.basis === basisOf(corpus, assets);
      const learning = same ? open.learning : await Learning.open(db, corpus, assets);
      learning.resources.settings = corpus.settings;
      learning.resources.userRules = await userRulesIn(db, corpus.id);
      const background = new Background(learning, report);
      background.noteRequest();
      return { id: corpus.id, learning, background };
    })();
    await current;
  },

  /** Proposes `layers`, and says what the engines think of the other layers as they stand. */
  suggest: method(({ pipeline }, sentence: Sentence, layers: Layer[]): Proposal => {
    const proposal = pipeline.suggest(sentence, layers);
    const others = LAYERS.filter(
      (layer) => !layers.includes(layer) || sentence.status[layer] === 'confirmed',
    );
    proposal.decisions.push(...pipeline.explain(proposal.sentence, others));
    return proposal;
  }),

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
