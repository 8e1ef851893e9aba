import { proxy } from 'comlink';
import type { TokenId } from '../../model/sentence';
import { grewFor, tregexFor } from '../../query/by-example';
import { isGrew } from '../../query/grew';
import type { Language } from '../../query/search';
import type { Query, Result, Scope, SearchReport } from '../../store/search';
import type { FigureKind } from '../draw/figure';
import { annotation } from '../state/annotation.svelte';
import { download } from '../state/manage';
import { Task } from '../state/task.svelte';
import { startReview } from '../state/workers';
import { local } from '../state/storage';
import { engines } from '../state/workers';
import { workspace } from '../state/workspace.svelte';

export const KIND_OF: Record<Language, FigureKind> = {
  text: 'arcs',
  regex: 'arcs',
  grew: 'arcs',
  tregex: 'brackets',
  derivation: 'hpsg',
};

/** Opens a sentence in a view, at a word. */
export async function openAt(
  { id, documentId }: Pick<Result, 'id' | 'documentId'>,
  view: FigureKind | 'words',
  token?: TokenId,
): Promise<void> {
  await workspace.visit({ documentId, sentenceId: id, view }, { refresh: false });
  if (token) annotation.select(token);
}

/** The query and its results, which stay while a result is opened in the editor. */
class Search {
  readonly reviewer = new Task(startReview);
  query = $state<Query>({ language: 'grew', text: '', ...local.get<Query>('query') });
  filters = $state<Omit<Scope, 'corpusId'>>({});
  results = $state.raw<Result[]>([]);
  report = $state.raw<SearchReport>();
  selected = $state(0);
  /** The words that the query is being written from. */
  example = $state.raw<{ id: string; tokens: TokenId[] }>();
  withForms = $state(false);
  /** What the results are of. */
  asked = $state.raw<[Scope, Query]>();

  get scope(): Scope {
    return { ...this.filters, corpusId: workspace.corpus!.id };
  }

  async run(changes: Pick<Query, 'group' | 'only'> = {}): Promise<void> {
    if (this.query.language === 'text' && isGrew(this.query.text)) this.query.language = 'grew';
    const query = { language: this.query.language, text: this.query.text };
    local.set('query', query);
    const asked = (this.asked = [this.scope, { ...query, ...changes }]);
    [this.results, this.selected, this.example, this.report] = [
      [],
      0,
      undefined,
      changes.group ? this.report : undefined,
    ];
    void engines.standBy();
    await this.reviewer.run((api, progress) =>
      api.search(
        ...asked,
        proxy((report) => {
          if (this.asked !== asked) return;
          [this.report, this.results] = [report, this.results.concat(report.results)];
          progress(report.progress);
          void engines.standBy();
        }),
      ),
    );
  }

  async exportResults(): Promise<void> {
    const file = await this.reviewer.run((api) => api.exportResults(...this.asked!));
    if (file) download(file, `${workspace.corpus!.name}.matches.csv`);
  }

  /** Writes the query for some words of a sentence. */
  choose(id: string, tokens: TokenId[]): void {
    const { sentence } = workspace.records.peek(id)!;
    const { language } = this.query;
    this.example = { id, tokens };
    if (!tokens.length) return;
    if (language === 'tregex' || language === 'derivation')
      this.query.text = tregexFor(sentence, tokens, this.withForms, language === 'derivation');
    else this.query = { language: 'grew', text: grewFor(sentence, tokens, this.withForms) };
  }

  /** Begins from the open sentence's selected word, and its head. */
  async fromEditor(): Promise<void> {
    const { selected, sentence } = annotation;
    const { view, sentenceId } = workspace;
    const language =
      view === 'brackets' && sentence?.brackets
        ? 'tregex'
        : view === 'hpsg' && sentence?.derivation
          ? 'derivation'
          : 'grew';
    await workspace.visit({ page: 'search' });
    if (!selected) return;
    this.query = { language, text: '' };
    this.choose(sentenceId!, language === 'grew' ? [selected.id, selected.head || []].flat() : []);
  }
}

export const search = new Search();
