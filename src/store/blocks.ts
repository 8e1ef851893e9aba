/**
 * The sentences of a document in a compact form, a few hundred to a block, so that a search reads a large
 * corpus quickly. A block is a cache: a step empties the one that it touches, and the next search fills it.
 */
import type { SentenceRecord } from '../model/corpus';
import { newToken, type Sentence } from '../model/sentence';
import type { Database } from './database';

export interface Block {
  documentId: string;
  /** It has the sentences from this order on, up to the next block's. */
  from: string;
  content?: {
    strings: string[];
    /** For each sentence the number of its tokens, and for each token its columns as places among the strings. */
    cells: Uint32Array | Uint16Array;
    /** For each sentence its comments, and as JSON: all but those, its tokens and trees; its brackets; its derivation. */
    texts: string[];
  };
}

/** What a search knows of a record. */
export interface Entry extends Pick<SentenceRecord, 'id' | 'documentId' | 'sentence'> {
  authors: string[];
  hasNotes: boolean;
}

const SIZE = 400;
const COLUMNS = ['form', 'lemma', 'upos', 'xpos', 'feats', 'deprel', 'misc', 'entity'] as const;

function pack(records: readonly SentenceRecord[]): Block['content'] {
  const places = new Map([['', 0]]);
  const placeOf = (text: string): number =>
    places.get(text) ?? places.set(text, places.size).size - 1;
  const [cells, texts]: [number[], string[]] = [[], []];
  for (const { id, authors = {}, notes, sentence } of records) {
    const { tokens, comments, multiwords, status, flags, brackets, derivation } = sentence;
    texts.push(
      comments.join('\n'),
      JSON.stringify([
        id,
        [...new Set(Object.values(authors))],
        !!notes?.length,
        { multiwords, status, flags },
      ]),
      JSON.stringify(brackets) ?? '',
      JSON.stringify(derivation) ?? '',
    );
    cells.push(tokens.length);
    for (const token of tokens) {
      const { deps, empty, unreadDeps } = token;
      cells.push(
        token.id,
        token.head === null ? 0 : token.head + 1,
        deps.length || empty || unreadDeps
          ? placeOf(JSON.stringify({ deps, empty, unreadDeps }))
          : 0,
      );
      for (const column of COLUMNS) cells.push(placeOf(token[column]));
    }
  }
  return {
    strings: [...places.keys()],
    texts,
    cells: (cells.every((cell) => cell < 0x10000) ? Uint16Array : Uint32Array).from(cells),
  };
}

function* unpack({ documentId, content }: Block): Generator<Entry> {
  const { strings, cells, texts } = content!;
  const { deps, pins } = newToken(0, '');
  for (let [at, text] = [0, 0]; text < texts.length; text += 4) {
    const [id, authors, hasNotes, sentence] = JSON.parse(texts[text + 1]) as [
      string,
      string[],
      boolean,
      Sentence,
    ];
    sentence.comments = texts[text] ? texts[text].split('\n') : [];
    sentence.tokens = [];
    for (let left = cells[at++]; left > 0; left--, at += 3 + COLUMNS.length) {
      const token = {
        id: cells[at],
        head: cells[at + 1] ? cells[at + 1] - 1 : null,
        form: strings[cells[at + 3]],
        lemma: strings[cells[at + 4]],
        upos: strings[cells[at + 5]],
        xpos: strings[cells[at + 6]],
        feats: strings[cells[at + 7]],
        deprel: strings[cells[at + 8]],
        misc: strings[cells[at + 9]],
        entity: strings[cells[at + 10]],
        deps,
        pins,
      };
      sentence.tokens.push(
        cells[at + 2] ? Object.assign(token, JSON.parse(strings[cells[at + 2]])) : token,
      );
    }
    if (texts[text + 2]) sentence.brackets = JSON.parse(texts[text + 2]);
    if (texts[text + 3]) sentence.derivation = JSON.parse(texts[text + 3]);
    yield { id, documentId, authors, hasNotes, sentence };
  }
}

/** The blocks of a new document, whose records are in order. */
export function blocksFor(records: readonly SentenceRecord[]): Block[] {
  return Array.from({ length: Math.ceil(records.length / SIZE) }, (_, at) => ({
    documentId: records[0].documentId,
    from: at ? records[at * SIZE].order : '',
    content: pack(records.slice(at * SIZE, (at + 1) * SIZE)),
  }));
}

/** Empties the blocks that have these records. It belongs in the transaction that changes them. */
export async function emptyBlocks(db: Database, records: readonly SentenceRecord[]): Promise<void> {
  for (const documentId of new Set(records.map((record) => record.documentId))) {
    const starts = (
      await db.blocks
        .where('[documentId+from]')
        .between([documentId], [documentId, []])
        .primaryKeys()
    ).map(([, from]) => from);
    const touched = new Set(
      records.flatMap((record) =>
        record.documentId === documentId
          ? (starts.findLast((from) => from <= record.order) ?? [])
          : [],
      ),
    );
    await db.blocks.bulkPut(Array.from(touched, (from) => ({ documentId, from })));
  }
}

const startAfter = async (
  db: Database,
  documentId: string,
  from: string,
): Promise<string | undefined> =>
  (
    await db.blocks
      .where('[documentId+from]')
      .between([documentId, from], [documentId, []], false)
      .limit(1)
      .primaryKeys()
  )[0]?.[1];

/** Fills a block. If it has grown too large, the rest becomes an empty block after it. */
function refill(db: Database, documentId: string, from: string): Promise<Block> {
  return db.transaction('rw', db.blocks, db.sentences, async () => {
    const end = await startAfter(db, documentId, from);
    const records = await db.sentences
      .where('[documentId+order+id]')
      .between([documentId, from], [documentId, end ?? []])
      .limit(SIZE + 1)
      .toArray();
    if (records.length > SIZE) await db.blocks.put({ documentId, from: records.pop()!.order });
    const block = { documentId, from, content: pack(records) };
    if (records.length) await db.blocks.put(block);
    return block;
  });
}

/** The sentences of a document, a block at a time. The next block is read while this one is in use. */
export async function* entriesIn(
  db: Database,
  documentId: string,
): AsyncGenerator<Iterable<Entry>> {
  const read = async (from: string): Promise<[Block, string | undefined]> => {
    const stored = await db.blocks.get([documentId, from]);
    return [
      stored?.content ? stored : await refill(db, documentId, from),
      await startAfter(db, documentId, from),
    ];
  };
  for (let next: ReturnType<typeof read> | undefined = read(''); next;) {
    const [block, from]: Awaited<ReturnType<typeof read>> = await next;
    next = from === undefined ? undefined : read(from);
    yield unpack(block);
  }
}

export async function visitSentences(
  db: Database,
  corpusId: string,
  visit: (sentence: Sentence) => void,
  report?: (progress: number) => void,
): Promise<void> {
  const documents = await db.documents.where({ corpusId }).sortBy('position');
  const total = documents.reduce((sum, { sentences }) => sum + sentences, 0);
  let done = 0;
  for (const { id } of documents) {
    for await (const entries of entriesIn(db, id)) {
      for (const { sentence } of entries) {
        visit(sentence);
        done++;
      }
      report?.(done / total);
    }
  }
}
