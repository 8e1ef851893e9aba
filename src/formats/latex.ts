/** Trees for LaTeX: arcs with tikz-dependency, and the others with forest. */
import { isWord, tagOf, tokenFinder, type Bracket } from '../model/brackets/tree';
import { ROOT, wordsOf, type Sentence, type Token } from '../model/sentence';
import { isTree } from '../model/tree';
import { refuse } from '../model/errors';

const NAMED: Record<string, string> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '~': 'textasciitilde',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
  '"': 'textquotedbl',
};

/** In braces, so that no bracket or comma in it means anything. `\&` parts the cells of tikz-dependency, so `&` goes by its number. */
export function escapeLatex(text: string): string {
  const escaped = text
    .replace(/[\s\p{Cc}]/gu, ' ')
    .replace(/[\\^~<>|"{}$#_%&]|-(?=-)/g, (char) =>
      char === '-'
        ? '-{}'
        : char === '&'
          ? '\\symbol{38}'
          : NAMED[char]
            ? `\\${NAMED[char]}{}`
            : `\\${char}`,
    );
  return `{${escaped}}`;
}

export function arcsToLatex({ tokens }: Sentence): string {
  const placeOf = (id: number): number => tokens.findIndex((token) => token.id === id) + 1;
  const rows = (['form', 'upos', 'xpos'] as const).filter((field) =>
    tokens.some((token) => token[field]),
  );
  const arc = (token: Token, head: number, deprel: string, style = ''): string =>
    head === ROOT
      ? `\\deproot${style}{${placeOf(token.id)}}${escapeLatex(deprel)}`
      : `\\depedge${style}{${placeOf(head)}}{${placeOf(token.id)}}${escapeLatex(deprel)}`;
  const lines = [
    '\\begin{deptext}',
    ...rows.map(
      (field) => `  ${tokens.map((token) => escapeLatex(token[field])).join(' \\& ')} \\\\`,
    ),
    '\\end{deptext}',
    ...tokens.flatMap((token) => [
      ...(token.head === null ? [] : [arc(token, token.head, token.deprel)]),
      ...token.deps
        .filter(({ head, deprel }) => head !== token.head || deprel !== token.deprel)
        .map(({ head, deprel }) => arc(token, head, deprel, '[edge below]')),
    ]),
  ];
  return `% \\usepackage{tikz-dependency}\n\\begin{dependency}\n${lines.map((line) => `  ${line}\n`).join('')}\\end{dependency}\n`;
}

const forest = (tree: string): string =>
  `% \\usepackage[linguistics]{forest}\n\\begin{forest}\n${tree}\n\\end{forest}\n`;
const branch = (node: string, children: string[]): string =>
  `[${node}${children.map((child) => `\n${child}`.replaceAll('\n', '\n  ')).join('')}]`;

export function bracketsToLatex(sentence: Sentence, root: Bracket): string {
  const tokenOf = tokenFinder(sentence);
  const write = (node: Bracket): string => {
    const label = escapeLatex(
      [node.role ?? [], isWord(node) ? tagOf(node, tokenOf(node)) : node.label].flat().join(':'),
    );
    return isWord(node)
      ? `[${label} [${escapeLatex(tokenOf(node).form)}]]`
      : branch(label, node.children?.map(write) ?? []);
  };
  return forest(write(root));
}

export function hangingToLatex(sentence: Sentence): string {
  if (!isTree(sentence)) refuse('Its arcs make no tree yet.');
  const words = wordsOf(sentence);
  const write = ({ id, form, deprel }: Token): string =>
    branch(
      `{\\shortstack{{\\scriptsize${escapeLatex(deprel)}}\\\\${escapeLatex(form)}}}`,
      words.filter(({ head }) => head === id).map(write),
    );
  return forest(write(words.find(({ head }) => head === ROOT)!));
}
