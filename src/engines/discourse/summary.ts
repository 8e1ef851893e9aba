/** Summaries: what is left of a document when the less salient sides of its relations are trimmed. */
import { isDelimiter } from '../../model/discourse/clauses';
import { lesserSide } from '../../model/discourse/inventory';
import { Passage, type PlacedRelation } from '../../model/discourse/passage';
import { extentOfSide, markersOf, otherSide, SIDES } from '../../model/discourse/relation';
import { contains, hull, overlaps, subtract, withoutSpace, type Span } from '../../model/letters';
import type { Sentence } from '../../model/sentence';
import type { Lexicon } from '../lexicon';
import { Terms } from '../sections/terms';
import type { KeptClause, SummaryReport } from './summary-text';

export interface Clause {
  sentence: number;
  span: Span;
  /** The relations of which it lies in the less salient side. */
  trimmedBy: string[];
  /** Clauses enter the summary by rising rank. Those of one rank enter together. */
  rank: number;
}

/** How much a sentence has of the words that the document keeps coming back to, and how early it stands. */
function centrality(terms: Terms): number[] {
  return terms.sentences.map((own, at) => {
    const distinct = [...new Set(own)];
    const weight = distinct.reduce((sum, term) => sum + Math.log(terms.spread[term]), 0);
    return (0.1 + weight / Math.sqrt(distinct.length + 4)) * (1 + 0.5 / (1 + at));
  });
}

/** A document, ready to be summarised at any length. Its sentences need their words and markers. */
export class Summary {
  readonly clauses: Clause[];
  private readonly passage: Passage;
  private readonly relations: PlacedRelation[];

  constructor(sentences: readonly Sentence[], lexicon: Lexicon) {
    const passage = (this.passage = new Passage(sentences));
    this.relations = passage.relations();
    const bySentence = sentences.map((_, sentence) =>
      passage
        .clausesIn(sentence)
        .map((span): Clause => ({ sentence, span, trimmedBy: [], rank: 0 })),
    );
    this.clauses = bySentence.flat();
    const within = ([start, end]: Span): Clause[] =>
      bySentence.slice(passage.sentenceAt(start), passage.sentenceAt(end - 1) + 1).flat();
    for (const relation of this.relations) {
      const side = lesserSide(relation);
      if (!side) continue;
      const [lesser, salient] = [side, otherSide(side)].map((one) => relation[one].segment);
      if (!lesser.length || !salient.length) continue;
      for (const clause of within(hull(lesser)!)) {
        const isIn = (spans: Span[]): boolean => spans.some((span) => overlaps(span, clause.span));
        if (isIn(lesser) && !isIn(salient)) clause.trimmedBy.push(relation.name);
      }
    }
    const weights = centrality(new Terms(sentences, lexicon));
    const order = (a: Clause, b: Clause): number =>
      a.trimmedBy.length - b.trimmedBy.length ||
      weights[b.sentence] - weights[a.sentence] ||
      a.sentence - b.sentence;
    this.clauses.toSorted(order).forEach((clause, at, all) => {
      clause.rank = at && all[at - 1].rank + Number(order(all[at - 1], clause) !== 0);
    });
  }

  /** The summary with the share of the letters that it has, and the whole text with what became of each clause. */
  report(ratio: number): SummaryReport {
    const kept = this.keep(ratio);
    const { passage } = this;
    const texts = new Map(
      kept.map(({ sentence, start, text }) => [passage.starts[sentence] + start, text]),
    );
    const clauses = this.clauses.map(({ sentence, span, trimmedBy }) => ({
      sentence,
      start: span[0] - passage.starts[sentence],
      text: passage.textAt([span]),
      isKept: texts.has(span[0]),
      trimmedBy,
    }));
    return {
      kept,
      clauses,
      share: withoutSpace([...texts.values()].join('')).length / (passage.letters.length || 1),
    };
  }

  /** The clauses that make up about `ratio` of the letters: as near to it as whole ranks come, and never none. */
  keep(ratio: number): KeptClause[] {
    const sizes: number[] = [];
    for (const { rank, span } of this.clauses) sizes[rank] = (sizes[rank] ?? 0) + span[1] - span[0];
    let [ranks, room] = [0, ratio * this.passage.letters.length];
    while (ranks < sizes.length && (!ranks || room >= sizes[ranks] / 2)) room -= sizes[ranks++];
    const kept = this.clauses.filter(({ rank }) => rank < ranks);
    const isKept = new Uint8Array(this.passage.letters.length);
    for (const { span } of kept) isKept.fill(1, ...span);
    // A marker such as 但是 points at nothing once its other side is gone.
    const dangling = this.relations.flatMap((relation) => {
      const isCut = SIDES.map((side) => extentOfSide(relation[side])).some(
        (extent) => extent && this.passage.has(extent) && !isKept.subarray(...extent).includes(1),
      );
      return isCut ? markersOf(relation) : [];
    });
    const pieces = kept.flatMap(({ sentence, span }) => {
      const left = subtract(
        [span],
        dangling.filter((marker) => contains(span, marker)),
      );
      const text = left
        .map((part) => this.passage.textAt([part]))
        .join(/\s/.test(this.passage.textAt([span])) ? ' ' : '');
      return isDelimiter(text[0]) && !/[\p{L}\p{N}]/u.test(text)
        ? []
        : { sentence, start: span[0] - this.passage.starts[sentence], text, end: span[1] };
    });
    return pieces.map(({ end, ...piece }, at) => {
      const [, stop] = this.passage.spanOf(piece.sentence);
      if (end === stop || pieces[at + 1]?.sentence === piece.sentence) return piece;
      // A sentence that has lost its last clause still ends as it did.
      const mark = /[。！？.!?]/.exec(
        this.passage.letters.slice(Math.max(end, stop - 2), stop),
      )?.[0];
      return mark ? { ...piece, text: piece.text.replace(/[，,；;：:]$/, mark) } : piece;
    });
  }
}
