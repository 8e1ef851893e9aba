import { onDestroy } from 'svelte';
import type { Place, SourcesApi } from '../../../workers/sources';
import { refuse } from '../../model/errors';
import {
  changeItems,
  itemsIn,
  valuesOf,
  withChanges,
  type Item,
  type ItemChange,
  type ItemKind,
  type ItemValues,
  type SourceSettings,
} from '../../store/items';
import { dialogs } from '../state/dialogs.svelte';
import { notices } from '../state/notices.svelte';
import { db } from '../state/storage';
import { Task } from '../state/task.svelte';
import { startSources } from '../state/workers';
import { workspace } from '../state/workspace.svelte';

/** The stored items of one kind. What is shown is on the disk. */
export class Items<Kind extends ItemKind> {
  readonly corpusId = workspace.corpus!.id;
  all = $state.raw<Pick<Item<Kind>, 'id' | 'value'>[]>([]);
  isLoaded = $state(false);
  history = $state.raw<Record<'undo' | 'redo', ItemChange<Kind>[][]>>({ undo: [], redo: [] });
  /** Goes up with each change. */
  revision = $state(0);
  private readonly tabs = new BroadcastChannel('penjing:items');

  constructor(private readonly kind: Kind) {
    this.load().catch(notices.fail);
    this.tabs.onmessage = ({ data }) =>
      data === this.corpusId + kind && this.load().catch(notices.fail);
    onDestroy(() => (this.tabs.onmessage = null));
  }

  private async load(): Promise<void> {
    this.all = await itemsIn(db, this.corpusId, this.kind);
    this.isLoaded = true;
    this.revision++;
  }

  private async store(changes: ItemChange<Kind>[]): Promise<void> {
    if (!(await changeItems(db, this.corpusId, this.kind, changes))) {
      await this.load();
      refuse('Another tab has changed this. It is now shown as it is there.');
    }
    this.all = withChanges(this.all, changes);
    this.tabs.postMessage(this.corpusId + this.kind);
    this.revision++;
  }

  /** Without a value, an item is deleted. It is one step for undo. */
  async set(values: [id: string, value?: ItemValues[Kind]][]): Promise<void> {
    const before = valuesOf(this.all);
    const changes = values.map(([id, value]): ItemChange<Kind> => [id, before.get(id), value]);
    await this.store(changes);
    this.history = { undo: [...this.history.undo, changes], redo: [] };
  }

  /** Items have no trash, so this asks first. */
  askToDelete(title: string, ids: readonly string[], done = (): void => {}): void {
    dialogs.open({
      kind: 'delete',
      title,
      warning: 'Your choices go too. Undo brings them back only until you leave this page.',
      apply: () => this.set(ids.map((id) => [id])).then(done),
    });
  }

  add(
    values: readonly ItemValues[Kind][],
    changed: [string, ItemValues[Kind]][] = [],
  ): Promise<void> {
    const time = Date.now().toString(36);
    return this.set(
      changed.concat(values.map((value, at) => [`${time}-${`${at}`.padStart(7, '0')}`, value])),
    );
  }

  async travel(way: 'undo' | 'redo'): Promise<void> {
    const inverse = this.history[way]
      .at(-1)
      ?.map(([id, before, after]): ItemChange<Kind> => [id, after, before]);
    if (!inverse) return;
    await this.store(inverse);
    const other = way === 'undo' ? 'redo' : 'undo';
    this.history = {
      ...this.history,
      [way]: this.history[way].slice(0, -1),
      [other]: [...this.history[other], inverse],
    };
  }
}

export class Settings extends Items<'settings'> {
  readonly values: SourceSettings = $derived(this.all[0]?.value ?? {});

  constructor() {
    super('settings');
  }

  change(values: SourceSettings): Promise<void> {
    return this.set([['', { ...this.values, ...values }]]);
  }
}

/** Undo and redo act on these while their page is open. */
export const open = $state<{ items?: Pick<Items<ItemKind>, 'history' | 'travel'> }>({});

/** What a page for another source works with, for as long as it is shown. */
export function useSource<Kind extends ItemKind>(
  kind: Kind,
): { items: Items<Kind>; settings: Settings; task: Task<SourcesApi>; place(): Place } {
  const [items, settings, task] = [new Items(kind), new Settings(), new Task(startSources)];
  $effect(() => {
    open.items = items;
    return () => void (open.items === items && (open.items = undefined));
  });
  onDestroy(() => task.end());
  const place = (): Place => ({
    corpusId: items.corpusId,
    base: document.baseURI,
    revision: items.revision + settings.revision + task.restarts,
  });
  return { items, settings, task, place };
}
