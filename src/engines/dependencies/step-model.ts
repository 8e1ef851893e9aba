import { Features } from '../../learn/hash';
import { Labels, type LabelsState } from '../../learn/labels';
import { LinearModel, type Training } from '../../learn/linear';
import { softmax } from '../../learn/softmax';
import type { Action } from '../../model/sentence';
import { PRECISION, type Purpose } from '../engine';
import {
  END,
  isPossible,
  moveOf,
  MOVES,
  next,
  type Configuration,
  type Move,
} from './configuration';
import { describeMove, describeRelation } from './step-features';
import type { WordTable } from './word-table';

export interface StepModelState {
  moves: Uint8Array[];
  relations: Uint8Array[];
  labels: LabelsState;
}

/** Crossing arcs are rare, so even an untaught model does not expect a swap. */
const MOVE_PRIOR = [0, 0, 0, -4];

/** Scores the next move of a pass, and the relation of a reduce. */
export class StepModel {
  private readonly moves = new LinearModel({ step: 0.06, dropout: 0.25 });
  private readonly relations = new LinearModel({ step: 0.15, dropout: 0.25 });
  private readonly features = new Features();
  labels = new Labels();

  private emptyMoveScores(at: Configuration): Float32Array {
    const scores = new Float32Array(MOVES);
    for (let move = 0; move < MOVES; move++) {
      scores[move] = isPossible(at, move) ? MOVE_PRIOR[move] : -Infinity;
    }
    return scores;
  }

  private emptyRelationScores(): Float32Array {
    const { counts } = this.labels;
    const scores = new Float32Array(counts.length);
    for (let label = 0; label < counts.length; label++)
      if (!counts[label]) scores[label] = -Infinity;
    return scores;
  }

  /** An impossible move scores `-Infinity`. */
  scoreMoves(words: WordTable, at: Configuration): Float32Array {
    const scores = this.emptyMoveScores(at);
    if (at.stack.rest === END) return scores;
    describeMove(words, at, this.features.clear());
    this.moves.score(this.features.keys, this.features.length, scores);
    return scores;
  }

  scoreRelations(words: WordTable, at: Configuration, move: Move): Float32Array {
    const scores = this.emptyRelationScores();
    describeRelation(words, at, move, this.features.clear());
    this.relations.score(this.features.keys, this.features.length, scores);
    return scores;
  }

  /** Trains on one pass, and returns the least probability that a right choice had. */
  train(
    words: WordTable,
    start: Configuration,
    actions: readonly Action[],
    training: Training,
  ): number {
    let at = start;
    let least = 1;
    const fit = (model: LinearModel, scores: Float32Array, right: number): void => {
      const keys = model.thin(this.features.copy(), training);
      model.score(keys, keys.length, scores);
      least = Math.min(least, softmax(scores)[right]);
      for (let label = 0; label < scores.length; label++)
        scores[label] = +(label === right) - scores[label];
      model.update(keys, scores, training);
    };
    for (const action of actions) {
      if (at.stack.rest !== END) {
        describeMove(words, at, this.features.clear());
        fit(this.moves, this.emptyMoveScores(at), moveOf(action));
      }
      if (action.move === 'reduce') {
        describeRelation(words, at, moveOf(action), this.features.clear());
        fit(this.relations, this.emptyRelationScores(), this.labels.find(action.deprel));
      }
      at = next(at, action);
    }
    return least;
  }

  save(purpose: Purpose): StepModelState {
    return {
      moves: this.moves.save(...PRECISION[purpose]),
      relations: this.relations.save(...PRECISION[purpose]),
      labels: this.labels.save(),
    };
  }

  load(state: StepModelState): void {
    this.moves.load(state.moves);
    this.relations.load(state.relations);
    this.labels = new Labels(state.labels);
  }
}
