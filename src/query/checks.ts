/** A user's own checks: queries whose every match is a finding. */
import { isGrew } from './grew';
import { compileSearch, type Search } from './search';
import { QueryError } from './syntax';
import type { HeadFinder } from './tree-relations';
import { statementsOf, within } from './tree-rules';

export const CHECKS = `# Each check is a name, a colon, and a Grew request or a Tregex pattern. Every match is a finding.
# A check goes on in indented lines. Take the # away to use an example.

# 的 is never a head: pattern { X [form="的"]; X -> * }
# a classifier needs a number: pattern { X -[clf]-> Y }
#   without { X [upos=NUM|DET] }
# a clause needs a predicate: @IP !< @VP|IP
`;

export interface Check {
  name: string;
  search: Search;
}

export function readChecks(text: string, headOf?: HeadFinder): Check[] {
  return statementsOf(text).map(({ text: statement, at }) => {
    const [prefix, name] = /^([^:{\n]+):\s+/.exec(statement) ?? [];
    if (!prefix) throw new QueryError('A check is written “name: query”.', text, at);
    const query = statement.slice(prefix.length);
    return {
      name: name.trim(),
      search: within(text, at + prefix.length, () =>
        compileSearch(isGrew(query) ? 'grew' : 'tregex', query, headOf),
      ),
    };
  });
}
