import { entitySpans, type EntitySpan } from '../../model/entities';
import { refuse } from '../../model/errors';
import { wordsOf, type Token, type TokenId } from '../../model/sentence';
import { labelChoices } from '../editor/choices';
import type { Command } from '../editor/commands';
import { editor } from '../editor/editor.svelte';
import { beside } from '../editor/movement';
import { annotation } from '../state/annotation.svelte';
import { dialogs } from '../state/dialogs.svelte';
import { notices } from '../state/notices.svelte';
import { engines } from '../state/workers';
import { workspace } from '../state/workspace.svelte';

/** The entity editor on the open sentence. */
class Names {
  readonly words: Token[] = $derived(annotation.sentence ? wordsOf(annotation.sentence) : []);
  /** Where a selection of several words began. The selected word is its other end. */
  private anchor = $state.raw<{ sentenceId?: string; id: TokenId }>();
  private readonly at: number = $derived(Math.max(0, this.words.indexOf(annotation.selected!)));
  /** The words that a command acts on: the selection, or else the whole name that is selected. */
  readonly range: Pick<EntitySpan, 'from' | 'to'> = $derived.by(() => {
    const { at, anchor } = this;
    const other =
      anchor?.sentenceId === workspace.sentenceId
        ? this.words.findIndex(({ id }) => id === anchor?.id)
        : -1;
    if (other >= 0) return { from: Math.min(at, other), to: Math.max(at, other) };
    return (
      entitySpans(this.words).find(({ from, to }) => from <= at && at <= to) ?? { from: at, to: at }
    );
  });

  select(id: TokenId | undefined, from?: TokenId): void {
    annotation.select(id);
    this.anchor = from === undefined ? undefined : { sentenceId: workspace.sentenceId, id: from };
  }

  /** Moves past the selection. */
  move(step: number): void {
    const forwards = step > 0 !== editor.rightToLeft;
    this.select(
      beside(this.words, this.words[forwards ? this.range.to : this.range.from], step)?.id,
    );
  }

  /** Moves one end of the selection. A name's selection starts from its first word. */
  extend(step: number): void {
    const { from, to } = this.range;
    const isAnchored = this.anchor?.sentenceId === workspace.sentenceId;
    const [fixed, moving] = isAnchored && this.at === from ? [to, from] : [from, to];
    this.select(beside(this.words, this.words[moving], step)?.id, this.words[fixed]?.id);
  }

  async label(entityType: string): Promise<void> {
    const [first, last] = [this.range.from, this.range.to].map((at) => this.words[at]?.id);
    if (await annotation.edit({ type: 'setEntity', first, last, entityType })) this.select(first);
  }

  ask(seed = ''): void {
    const text = this.words
      .slice(this.range.from, this.range.to + 1)
      .map(({ form }) => form)
      .join('');
    const types = {
      noun: 'type',
      labels: annotation.tagset.entity,
      pick: (type: string) => this.label(type),
    };
    editor.ask(`type of ${text}`, (query) => labelChoices([types], query), seed);
  }

  /** Visits the words from the least certain on. */
  jumpToDoubt(): void {
    const sureness = (word: Token): number => editor.standings!.confidence(word, 'entity');
    const doubtful = this.words
      .filter((word) => sureness(word) < 0.99)
      .sort((a, b) => sureness(a) - sureness(b));
    if (!doubtful.length) return notices.show('Nothing is in doubt here.');
    this.select(doubtful[(doubtful.indexOf(annotation.selected!) + 1) % doubtful.length].id);
  }
}

export const names = new Names();

export const onName = {
  type: { title: 'Make it a name', keys: ['Space'], run: () => names.ask() },
  remove: { title: 'Make it no name', keys: ['Backspace', 'Delete'], run: () => names.label('') },
  right: { title: 'Word or name to the right', keys: ['ArrowRight'], run: () => names.move(1) },
  left: { title: 'Word or name to the left', keys: ['ArrowLeft'], run: () => names.move(-1) },
  extendRight: {
    title: 'Select further to the right',
    keys: ['Shift+ArrowRight'],
    run: () => names.extend(1),
  },
  extendLeft: {
    title: 'Select further to the left',
    keys: ['Shift+ArrowLeft'],
    run: () => names.extend(-1),
  },
  first: { title: 'First word', keys: ['Home'], run: () => names.select(names.words[0]?.id) },
  last: { title: 'Last word', keys: ['End'], run: () => names.select(names.words.at(-1)?.id) },
  doubt: {
    title: 'Least certain word, then the next',
    keys: ['Tab'],
    run: () => names.jumpToDoubt(),
  },
  harmonise: {
    title: 'Make names consistent across the document',
    keys: ['~'],
    async run() {
      await workspace.records.saver.flush();
      const changes = await engines.nameChanges(workspace.records.documentId!);
      if (!changes.length)
        refuse(
          'The suggested names of this document already agree with each other and with yours.',
        );
      dialogs.open({
        kind: 'changes',
        title: 'Make names consistent across the document',
        changes,
      });
    },
  },
} satisfies Record<string, Command>;
