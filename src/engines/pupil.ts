import { LAYERS, type Layer, type Sentence } from '../model/sentence';
import { lessonIn, lessonOf } from './lesson';
import type { Pipeline } from './pipeline';
import { REVISIONS, Tutor } from './tutor';

/** A pipeline that keeps up with a changing corpus, and knows which version of what it learned. */
export class Pupil {
  private readonly tutors: Record<Layer, Tutor>;
  /** The layer of each revision that is still to be done. */
  private readonly owed: Layer[] = [];

  constructor(
    readonly pipeline: Pipeline,
    /** By sentence id. */
    readonly lessons = new Map<string, string>(),
    /** Whether it holds something that was taken back and that only learning afresh removes. */
    public stale = false,
  ) {
    const tutors = LAYERS.map((layer) => [layer, new Tutor(pipeline.engines[layer])]);
    this.tutors = Object.fromEntries(tutors) as Record<Layer, Tutor>;
  }

  /** Takes in the present state of a sentence, or its deletion. Returns whether that was news. */
  update(id: string, sentence: Sentence | undefined, manner: 'teach' | 'skim'): boolean {
    const [before, after] = [this.lessons.get(id), sentence && lessonOf(sentence)];
    if (before === after) return false;
    for (const layer of LAYERS) {
      const [had, has] = [lessonIn(before, layer), lessonIn(after, layer)];
      if (had === has) continue;
      if (had && !this.tutors[layer].forget(id)) this.stale = true;
      if (!has || !sentence) continue;
      this.tutors[layer][manner]({ id, sentence });
      for (let count = 0; count < REVISIONS; count++) this.owed.push(layer);
    }
    if (after) this.lessons.set(id, after);
    else this.lessons.delete(id);
    return true;
  }

  /** Lets a sentence that came with a checkpoint take part in revision. */
  remember(id: string, sentence: Sentence): void {
    const lesson = lessonOf(sentence);
    if (lesson !== this.lessons.get(id)) return;
    for (const layer of LAYERS)
      if (lessonIn(lesson, layer)) this.tutors[layer].remember({ id, sentence });
  }

  /** Does one piece of revision, if any is owed. */
  revise(): boolean {
    const layer = this.owed.pop();
    if (layer) this.tutors[layer].revise();
    return layer !== undefined;
  }
}
