/** Grew rules: requests with commands that change the graph. */
import { columnValue } from '../model/edits/values';
import { refuse } from '../model/errors';
import { entriesOf, getEntry } from '../model/fields';
import { newToken, ROOT, type Token } from '../model/sentence';
import { ENHANCED, featureOf, isColumn, type Edge, type Graph, type Vertex } from './graph';
import { compileTests, Grew, type GraphMatch } from './grew';
import type { Command, Field, RuleSyntax } from './grew-syntax';
import { parse } from './grew.generated';
import { parseWith, QueryError } from './syntax';
import type { Named } from './tregex-syntax';

/** A new feature goes into FEATS unless it is one of these, or begins with a small letter. */
const OF_MISC =
  /^(Spaces?(After|Before)|L?Translit|Gloss|Lang|Correct\w+|MSeg|MGloss|Subject|[a-z].*)$/;

function setFeature(token: Token, feature: string, value: string | undefined): void {
  if (token.id === ROOT) refuse('Node 0 has no features to change.');
  if (isColumn(feature)) return void (token[feature] = columnValue(value ?? '', feature));
  if (feature === 'NE') return void (token.entity = value ?? '');
  const column =
    getEntry(token.feats, feature) === undefined &&
    (getEntry(token.misc, feature) !== undefined || OF_MISC.test(feature))
      ? 'misc'
      : 'feats';
  if (value?.includes('|')) refuse('A value cannot contain “|”.');
  const entries = entriesOf(token[column]);
  const at = entries.findIndex((entry) => entry.startsWith(`${feature}=`));
  entries.splice(
    at < 0 ? Infinity : at,
    1,
    ...(value ? [columnValue(`${feature}=${value}`, column)] : []),
  );
  if (column === 'feats' && at < 0)
    entries.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  token[column] = entries.join('|');
}

function setEdgeFeature(edge: Edge, feature: string, value: string | undefined): void {
  if (feature === 'label') return void (edge.label = columnValue(value ?? '', 'deprel'));
  const [enhanced, ...parts] = ['enhanced', '1', '2'].map((name) =>
    name === feature ? value : featureOf(edge, name),
  );
  edge.label =
    (enhanced === 'yes' ? ENHANCED : '') + columnValue(parts.filter(Boolean).join(':'), 'deprel');
}

export class GrewRule {
  readonly request: Grew;

  constructor(
    text: string,
    private readonly syntax: Extract<RuleSyntax, { name: string }>,
  ) {
    this.request = new Grew(text, syntax.blocks);
    const names = new Map(this.request.names);
    const check = ({ name, at }: Named, kind?: 'node' | 'edge'): void => {
      if (names.get(name) !== (kind ?? names.get(name) ?? 'node'))
        throw new QueryError(`The pattern names no ${kind ?? 'node or edge'} “${name}”.`, text, at);
    };
    for (const command of syntax.commands) {
      for (const key of ['from', 'to', 'node', 'edge'] as const) {
        const named = (command as Partial<Record<typeof key, Named>>)[key];
        if (named) check(named, key === 'edge' ? 'edge' : 'node');
      }
      if (command.op === 'add_node') names.set(command.added.name, 'node');
      if (command.op !== 'set') continue;
      for (const field of [command.field, ...command.parts])
        if (typeof field !== 'string') check(field.owner);
      const { owner, feature } = command.field;
      if (names.get(owner.name) === 'edge' && !/^(label|1|2|enhanced)$/.test(feature))
        throw new QueryError('An edge has the features label, 1, 2 and enhanced.', text, owner.at);
    }
  }

  get name(): string {
    return this.syntax.name;
  }

  /** Changes the graph and its tokens. `newId` names a node that is added. */
  apply(graph: Graph, found: GraphMatch, newId: () => number): void {
    const match = { ...found };
    for (const command of this.syntax.commands) this.run(command, graph, match, newId);
    graph.nodes.forEach((node, at) => (node.at = at));
  }

  private run(command: Command, graph: Graph, match: GraphMatch, newId: () => number): void {
    const node = ({ name }: Named): Vertex =>
      graph.nodes.includes(match[name] as Vertex)
        ? (match[name] as Vertex)
        : refuse(`“${name}” has been deleted.`);
    const isSame = (a: Edge, b: Edge): boolean =>
      a.from === b.from && a.to === b.to && a.label === b.label;
    const valueOf = (part: Field | string): string =>
      typeof part === 'string'
        ? part
        : (featureOf(match[part.owner.name], part.feature) ??
          refuse(`“${part.owner.name}” has no ${part.feature}.`));
    if (command.op === 'add_edge') {
      const edge = {
        from: node(command.from),
        to: node(command.to),
        label: columnValue(command.label ?? (match[command.edge!.name] as Edge).label, 'deprel'),
      };
      if (!graph.edges.some((other) => isSame(edge, other))) graph.edges.push(edge);
    } else if (command.op === 'del_edge') {
      const edge = command.edge
        ? (match[command.edge.name] as Edge)
        : { from: node(command.from!), to: node(command.to!), label: command.label! };
      graph.edges = graph.edges.filter((other) => !isSame(edge, other));
    } else if (command.op === 'set') {
      const [item, value] = [
        match[command.field.owner.name],
        command.parts.map(valueOf).join('') || undefined,
      ];
      if ('token' in item) setFeature(item.token, command.field.feature, value);
      else setEdgeFeature(item, command.field.feature, value);
    } else if (command.op === 'del_node') {
      const gone = node(command.node);
      if (gone.token.id === ROOT) refuse('Node 0 cannot be deleted.');
      graph.nodes = graph.nodes.filter((other) => other !== gone);
      graph.edges = graph.edges.filter(({ from, to }) => from !== gone && to !== gone);
    } else if (command.op === 'add_node') {
      const added = (match[command.added.name] = { token: newToken(newId(), '_'), at: 0 });
      graph.nodes.splice(
        Math.max(1, graph.nodes.indexOf(node(command.node)) + +(command.side === ':>')),
        0,
        added,
      );
    } else {
      const [source, target] = [node(command.from), node(command.to)];
      const matched = [...this.request.names.keys()].map((name) => match[name]);
      const accepts = compileTests(this.request.text, command.labels ?? [], featureOf);
      for (const edge of graph.edges.filter(accepts)) {
        if ([edge.from, edge.to].every((end) => end === target || matched.includes(end))) continue;
        if (edge.to === source && command.op !== 'shift_out') edge.to = target;
        else if (edge.from === source && command.op !== 'shift_in') edge.from = target;
      }
    }
  }
}

/** The passes of a text, in order. The rules of one pass repeat until none applies. Without a strategy there is one pass. */
export function readGrewRules(text: string): GrewRule[][] {
  const items = parseWith<RuleSyntax[]>(parse, text, 'Rules');
  const rules = items.flatMap((item) => ('name' in item ? new GrewRule(text, item) : []));
  const strategy = items.findLast((item) => 'passes' in item);
  const named = (name: string): GrewRule => {
    const rule = rules.find((one) => one.name === name);
    if (!rule) throw new QueryError(`There is no rule “${name}”.`, text, strategy!.at);
    return rule;
  };
  return strategy?.passes.map((names) => names.map(named)) ?? [rules];
}
