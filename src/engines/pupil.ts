import type { Sentence } from '../model/sentence';
import { lessonFor, lessonOf } from './lesson';
import type { Pipeline } from './pipeline';
import { Tutor } from './tutor';

/** A pipeline that keeps up with a changing corpus, and knows which version of what it learned. */
export class Pupil {
  private readonly tutors: Tutor[];
  /** The tutor of each revision that is still to be done. */
  private readonly owed: Tutor[] = [];

  constructor(
    readonly pipeline: Pipeline,
    /** By sentence id. */
    readonly lessons = new Map<string, string>(),
    /** Whether it holds something that was taken back and that only learning afresh removes. */
    public stale = false,
  ) {
    this.tutors = pipeline.learners.map(({ engine }) => new Tutor(engine));
  }

  /** Takes in the present state of a sentence, or its deletion. Returns whether that was news. */
  update(id: string, sentence: Sentence | undefined, manner: 'teach' | 'skim'): boolean {
    const [before, after] = [this.lessons.get(id), sentence && lessonOf(sentence)];
    if (before === after) return false;
    for (const tutor of this.tutors) {
      const [had, has] = [lessonFor(before, tutor.engine), lessonFor(after, tutor.engine)];
      if (had === has) continue;
      if (had && !tutor.forget(id)) this.stale = true;
      if (!has || !sentence) continue;
      tutor[manner]({ id, sentence });
      for (let count = 0; count < tutor.engine.rehearsals; count++) this.owed.push(tutor);
    }
    if (after) this.lessons.set(id, after);
    else this.lessons.delete(id);
    return true;
  }

  /** Lets a sentence that came with a checkpoint take part in revision. */
  remember(id: string, sentence: Sentence): void {
    const lesson = lessonOf(sentence);
    if (lesson !== this.lessons.get(id)) return;
    for (const tutor of this.tutors)
      if (lessonFor(lesson, tutor.engine)) tutor.remember({ id, sentence });
  }

  /** Does one piece of revision, if any is owed. */
  revise(): boolean {
    const tutor = this.owed.pop();
    tutor?.revise();
    return tutor !== undefined;
  }
}
