/** Applying rewrite rules to a sentence, match by match. */
import { isWord, nodesOf, tokensOf } from '../model/brackets/tree';
import { editedKeepingStatus, type Edit } from '../model/edits';
import { InputError, refuse } from '../model/errors';
import {
  cloneSentence,
  ROOT,
  unusedId,
  wordsOf,
  type Sentence,
  type TokenId,
} from '../model/sentence';
import { treeFaults } from '../model/tree';
import { ENHANCED, toGraph, type Graph } from '../query/graph';
import { isGrew, type GraphMatch } from '../query/grew';
import { readGrewRules, type GrewRule } from '../query/grew-rules';
import { fromNodes, rootOf, toNodes } from '../query/nodes';
import type { HeadFinder } from '../query/tree-relations';
import { TreeRules } from '../query/tree-rules';

/** One match that changed something. Its key names it in any later run over the same sentence. */
export interface Application {
  key: string;
  rule: string;
  tokens: TokenId[];
}

export interface Rewriter {
  layer: 'dependencies' | 'brackets';
  /** Leaves out the matches whose keys are `skipped`. Refuses a result that is no sentence. */
  rewrite(
    sentence: Sentence,
    skipped?: readonly string[],
  ): { sentence: Sentence; applications: Application[] };
}

/** The sentence that a graph is. An enhanced arc that repeated the basic one follows it. */
function fromGraph(original: Sentence, { nodes, edges }: Graph): Sentence {
  const tokens = nodes.slice(1).map((node) => {
    const { token } = node;
    const own = edges
      .filter(({ to }) => to === node)
      .map(({ from, label }) => ({ head: from.token.id, deprel: label }));
    const [basic, second] = own.filter(({ deprel }) => !deprel.startsWith(ENHANCED));
    if (second) refuse(`“${token.form}” would have two heads. Delete its old edge.`);
    const old = original.tokens.find(({ id }) => id === token.id);
    const hadTwin = old?.deps.some(
      ({ head, deprel }) => head === old.head && deprel === old.deprel,
    );
    const deps = own.flatMap((arc) =>
      arc !== basic ? { ...arc, deprel: arc.deprel.slice(ENHANCED.length) } : hadTwin ? arc : [],
    );
    const isSame =
      deps.length === old?.deps.length &&
      deps.every((arc) =>
        old.deps.some(({ head, deprel }) => head === arc.head && deprel === arc.deprel),
      );
    return {
      ...token,
      head: basic?.head ?? null,
      deprel: basic?.deprel ?? (old?.head === null ? token.deprel : ''),
      deps: isSame ? old.deps : deps,
    };
  });
  if (edges.some(({ to }) => to.token.id === ROOT)) refuse('Node 0 cannot have a head.');
  if (tokens.every(({ empty }) => empty)) refuse('No word would be left.');
  const has = (id: TokenId): boolean => tokens.some((token) => token.id === id);
  const result = {
    ...original,
    tokens,
    multiwords: original.multiwords.filter(({ first, last }) => has(first) && has(last)),
  };
  const faults = treeFaults(result);
  return faults.length > treeFaults(original).length ? refuse(faults[0].message) : result;
}

function grewRewriter(passes: GrewRule[][]): Rewriter['rewrite'] {
  return (original, skipped = []) => {
    const graph = toGraph(cloneSentence(original));
    const applications: Application[] = [];
    const state = (): string =>
      JSON.stringify([
        graph.nodes.map(({ token }) => token),
        graph.edges.map(({ from, to, label }) => `${from.at} ${to.at} ${label}`).sort(),
      ]);
    const idsIn = (rule: GrewRule, match: GraphMatch): TokenId[] =>
      Array.from(rule.request.names.keys(), (name) => match[name]).flatMap((item) =>
        'token' in item ? item.token.id : [],
      );
    const limit = 100 + 10 * original.tokens.length;
    let nextId = unusedId(original);
    /** The matches that have changed nothing since the graph last changed. */
    const idle = new Set<string>();
    const step = (rule: GrewRule, place: number): boolean => {
      const keyOf = (match: GraphMatch): string => `${rule.name} ${place} ${idsIn(rule, match)}`;
      for (;;) {
        let match: GraphMatch | undefined;
        rule.request.each(
          graph,
          (found) =>
            !idle.has(keyOf(found)) && !skipped.includes(keyOf(found)) && !!(match = { ...found }),
        );
        if (!match) return false;
        const [before, key] = [state(), keyOf(match)];
        rule.apply(graph, match, () => nextId++);
        if (state() === before) idle.add(key);
        else {
          idle.clear();
          if (applications.push({ key, rule: rule.name, tokens: idsIn(rule, match) }) > limit)
            refuse(
              `The rule “${rule.name}” still applies after ${limit} times. Give it a “without” that stops it.`,
            );
          return true;
        }
      }
    };
    for (const rules of passes) while (rules.some(step));
    if (!applications.length) return { sentence: original, applications };
    return {
      sentence: editedKeepingStatus(original, [
        { type: 'rewrite', sentence: fromGraph(original, graph), keepsIds: true },
      ]),
      applications,
    };
  };
}

function treeRewriter({ rules }: TreeRules): Rewriter['rewrite'] {
  return (original, skipped = []) => {
    const applications: Application[] = [];
    if (!original.brackets) return { sentence: original, applications };
    const tree = { root: toNodes(original, original.brackets.root) };
    const places = new Map(nodesOf(tree.root).map((node, at) => [node, `${at}`]));
    const state = (): string =>
      nodesOf(tree.root)
        .map(({ label, children }) => `${label} ${children.length}`)
        .join(' ');
    rules.forEach(({ name, pattern, operations }, number) => {
      for (const { node, named } of pattern.matches(tree.root)) {
        const parts = [node, ...Object.values(named)].filter((part) => part !== undefined);
        const key = `${number} ${parts.map((part) => places.get(part) ?? `new ${nodesOf(tree.root).indexOf(part)}`)}`;
        // An earlier match may have changed what this one found.
        const holds =
          parts.every((part) => rootOf(part) === tree.root) && pattern.matchAt(node, named);
        if (!holds || skipped.includes(key)) continue;
        const [before, tokens] = [
          state(),
          nodesOf(node).flatMap(({ token, children }) =>
            token && !children.length ? token.id : [],
          ),
        ];
        operations.apply(tree, named);
        if (state() !== before) applications.push({ key, rule: name, tokens });
      }
    });
    if (!applications.length) return { sentence: original, applications };
    const root = fromNodes(tree.root);
    const kept = tokensOf(root);
    const edits: Edit[] = wordsOf(original).flatMap(({ id }) =>
      kept.includes(id) ? [] : { type: 'deleteToken', token: id },
    );
    if (
      String(kept) !== String(wordsOf(original).flatMap(({ id }) => (kept.includes(id) ? id : [])))
    )
      refuse('The words would be repeated, or change their order.');
    const leaves = nodesOf(root).filter(isWord);
    for (const { token, label, children, source } of nodesOf(tree.root)) {
      if (token && !children.length && label !== token.form)
        edits.push({ type: 'setField', token: token.id, field: 'form', value: label });
      const leaf =
        token &&
        children.length &&
        !source?.label &&
        leaves.find((one) => one.token === token.id && one.label);
      if (!leaf) continue;
      edits.push({
        type: 'setField',
        token: token.id,
        field: token.upos && !token.xpos ? 'upos' : 'xpos',
        value: label,
      });
      leaf.label = '';
    }
    return {
      sentence: editedKeepingStatus(original, [
        ...edits,
        { type: 'brackets', change: { op: 'replace', root } },
      ]),
      applications,
    };
  };
}

/** Tsurgeon's own files have a pattern, a blank line, and the operations. The lines keep their numbers. */
function withArrows(text: string): string {
  if (text.includes('=>')) return text;
  let blocks = 0;
  return text
    .replace(/^%(?!\w+\s*=).*/gm, '#')
    .replace(/^.*\S.*(\n.*\S.*)*/gm, (block) =>
      block.replace(
        /^[^#\n][^]*/m,
        (rest) => (blocks++ % 2 ? ' => ' : '') + rest.replaceAll('\n', '\n '),
      ),
    );
}

export function compileRewriter(text: string, headOf?: HeadFinder): Rewriter {
  if (isGrew(text)) return { layer: 'dependencies', rewrite: grewRewriter(readGrewRules(text)) };
  const rules = new TreeRules(withArrows(text), headOf);
  if (!rules.rules.length) throw new InputError('There are no rules in it.');
  return { layer: 'brackets', rewrite: treeRewriter(rules) };
}
