/** Every view has an address: `#/corpus/document/sentence/view`. */

export const VIEWS = {
  arcs: 'Arcs',
  tree: 'Tree',
  steps: 'Steps',
  table: 'Table',
  conllu: 'CoNLL-U',
} as const;

export type View = keyof typeof VIEWS;
export const PAGES = ['rules'] as const;
export type Page = (typeof PAGES)[number];

export interface Route {
  corpusId?: string;
  documentId?: string;
  sentenceId?: string;
  view?: View;
  /** A page about the whole corpus, shown in place of the editor. */
  page?: Page;
}

export function parseRoute(hash: string): Route {
  const [, corpusId, documentId, sentenceId, view] = hash
    .split('/')
    .map((part) => part || undefined);
  const page = PAGES.find((name) => name === documentId);
  if (page) return { corpusId, page };
  return {
    corpusId,
    documentId,
    sentenceId,
    view: view && view in VIEWS ? (view as View) : undefined,
  };
}

export function formatRoute({ corpusId, documentId, sentenceId, view, page }: Route): string {
  const parts = page ? [corpusId, page] : [corpusId, documentId, sentenceId, sentenceId && view];
  return `#/${parts.filter(Boolean).join('/')}`;
}
