/**
 * Puts the Chinese of `locales/zh.json` beside each English message at build time, so that the source stays
 * plain English. Which of the two is used is settled when the page loads: see `workers/language.ts`.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { isTranslated, messagesIn, type Message, type Range } from './messages.ts';

/** `null` says that a string is no message, or is the same in Chinese. */
export type Catalogue = Record<string, string | null>;

export const ROOT = join(import.meta.dirname, '../..');
export const CATALOGUE = join(ROOT, 'locales/zh.json');
export const readCatalogue = (): Catalogue => JSON.parse(readFileSync(CATALOGUE, 'utf8'));

const FLAG = '__isChinese';
const IMPORT = `import { isChinese as ${FLAG} } from '/workers/language.ts';`;

/** The source with a choice of language in the place of each message that has a translation. */
export function translated(source: string, path: string, catalogue: Catalogue): string {
  const messages = messagesIn(source, path).filter(
    ({ key }) => Object.hasOwn(catalogue, key) && catalogue[key] !== null,
  );

  function rewrite({ start, end }: Range, within?: Message): string {
    let [text, at] = ['', start];
    for (const message of messages.slice(within ? messages.indexOf(within) + 1 : 0)) {
      if (message.start < at || message.end > end) continue;
      text += source.slice(at, message.start) + choice(message);
      at = message.end;
    }
    return text + source.slice(at, end);
  }

  function choice(message: Message): string {
    const { key, place, holes } = message;
    const fills = holes.map((hole) => rewrite(hole, message));
    const filled = (
      pattern: string,
      text: (piece: string) => string,
      hole: (at: number) => string,
    ): string =>
      pattern
        .split(/\{(\d+)\}/)
        .map((piece, at) => (at % 2 ? hole(Number(piece)) : text(piece)))
        .join('');
    const sides = [catalogue[key]!, key];
    if (holes.some(({ isElement }) => isElement)) {
      const [chinese, english] = sides.map((side) =>
        filled(
          side,
          (piece) => piece && `{${JSON.stringify(piece)}}`,
          (at) => (holes[at].isElement ? fills[at] : `{${fills[at]}}`),
        ),
      );
      return `{#if ${FLAG}}${chinese}{:else}${english}{/if}`;
    }
    // Svelte shows a missing value as nothing, and a template shows its name.
    const value = (at: number): string =>
      place === 'script' ? fills[at] : `[${fills[at]}].join('')`;
    const [chinese, english] = sides.map(
      (side) =>
        `\`${filled(
          side,
          (piece) => piece.replace(/[\\`$]/g, '\\$&'),
          (at) => `\${${value(at)}}`,
        )}\``,
    );
    if (place !== 'script') return `{${FLAG} ? ${chinese} : ${english}}`;
    return `(${FLAG} ? ${chinese} : ${rewrite(message, message)})`;
  }

  if (!messages.length) return source;
  const body = rewrite({ start: 0, end: source.length });
  if (!path.endsWith('.svelte')) return IMPORT + body;
  return /<script[^>]*>/.test(body)
    ? body.replace(/<script[^>]*>/, `$&${IMPORT}`)
    : `<script>${IMPORT}</script>${body}`;
}

export function translation(): Plugin {
  const catalogue = readCatalogue();
  return {
    name: 'translation',
    enforce: 'pre',
    apply: (_, { mode }) => mode !== 'test',
    transform: (source, id) =>
      isTranslated(id) ? { code: translated(source, id, catalogue), map: null } : undefined,
  };
}
