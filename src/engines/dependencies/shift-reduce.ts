import { Labels, type LabelsState } from '../../learn/labels';
import type { Training } from '../../learn/linear';
import { softmax } from '../../learn/softmax';
import { derivation } from '../../model/pass';
import type { Rule } from '../../model/rule';
import {
  cloneSentence,
  ROOT,
  wordsOf,
  type Action,
  type Sentence,
  type Token,
} from '../../model/sentence';
import { isFixed } from '../../model/status';
import { setArc } from '../../model/tree';
import {
  practise,
  rankOptions,
  type Decision,
  type Engine,
  type Example,
  type Lesson,
  type Proposal,
  type Purpose,
  type Resources,
} from '../engine';
import { beamSearch } from './beam';
import { initial, moveOf, next, partsOf, ruleContext } from './configuration';
import { TOP } from './constraints';
import { PhraseNames, type PhraseNamesState } from './phrase-names';
import { Policy, type Knowledge } from './policy';
import { RuleBase, type RuleBaseState } from './rule-base';
import { StepModel, type StepModelState } from './step-model';
import { wordTable } from './word-table';

interface State {
  model: StepModelState;
  phrases: PhraseNamesState;
  roots: LabelsState;
  rules: RuleBaseState | null;
}

const BEAM_WIDTH = 8;

/** The CSTT parser: shift-reduce steps chosen by rules and, unless `rulesOnly`, a learned model. */
export class ShiftReduceParser implements Engine<State>, Knowledge {
  readonly layer = 'dependencies';
  /** Tags help it much, but it can do without. */
  readonly needs = ['words'] as const;
  readonly model = new StepModel();
  readonly phrases = new PhraseNames();
  readonly rules: RuleBase;
  /** The relations of root words. */
  private roots = new Labels();

  constructor(
    private readonly resources: Resources,
    readonly rulesOnly: boolean,
  ) {
    this.rules = new RuleBase(resources);
  }

  policy(words: readonly Token[]): Policy {
    return new Policy(this, words, wordTable(words, this.resources.lexicon));
  }

  suggest(original: Sentence): Proposal | undefined {
    const rootLabel = this.roots.commonest();
    if (!rootLabel) return undefined;
    const sentence = cloneSentence(original);
    const words = wordsOf(sentence);
    const policy = this.policy(words);
    const parses = beamSearch(policy, this.rulesOnly ? 1 : BEAM_WIDTH);
    const shares = softmax(Float32Array.from(parses, ({ score }) => score));
    const { arcs } = parses[0];
    const heads = policy.constraints.enforce(arcs.map((arc) => arc.head));
    const { labels } = this.model;
    const idAt = (position: number): number => (position === TOP ? ROOT : words[position].id);
    const decisions: Decision[] = [];
    words.forEach((word, at) => {
      const { relations = [], deprel: proposed } = arcs[at];
      const deprel = heads[at] === TOP ? rootLabel : proposed || (labels.commonest() ?? '');
      setArc(
        word,
        isFixed(sentence, word, 'head') ? word.head : idAt(heads[at]),
        isFixed(sentence, word, 'deprel') ? word.deprel : deprel,
      );
      const token = word.id;
      const headOptions = rankOptions(
        parses.map((parse, rank) => [idAt(parse.arcs[at].head), shares[rank]]),
      );
      decisions.push({ token, kind: 'head', options: headOptions });
      if (!relations.length) return;
      const likely = Array.from(relations, (p, label) => [labels.names[label], p] as const);
      decisions.push({
        token,
        kind: 'deprel',
        options: rankOptions(likely.filter(([, p]) => p > 0.001)),
      });
    });
    return { sentence, decisions };
  }

  /** Counts the relations and the named phrases of a pass, and returns its rules. */
  private observe(sentence: Sentence, actions: readonly Action[], { journal }: Lesson): Rule[] {
    const words = wordsOf(sentence);
    const named = new Set(sentence.phrases?.map((phrase) => phrase.dependent));
    this.roots.observe(words.find((word) => word.head === ROOT)!.deprel, journal);
    let at = initial(words);
    return actions.map((action) => {
      if (action.move === 'reduce') {
        const [head, dependent] = partsOf(at, moveOf(action));
        this.model.labels.observe(action.deprel, journal);
        if (named.has(words[dependent.word].id)) {
          this.phrases.observe(
            words[head.word],
            head.symbol,
            action.deprel,
            action.phrase,
            journal,
          );
        }
      }
      const context = ruleContext(at);
      at = next(at, action);
      return { context, action };
    });
  }

  learn({ id, sentence }: Example, lesson: Lesson): void {
    const actions = derivation(sentence);
    if (!actions) return;
    this.rules.acquire(this.observe(sentence, actions, lesson), id, lesson.journal);
    if (this.rulesOnly) return;
    const words = wordsOf(sentence);
    const table = wordTable(words, this.resources.lexicon);
    practise(lesson, (training) => this.model.train(table, initial(words), actions, training));
  }

  rehearse({ sentence }: Example, training: Training): void {
    const actions = this.rulesOnly ? undefined : derivation(sentence);
    const words = wordsOf(sentence);
    if (actions) {
      this.model.train(wordTable(words, this.resources.lexicon), initial(words), actions, training);
    }
  }

  save(purpose: Purpose): State {
    return {
      model: this.model.save(purpose),
      phrases: this.phrases.save(),
      roots: this.roots.save(),
      // Rules point at the sentences of a corpus, so a model file has them only if they are all it has.
      rules: purpose === 'checkpoint' || this.rulesOnly ? this.rules.save() : null,
    };
  }

  load(state: State): void {
    this.model.load(state.model);
    this.phrases.load(state.phrases);
    this.roots = new Labels(state.roots);
    if (state.rules) this.rules.load(state.rules);
  }
}
