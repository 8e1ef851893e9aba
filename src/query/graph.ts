/** A sentence as Grew sees it: node 0, the words and empty nodes, and labelled edges. */
import { getEntry } from '../model/fields';
import { newToken, ROOT, type Sentence, type Token } from '../model/sentence';
import { findCycles } from '../model/tree';

export interface Vertex {
  token: Token;
  /** Its place in the order, from 0. */
  at: number;
}

/** An enhanced arc that does not repeat the basic one has a label that begins with `E:`. */
export interface Edge {
  from: Vertex;
  to: Vertex;
  label: string;
}

export interface Graph {
  nodes: Vertex[];
  edges: Edge[];
  comments: readonly string[];
}

export const ENHANCED = 'E:';
const ANCHOR = newToken(ROOT, '__0__');

export function toGraph({ tokens, comments }: Pick<Sentence, 'tokens' | 'comments'>): Graph {
  const nodes: Vertex[] = [{ token: ANCHOR, at: 0 }];
  const byId = [nodes[0]];
  for (const token of tokens) byId[token.id] = nodes[nodes.push({ token, at: nodes.length }) - 1];
  const edges: Edge[] = [];
  for (const { id, head, deprel, deps } of tokens) {
    if (head !== null) edges.push({ from: byId[head], to: byId[id], label: deprel });
    for (const arc of deps)
      if (arc.head !== head || arc.deprel !== deprel)
        edges.push({ from: byId[arc.head], to: byId[id], label: ENHANCED + arc.deprel });
  }
  return { nodes, edges, comments };
}

export const isColumn = (feature: string): feature is 'form' | 'lemma' | 'upos' | 'xpos' =>
  feature === 'upos' || feature === 'form' || feature === 'lemma' || feature === 'xpos';

/** An edge has the features `label`, `enhanced`, `length` and `delta`, and `1` and `2` for a relation and its subtype. */
export function featureOf(item: Vertex | Edge, feature: string): string | undefined {
  if ('token' in item) {
    const { token } = item;
    if (isColumn(feature)) return token[feature] || undefined;
    return (
      getEntry(token.feats, feature) ??
      getEntry(token.misc, feature) ??
      (feature === 'NE' ? token.entity || undefined : undefined)
    );
  }
  const { label, from, to } = item;
  if (feature === 'label') return label;
  const isEnhanced = label.startsWith(ENHANCED);
  if (feature === 'enhanced') return isEnhanced ? 'yes' : undefined;
  if (feature === 'delta' || feature === 'length')
    return `${feature === 'delta' ? to.at - from.at : Math.abs(to.at - from.at)}`;
  const [relation, ...subtypes] = label.slice(isEnhanced ? ENHANCED.length : 0).split(':');
  return feature === '1' ? relation : (feature === '2' && subtypes.join(':')) || undefined;
}

export function cross(first: Edge, second: Edge): boolean {
  const [[a, b], [c, d]] = [first, second].map(({ from, to }) =>
    from.at < to.at ? [from.at, to.at] : [to.at, from.at],
  );
  return (a < c && c < b && b < d) || (c < a && a < d && d < b);
}

export function descendantsOf({ edges }: Graph, node: Vertex): Set<Vertex> {
  const found = new Set(edges.flatMap(({ from, to }) => (from === node ? to : [])));
  for (const next of found) for (const { from, to } of edges) if (from === next) found.add(to);
  return found;
}

/** Of the basic edges. */
export function hasProperty(
  { nodes, edges: all }: Graph,
  property: 'tree' | 'projective' | 'cyclic' | 'forest',
): boolean {
  const edges = all.filter(({ label }) => !label.startsWith(ENHANCED));
  if (property === 'projective')
    return !edges.some((first, at) =>
      edges.some((second, other) => other > at && cross(first, second)),
    );
  const isCyclic = findCycles(new Map(edges.map(({ from, to }) => [to.at, from.at]))).length > 0;
  if (property !== 'tree') return isCyclic === (property === 'cyclic');
  return !isCyclic && edges.length === nodes.filter(({ token }) => !token.empty).length - 1;
}
