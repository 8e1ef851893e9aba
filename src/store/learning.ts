/** Keeps the engines of one corpus in step with its confirmed annotation. */
import type { Resources } from '../engines/engine';
import type { Lexicon } from '../engines/lexicon';
import { MODEL_VERSION } from '../engines/model-file';
import { Pipeline } from '../engines/pipeline';
import { Pupil } from '../engines/pupil';
import type { Corpus } from '../model/corpus';
import { touchedIds, type Step } from '../model/step';
import { checksumOf } from './checksum';
import { dictionaryOf, userRulesIn } from './corpora';
import type { Database } from './database';
import { getRecords, lessonsIn, liveRecords } from './sentences';

export interface Assets {
  lexicon: Lexicon;
  /** The files of the starter model, if the corpus begins from it. */
  starter: Uint8Array[];
  /** Differs between any two starter models. */
  fingerprint?: string[];
}

export interface LearningStatus {
  /** The sentences learned, and those still waiting. */
  learned: number;
  waiting: number;
  rules: number;
}

/** So few waiting sentences are learned before anything is proposed, and as thoroughly as ever. */
const FEW = 40;
/** A checkpoint is written at a quiet moment once this many sentences have changed. */
const CHECKPOINT_AFTER = 20;
const REMEMBERED_ON_OPENING = 300;

/** Changes whenever a checkpoint of this corpus would no longer be what learning afresh gives. */
export function basisOf({ settings }: Corpus, assets: Assets): string {
  return JSON.stringify([MODEL_VERSION, assets.fingerprint, settings.engines]);
}

/** What the user has told the engines of a corpus, besides its annotation. */
export async function preferencesOf(
  db: Database,
  { id, settings, tagset }: Corpus,
): Promise<Omit<Resources, 'lexicon'>> {
  const { markers, rules, unusedRules } = (await db.grammars.get(id)) ?? {};
  const isLatent = /^(latent|taxonomy)$/.test(settings.engines.brackets ?? '');
  return {
    settings,
    entityTypes: tagset.entity,
    userRules: await userRulesIn(db, id),
    dictionary: await dictionaryOf(db, id),
    markers,
    rules,
    unusedRules,
    latentGrammar: isLatent ? (await db.latentGrammars.get(id))?.model : undefined,
  };
}

export class Learning {
  private pupil!: Pupil;
  /** Learns everything afresh, while `pupil` goes on answering, and then takes its place. */
  private successor?: Pupil;
  /** The sentences that the newest pupil has yet to see. */
  private backlog: string[] = [];
  private unsaved = 0;

  private constructor(
    private readonly db: Database,
    readonly corpus: Corpus,
    private readonly assets: Assets,
    readonly resources: Resources,
  ) {}

  static async open(db: Database, corpus: Corpus, assets: Assets): Promise<Learning> {
    const learning = new Learning(db, corpus, assets, {
      lexicon: assets.lexicon,
      ...(await preferencesOf(db, corpus)),
    });
    learning.pupil = (await learning.restore()) ?? learning.newPupil();
    const remembered = [...learning.pupil.lessons.keys()].slice(-REMEMBERED_ON_OPENING);
    for (const { id, sentence } of await getRecords(db, remembered))
      learning.pupil.remember(id, sentence);
    await learning.catchUp();
    return learning;
  }

  get pipeline(): Pipeline {
    return this.pupil.pipeline;
  }

  get basis(): string {
    return basisOf(this.corpus, this.assets);
  }

  get status(): LearningStatus {
    const learned = (this.successor ?? this.pupil).lessons.size;
    return { learned, waiting: this.backlog.length, rules: this.pipeline.stepParser.rules.size };
  }

  private newPupil(): Pupil {
    return new Pupil(new Pipeline(this.resources, this.assets.starter));
  }

  private async restore(): Promise<Pupil | undefined> {
    try {
      const checkpoint = await this.db.checkpoints.get(this.corpus.id);
      if (checkpoint?.basis !== this.basis || checkpoint.checksum !== checksumOf(checkpoint.model))
        return undefined;
      return new Pupil(
        new Pipeline(this.resources, [checkpoint.model]),
        checkpoint.lessons,
        checkpoint.stale,
      );
    } catch {
      // A damaged checkpoint costs only time: the annotation has all that it held.
      return undefined;
    }
  }

  /** Finds what differs between the stored annotation and what has been learned. */
  async catchUp(): Promise<void> {
    const stored = await lessonsIn(this.db, this.corpus.id);
    const { lessons } = this.successor ?? this.pupil;
    const ids = new Set([...stored.keys(), ...lessons.keys()]);
    // Ids are random, so their order shuffles the sentences, and the same way each time.
    this.backlog = [...ids].filter((id) => stored.get(id) !== lessons.get(id)).sort();
    if (this.backlog.length <= FEW) await this.learnBacklog(FEW, 'teach');
    // Learning a small corpus afresh is quick enough to do before the first proposal.
    if (this.pupil.stale && !this.successor && stored.size <= FEW) await this.rebuild();
  }

  private async learnBacklog(count: number, manner: 'teach' | 'skim'): Promise<void> {
    const pupil = this.successor ?? this.pupil;
    const ids = this.backlog.slice(-count);
    const known = ids.map((id) => pupil.lessons.get(id));
    const records = await liveRecords(this.db, ids);
    ids.forEach((id, at) => {
      // A step that came in during the read is newer than what was read.
      if (pupil.lessons.get(id) !== known[at]) return;
      this.unsaved += +pupil.update(
        id,
        records.find((record) => record.id === id)?.sentence,
        manner,
      );
    });
    if (pupil !== (this.successor ?? this.pupil)) return;
    while (ids.includes(this.backlog.at(-1)!)) this.backlog.pop();
    if (this.successor && !this.backlog.length) {
      [this.pupil, this.successor] = [this.successor, undefined];
      this.unsaved = Infinity;
    }
  }

  /** Learns, and unlearns, what a person's step changed. */
  take(step: Step): void {
    for (const id of touchedIds(step)) {
      const sentence = step.added.find((record) => record.id === id)?.sentence;
      this.unsaved += +this.pupil.update(id, sentence, 'teach');
      this.successor?.update(id, sentence, 'teach');
    }
  }

  /** Asks for a checkpoint, since the engines have changed by other means than a sentence. */
  noteChanged(): void {
    this.unsaved = Infinity;
  }

  /** Starts to learn everything afresh. */
  async rebuild(): Promise<void> {
    this.successor = this.newPupil();
    await this.catchUp();
  }

  /** Does a few milliseconds of what is waiting. Returns false when nothing was. */
  async work(): Promise<boolean> {
    if (!this.backlog.length) return this.pupil.revise();
    await this.learnBacklog(2, 'skim');
    return true;
  }

  /** The slow chores, for when the user pauses. */
  async tidy(): Promise<void> {
    if (this.pupil.stale && !this.successor) return this.rebuild();
    if (this.successor || this.unsaved < CHECKPOINT_AFTER) return;
    const { db, corpus, basis } = this;
    const { lessons, stale } = this.pupil;
    const model = this.pipeline.save('checkpoint');
    const checkpoint = {
      corpusId: corpus.id,
      basis,
      stale,
      lessons: new Map(lessons),
      model,
      checksum: checksumOf(model),
    };
    this.unsaved = 0;
    await db.transaction('rw', db.corpora, db.checkpoints, async () => {
      if (await db.corpora.get(corpus.id)) await db.checkpoints.put(checkpoint);
    });
  }
}
