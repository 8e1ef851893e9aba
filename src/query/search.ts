/** One way to ask a sentence for its matches, in any of the query languages. */
import { nodesOf } from '../model/brackets/tree';
import { refuse } from '../model/errors';
import type { Sign } from '../model/hpsg/derivation';
import { hasUnspaced } from '../model/script';
import { newToken, ROOT, type Sentence, type TokenId } from '../model/sentence';
import { surfaceTokens, textOf } from '../model/surface';
import { featureOf, toGraph, type Vertex } from './graph';
import { Grew } from './grew';
import { newNode, toNodes, type Node } from './nodes';
import { checkQueryLength, regexAt } from './syntax';
import type { HeadFinder } from './tree-relations';
import { Tregex } from './tregex';

export const LANGUAGES = {
  text: 'Plain text',
  regex: 'Regular expression',
  grew: 'Grew',
  tregex: 'Tregex on brackets',
  derivation: 'Tregex on derivations',
} as const;
export type Language = keyof typeof LANGUAGES;

export interface Hit {
  /** The words that it has, in their order. */
  tokens: TokenId[];
  /** The words that named nodes stand for, or begin with. */
  names: Record<string, TokenId>;
  /** Its place in the text, where it need not be whole words. */
  span?: [start: number, end: number];
  /** The dependents of the arcs that it has, or the places of its phrases in the order of the tree. */
  parts: number[];
}

/** A match, which is good until the next. Most are only counted, so the rest is worked out when asked for. */
export interface Match {
  hit(): Hit;
  /** Of a key such as `X.upos`. */
  value(key: string): string | undefined;
}

export interface Search {
  /** What results can be grouped by. A Grew node also has any other feature. */
  keys: string[];
  each(sentence: Sentence, found: (match: Match) => void): void;
}

function textSearch(pattern: RegExp): Search {
  const groups = Array.from(pattern.source.matchAll(/\(\?<(\w+)>/g), ([, name]) => name);
  return {
    keys: ['match', ...groups],
    each(sentence, found) {
      for (const match of textOf(sentence).matchAll(pattern)) {
        const [start, end] = [match.index, match.index + match[0].length];
        if (start === end) continue;
        const words = (): TokenId[] =>
          surfaceTokens(sentence).flatMap((token) =>
            token.start < end && token.end > start ? token.words.map(({ id }) => id) : [],
          );
        found({
          hit: () => ({ tokens: words(), names: {}, span: [start, end], parts: [] }),
          value: (key) => (key === 'match' ? match[0] : match.groups?.[key]),
        });
      }
    },
  };
}

function grewSearch(grew: Grew): Search {
  const nodes = [...grew.names].flatMap(([name, kind]) => (kind === 'node' ? name : []));
  return {
    keys: [...grew.names].flatMap(([name, kind]) =>
      (kind === 'node' ? ['form', 'lemma', 'upos', 'xpos'] : ['label', 'length']).map(
        (feature) => `${name}.${feature}`,
      ),
    ),
    each(sentence, found) {
      grew.each(toGraph(sentence), (match) =>
        found({
          hit: () => ({
            tokens: nodes
              .map((name) => match[name] as Vertex)
              .sort((a, b) => a.at - b.at)
              .flatMap(({ token }) => (token.id === ROOT ? [] : token.id)),
            names: Object.fromEntries(
              nodes.map((name) => [name, (match[name] as Vertex).token.id]),
            ),
            parts: Object.values(match).flatMap((item) =>
              'to' in item && nodes.some((name) => match[name] === item.to) ? item.to.token.id : [],
            ),
          }),
          value(key) {
            const [name, feature] = key.split('.');
            return featureOf(match[name], feature.replace(/__(\w+)$/, '[$1]'));
          },
        }),
      );
    },
  };
}

/** A phrase is its schema, and a word stands under its template. */
function derivationNodes(sign: Sign, heads: Map<Node, Node>): Node {
  const { word, children = [], schema, head } = sign;
  const token = word && newToken(word.token, word.form);
  if (word)
    return newNode(word.template ?? word.kind, [newNode(word.form, [], { token })], { token });
  const node = newNode(
    schema || '?',
    children.map((child) => derivationNodes(child, heads)),
  );
  if (head !== undefined) heads.set(node, node.children[head]);
  return node;
}

function treeSearch(text: string, ofDerivations: boolean, headOf?: HeadFinder): Search {
  const heads = new Map<Node, Node>();
  const tregex = new Tregex(text, {
    headOf: ofDerivations ? (node) => heads.get(node) ?? node.children[0] : headOf,
  });
  const leavesOf = (node: Node): Node[] => nodesOf(node).filter(({ children }) => !children.length);
  const tokensOf = (node: Node): TokenId[] =>
    leavesOf(node).flatMap(({ token }) => token?.id ?? []);
  return {
    keys: ['match', ...tregex.names].flatMap((name) =>
      ['label', 'text', 'children'].map((feature) => `${name}.${feature}`),
    ),
    each(sentence, found) {
      heads.clear();
      const root = ofDerivations
        ? sentence.derivation && derivationNodes(sentence.derivation.root, heads)
        : sentence.brackets && toNodes(sentence, sentence.brackets.root);
      for (const { node, named } of root ? tregex.matches(root) : []) {
        found({
          hit() {
            const phrases = nodesOf(root!).filter(({ children }) => children.length);
            const names = Object.entries(named).flatMap(([name, one]) =>
              one
                ? tokensOf(one)
                    .slice(0, 1)
                    .map((id) => [name, id])
                : [],
            );
            return {
              tokens: tokensOf(node),
              names: Object.fromEntries(names),
              parts: [node, ...Object.values(named)].map((one) => phrases.indexOf(one!)),
            };
          },
          value(key) {
            const [name, feature] = key.split('.');
            const one = named[name] ?? (name === 'match' ? node : undefined);
            if (!one || feature === 'label') return one?.label;
            const labels = (feature === 'text' ? leavesOf(one) : one.children).map(
              ({ label }) => label,
            );
            return labels.join(feature === 'text' && labels.some(hasUnspaced) ? '' : ' ');
          },
        });
      }
    },
  };
}

/** Throws an error that points at the fault of a query. `headOf` is for Tregex's `<#`. */
export function compileSearch(language: Language, text: string, headOf?: HeadFinder): Search {
  if (!text.trim()) refuse('The query is empty.');
  checkQueryLength(text);
  if (language === 'grew') return grewSearch(new Grew(text));
  if (language === 'regex') {
    const [, source = text, flags = ''] = /^\/([^]+)\/(i?)$/.exec(text) ?? [];
    return textSearch(regexAt(source, `g${flags}`, text, 0));
  }
  return language === 'text'
    ? textSearch(regexAt(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'g', text, 0))
    : treeSearch(text, language === 'derivation', headOf);
}

export function checkKey({ keys }: Search, key: string): void {
  const isFeature =
    /^\w+\.\w+$/.test(key) &&
    keys.some(
      (known) => /\.(form|length)$/.test(known) && known.split('.')[0] === key.split('.')[0],
    );
  if (!keys.includes(key) && !isFeature)
    refuse(
      `The results cannot be grouped by “${key}”. Try ${keys.slice(0, 4).join(', ') || 'naming a node'}.`,
    );
}

/** A hit as a line of a concordance. */
export function concordanceLine(
  sentence: Sentence,
  { tokens, span }: Hit,
): [left: string, match: string, right: string] {
  const text = textOf(sentence);
  const own = span
    ? []
    : surfaceTokens(sentence).filter(({ words }) => words.some(({ id }) => tokens.includes(id)));
  const [start, end] = span ?? [own[0]?.start ?? 0, own.at(-1)?.end ?? 0];
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}
