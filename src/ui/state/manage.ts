/** What the menus do to corpora, documents and rules. */
import type { FormatName, ReadOptions, Source } from '../../formats';
import type { Corpus, Document } from '../../model/corpus';
import type { UserRule } from '../../model/rule';
import { deleteCorpus, deleteDocument, putUserRules, type CorpusPlan } from '../../store/corpora';
import { annotation } from './annotation.svelte';
import { dialogs } from './dialogs.svelte';
import { library } from './library.svelte';
import { notices } from './notices.svelte';
import { enqueue } from './queue';
import type { View } from './route';
import { db } from './storage';
import { engines, files } from './workers';
import { workspace } from './workspace.svelte';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export async function toSources(list: Iterable<File>): Promise<Source[]> {
  return Promise.all(
    [...list]
      .filter(({ name }) => name[0] !== '.')
      .map(async (file) => ({
        name: file.webkitRelativePath || file.name,
        content: new Uint8Array(await file.arrayBuffer()),
      })),
  );
}

const VIEW_OF_FORMAT: Partial<Record<FormatName, View>> = {
  penn: 'brackets',
  sinica: 'brackets',
  enju: 'hpsg',
  udf: 'hpsg',
  pdtb: 'discourse',
  sifas: 'discourse',
};

/** Imports sources, into the open corpus or a new one, and opens the first. */
export async function importAndOpen(
  target: string | CorpusPlan,
  sources: Source[],
  options: ReadOptions = {},
  view?: View,
): Promise<void> {
  const { format, ...place } = await files.import(target, sources, options);
  // Asks the browser not to evict the corpora when it runs short of space.
  void navigator.storage?.persist?.();
  openAdded(
    place,
    view ?? VIEW_OF_FORMAT[format] ?? (typeof target === 'string' ? undefined : 'arcs'),
  );
}

/** Opens a document that a worker has just stored. */
export function openAdded(place: { corpusId: string; documentId?: string }, view?: View): void {
  void enqueue(async () => {
    if (place.corpusId === workspace.corpus?.id) {
      await workspace.updateCorpus({});
      workspace.configureEngines();
      engines.catchUp().catch(notices.fail);
    }
    await workspace.go({ ...place, view });
  });
}

export function askToRenameDocument({ id, name }: Document): void {
  dialogs.open({
    kind: 'rename',
    title: 'Rename document',
    name,
    apply: (name) => db.documents.update(id, { name }),
  });
}

export function askToRenameCorpus({ name }: Corpus): void {
  dialogs.open({
    kind: 'rename',
    title: 'Rename corpus',
    name,
    apply: (name) => workspace.updateCorpus({ name }),
  });
}

function deletionWarning(documents: Document[]): string {
  const sum = (field: 'sentences' | 'confirmed'): number =>
    documents.reduce((total, d) => total + d[field], 0);
  return `It has ${counted(sum('sentences'), 'sentence')}, ${sum('confirmed')} confirmed. This cannot be undone.`;
}

export function askToDeleteDocument(document: Document): void {
  const apply = async (): Promise<void> => {
    await workspace.records.saver.flush();
    await deleteDocument(db, document.id);
    annotation.forgetDocument(document.id);
    await engines.catchUp();
    await workspace.go({ corpusId: document.corpusId });
  };
  dialogs.open({
    kind: 'delete',
    title: `Delete “${document.name}”?`,
    warning: deletionWarning([document]),
    apply,
  });
}

export function askToDeleteCorpus({ id, name }: Corpus): void {
  const apply = async (): Promise<void> => {
    await workspace.records.saver.flush();
    await deleteCorpus(db, id);
    await workspace.go({});
  };
  const warning = deletionWarning(library.documentsIn(id));
  dialogs.open({ kind: 'delete', title: `Delete the corpus “${name}”?`, warning, apply });
}

export async function saveRules(rules: UserRule[]): Promise<void> {
  await putUserRules(db, workspace.corpus!.id, rules);
  workspace.configureEngines();
  if (!workspace.page) void enqueue(() => annotation.propose(['dependencies'], true));
}

/** Pasted text is named after its first words. */
export function nameForText(text: string): string {
  const opening = /^[^\t\n#/.。！？]+/u.exec(text.trim())?.[0] ?? '';
  const chars = Array.from(opening.slice(0, 60));
  if (!/\p{L}/u.test(opening)) return 'Pasted text';
  return chars.length > 16 ? `${chars.slice(0, 16).join('').trim()}…` : opening.trim();
}

export function download(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
