import { Lexicon } from '../src/engines/lexicon';
import { starterFilesFor } from '../src/engines/names';
import type { Corpus } from '../src/model/corpus';
import type { Assets } from '../src/store/learning';

const downloads = new Map<string, Promise<Uint8Array>>();
let lexicon: Lexicon | undefined;

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  downloads.delete(url);
  throw new Error(`${url} could not be loaded. Check that Penjing is still being served.`);
}

function bytesOf(name: string, base: string): Promise<Uint8Array> {
  const url = new URL(name, base).href;
  if (!downloads.has(url)) downloads.set(url, download(url));
  return downloads.get(url)!;
}

/** Each file is fetched once. `base` is the address of the page. */
export async function loadAssets(
  base: string,
  { starter, settings }: Pick<Corpus, 'starter' | 'settings'>,
): Promise<Assets> {
  const [words, ...models] = await Promise.all([
    bytesOf('lexicon.bin', base).then((bytes) => (lexicon ??= Lexicon.fromBytes(bytes))),
    ...(starter ? starterFilesFor(settings.engines) : []).map((name) => bytesOf(name, base)),
  ]);
  return { lexicon: words, starter: models };
}
