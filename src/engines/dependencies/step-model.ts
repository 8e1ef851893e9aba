import { Classifier, type ClassifierState } from '../../learn/classifier';
import { Features } from '../../learn/hash';
import type { Labels } from '../../learn/labels';
import { LinearModel, type Training } from '../../learn/linear';
import type { Action } from '../../model/sentence';
import { PRECISION, type Purpose } from '../engine';
import {
  END,
  isPossible,
  Move,
  moveOf,
  MOVES,
  next,
  partsOf,
  type Configuration,
} from './configuration';
import type { Guide } from './guide';
import { describeMove, describeRelation } from './step-features';
import type { WordTable } from './word-table';

export interface StepModelState {
  moves: Uint8Array[];
  relations: ClassifierState;
}

/** A sentence as the step model sees it. */
export interface View {
  table: WordTable;
  guide?: Guide;
}

const E = (name: string, value: number): number =>
  Number((globalThis as any).process?.env[name] ?? value);
/** Crossing arcs are rare, so even an untaught model does not expect a swap. */
const SWAP_PRIOR = -4;
/** The weight of the guide's log probabilities. The linear model learns what they leave unexplained. */
const T = ((globalThis as any).T = { mg: 1, rg: 1, soft: 0.6 });
const FLOOR = 0.002;

/** Scores the next move of a pass, and the relation of a reduce. */
export class StepModel {
  private readonly moves = new LinearModel({ step: E('MS', 0.06), dropout: 0.25 });
  private readonly relations = new Classifier({ step: E('RS', 0.15), dropout: 0.25 });
  private readonly features = new Features();

  constructor(private readonly isBrief: boolean) {}

  get labels(): Labels {
    return this.relations.labels;
  }

  /** An impossible move scores `-Infinity`. */
  private movePrior({ table, guide }: View, at: Configuration): Float32Array {
    const scores = new Float32Array(MOVES);
    scores[Move.Swap] = SWAP_PRIOR;
    if (guide && at.stack.rest !== END) {
      const [top, second] = [at.stack.node.word, at.stack.rest.node.word];
      const unread = at.input === END ? table.length : at.input.node.word;
      const toA = guide.head(second, top);
      const toB = guide.head(top, second) * guide.isDone(top, unread);
      // Shifting is right if the top has its head or a dependent still to come.
      const waits = 1 - (1 - Math.min(1, guide.headFrom(top, unread))) * guide.isDone(top, unread);
      const weight = guide.trust * T.mg;
      scores[Move.ReduceA] = weight * Math.log(FLOOR + toA);
      scores[Move.ReduceB] = weight * Math.log(FLOOR + toB);
      scores[Move.Shift] = weight * Math.log(FLOOR + (1 - toA) * waits);
    }
    for (let move = 0; move < MOVES; move++) if (!isPossible(at, move)) scores[move] = -Infinity;
    return scores;
  }

  private relationPrior({ guide }: View, at: Configuration, move: Move): Float32Array | undefined {
    if (!guide) return undefined;
    const [head, dependent] = partsOf(at, move);
    const chances = guide.labels(dependent.word, head.word);
    const prior = new Float32Array(this.labels.size);
    const weight = guide.trust * T.rg;
    for (let label = 0; label < prior.length && label < chances.length; label++) {
      if (chances[label] > FLOOR / 10) prior[label] = weight * Math.log(1 + chances[label] / FLOOR);
    }
    return prior;
  }

  scoreMoves(view: View, at: Configuration): Float32Array {
    const scores = this.movePrior(view, at);
    if (at.stack.rest === END) return scores;
    describeMove(view.table, at, this.features.clear(), this.isBrief);
    this.moves.score(this.features.keys, this.features.length, scores);
    return softened(scores, view);
  }

  scoreRelations(view: View, at: Configuration, move: Move): Float32Array {
    describeRelation(view.table, at, move, this.features.clear(), this.isBrief);
    const scores = this.relations.scores(this.features);
    const prior = this.relationPrior(view, at, move);
    if (prior) for (let label = 0; label < scores.length; label++) scores[label] += prior[label];
    return softened(scores, view);
  }

  /** Trains on one pass, and returns the least probability that a right choice had. */
  train(view: View, start: Configuration, actions: readonly Action[], training: Training): number {
    const { features } = this;
    let at = start;
    let least = 1;
    for (const action of actions) {
      const move = moveOf(action);
      if (at.stack.rest !== END) {
        describeMove(view.table, at, features.clear(), this.isBrief);
        least = Math.min(least, this.moves.fit(features, this.movePrior(view, at), move, training));
      }
      if (action.move === 'reduce') {
        describeRelation(view.table, at, move, features.clear(), this.isBrief);
        least = Math.min(
          least,
          this.relations.train(
            features,
            action.deprel,
            training,
            this.relationPrior(view, at, move),
          ),
        );
      }
      at = next(at, action);
    }
    return least;
  }

  save(purpose: Purpose): StepModelState {
    return {
      moves: this.moves.save(...PRECISION[purpose]),
      relations: this.relations.save(...PRECISION[purpose]),
    };
  }

  load(state: StepModelState): void {
    this.moves.load(state.moves);
    this.relations.load(state.relations);
  }
}

/** Two experts that know much the same would, added up, be surer than is right. */
function softened(scores: Float32Array, { guide }: View): Float32Array {
  const factor = 1 - (guide?.trust ?? 0) * (1 - T.soft);
  for (let at = 0; at < scores.length; at++) scores[at] *= factor;
  return scores;
}
