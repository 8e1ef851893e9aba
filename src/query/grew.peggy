// Grew requests and rules. The shapes are those of grew-syntax.ts.

Request = _ blocks:(@Block _)+ ("commands" { error('Commands belong in a rewrite rule, not in a search.'); })? { return blocks; }

Rules = _ items:(@(Rule / Strategy / Unsupported) _)+ { return items; } / _ body:Body _ { return [{ name: 'rule', ...body }]; }

Rule = "rule" _ name:Name _ "{" _ body:Body _ "}" { return { name, ...body }; }

Body = blocks:(@Block _)+ "commands" _ "{" _ commands:(@Command _ (";" _)*)* "}" { return { blocks, commands }; }

Strategy = "strat" _ Name _ "{" _ passes:Passes _ "}" { return { passes, at: offset() }; }

Passes
  = "Seq" _ "(" _ all:Passes|1.., _ "," _| _ ")" { return all.flat(); }
  / "Onf" _ "(" _ "Alt" _ "(" _ names:Name|1.., _ "," _| _ ")" _ ")" { return [names]; }
  / "Onf" _ "(" _ name:Name _ ")" { return [[name]]; }
  / Name { error('Of strategies, only Onf(rule), Onf(Alt(…)) and Seq(…) of those are supported.'); }

Unsupported = word:("package" / "include" / "import" / "#BEGIN") { error(`“${word}” is not supported.`); }

Block
  = "global" _ "{" _ globals:(@Global _ (";" _)*)* "}" { return { kind: 'global', globals }; }
  / kind:("pattern" / "without" / "with") _ "{" _ clauses:(@Clause _ (";" _)*)* "}" { return { kind, clauses }; }

Global
  = "is_" not:"not_"? property:("tree" / "projective" / "cyclic" / "forest") { return { property, negated: !!not }; }
  / test:Test { return { test }; }

Clause
  = kind:("delta" / "length") _ "(" _ first:Variable _ "," _ second:Variable _ ")" _ operator:Comparison _ number:$("-"? [0-9]+) {
    return { kind, first, second, operator, number: Number(number) };
  }
  / name:(@Variable _ ":" _)? from:End _ labels:Arrow _ to:End { return { kind: 'edge', name, from, to, labels, at: offset() }; }
  / first:Variable _ "->>" _ second:Variable { return { kind: '->>', first, second }; }
  / first:Field _ operator:Comparison _ second:Field { return { kind: 'fields', first, second, operator }; }
  / field:Field _ operator:("<=" / ">=" / @"<" !">" / ">") _ number:$("-"? [0-9.]+) { return { kind: 'number', field, operator, number: Number(number) }; }
  / field:Field _ condition:Condition { return { kind: 'node', node: field.owner, options: [[{ feature: field.feature, ...condition }]] }; }
  / "!" _ field:Field { return { kind: 'node', node: field.owner, options: [[{ feature: field.feature, absent: true }]] }; }
  / first:Variable _ kind:("><" / "<<" / ">>" / "<>" / "<" / ">") _ second:Variable {
    if (kind === '<>') error('Comparing whole nodes or edges with “<>” is not supported. Different names are different words.');
    return { kind, first, second };
  }
  / node:Variable _ options:("[" _ @Test|.., _ "," _| _ "]")|1.., _ "|" _| { return { kind: 'node', node, options, declares: true }; }

End = "*" { return null; } / Variable

Arrow "an arrow such as -> or -[obj]->"
  = "->" !">" { return null; }
  / "-[" _ tests:(&("!" / Feature _ ("=" / "<>")) @Test)|1.., _ "," _| _ "]->" { return tests; }
  / "-[" _ not:"^"? _ values:Value|1.., _ "|" _| _ "]->" { return [{ feature: 'label', values, negated: !!not }]; }

Test
  = "!" _ feature:Feature { return { feature, absent: true }; }
  / feature:Feature condition:(_ @Condition)? { return { feature, ...condition }; }

Condition
  = "=" _ "*" { return {}; }
  / operator:("=" / "<>") _ values:Value|1.., _ "|" _| { return { values, negated: operator === '<>' }; }

Comparison = "<=" / ">=" / "<>" / "=" / "<" / ">"

Value "a value"
  = "re" '"' source:$("\\" . / [^"\\])* '"' { return { source, flags: '', isPosix: true, at: offset() }; }
  / "/" source:$("\\" . / [^/\\])+ "/" flags:$"i"? { return { source, flags, at: offset() }; }
  / text:(String / Bare) { return { text }; }

String = '"' chars:("\\" @["\\] / [^"])* '"' { return chars.join(''); }
  // As a Chinese keyboard types them.
  / "“" @$[^“”\n|,\]]+ "”"

Bare = $[^ \t\r\n,;|[\]{}()=<>"%+!*^/]+

Field = owner:Variable "." feature:Feature { return { owner, feature }; }

Feature "a feature" = name:$[A-Za-z0-9_]|1..200| ![A-Za-z0-9_] { return name.replace(/__(\w+)$/, '[$1]'); }

Variable = name:Name ("$" { error('Names with “$”, which may share a word, are not supported.'); })? { return { name, at: offset() }; }

Name "a name" = $([A-Za-z_] [A-Za-z0-9_]*)

Command
  = "add_edge" _ from:Variable _ label:Label _ to:Variable { return { op: 'add_edge', from, to, label }; }
  / "add_edge" _ edge:Variable _ ":" _ from:Variable _ "->" _ to:Variable { return { op: 'add_edge', from, to, edge }; }
  / "del_edge" _ from:Variable _ label:Label _ to:Variable { return { op: 'del_edge', from, to, label }; }
  / "del_edge" _ edge:Variable { return { op: 'del_edge', edge }; }
  / "del_feat" _ field:Field { return { op: 'set', field, parts: [] }; }
  / "del_node" _ node:Variable { return { op: 'del_node', node }; }
  / "add_node" _ added:Variable _ side:(":<" / ":>") _ node:Variable { return { op: 'add_node', added, side, node }; }
  / op:("shift_in" / "shift_out" / "shift") _ from:Variable _ labels:Shift _ to:Variable { return { op, from, to, labels }; }
  / field:Field _ "=" _ parts:(Field / String / Bare)|1.., _ "+" _| { return { op: 'set', field, parts }; }
  / name:Name !"." { error(`“${name}” is not a supported command, or lacks what it acts on. There are add_edge, del_edge, add_node, del_node, del_feat, shift, shift_in, shift_out and X.f = value.`); }

Label = "-[" _ @(String / Bare) _ "]->"

Shift
  = "==>" { return null; }
  / "=[" _ not:"^"? _ values:Value|1.., _ "|" _| _ "]=>" { return [{ feature: 'label', values, negated: !!not }]; }

_ "a space" = ([ \t\r\n] / "%" [^\n]*)*
