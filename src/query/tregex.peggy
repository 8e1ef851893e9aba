// Tregex patterns and Tsurgeon operations. The shapes are those of tregex-syntax.ts.

Pattern = _ @Node _

Node = "(" _ node:Node _ ")" more:(_ @Disjunction)? {
    const relations = [node.relations, more].filter(Boolean);
    return { ...node, relations: relations.length > 1 ? { all: relations } : relations[0] };
  }
  / node:Description relations:(_ @Disjunction)? { return { ...node, relations: relations ?? undefined }; }

Target = "(" _ @Node _ ")" / Description

Description
  = "=" name:Name { return { same: name, at: offset() }; }
  / "~" Name { error('Matching the label of a named node with “~” is not supported.'); }
  / negated:"!"? basic:"@"? labels:Label|1.., "|"| Groups? name:("=" @Name)? {
    return { labels, negated: !!negated, basic: !!basic, name: name ?? undefined, at: offset() };
  }

Groups = "#" [0-9]+ "%" { error('Variable groups in regular expressions are not supported.'); }

Label "a label"
  = "__" !Character { return { any: true }; }
  / "/" source:$("\\" . / [^/\\])+ "/" flags:$"i"? {
    return source.startsWith('(?i)') ? { source: source.slice(4), flags: 'i', at: offset() } : { source, flags, at: offset() };
  }
  / "%" list:Name { return { list, at: offset() }; }
  / '"' text:$[^"]+ '"' { return { text }; }
  / text:$(![.,$:;#] Character+) { return { text }; }

Character = [^ \t\r\n()[\]|&!?=<>@/%~"#]

Name "a name" = $([A-Za-z_] [A-Za-z0-9_]*)

Disjunction = any:Conjunction|1.., _ "|" _| { return any.length > 1 ? { any } : any[0]; }

Conjunction = all:Modified|1.., _ ("&" _)?| { return all.length > 1 ? { all } : all[0]; }

Modified
  = "!" _ not:Relation { return { not }; }
  / "?" _ optional:Relation { return { optional }; }
  / Relation

Relation
  = "[" _ @Disjunction _ "]"
  / operator:$([<>.,] "+") "(" _ through:Description _ ")" _ node:Target { return { operator, through, node, at: offset() }; }
  / operator:Operator _ node:Target { return { operator, node, at: offset() }; }

Operator "a relation such as < or $+"
  = ("<<<" / ">>>" / "<...") { error(`The relation ${text()} is not supported.`); }
  / $([<>] "-"? [0-9]+) / $("<<" / ">>" / [<>]) $([,\-:#`=] !"NONE")? { return text(); }
  / "$++" / "$--" / "$.." / "$,," / "$+" / "$-" / "$." / "$," / "$" / ".." / ",," / "." / "," / "==" / ":"

Operations = _ @Operation|1.., [ \t]* [;\n] _| _ ";"? _

Operation
  = "relabel" __ node:Named __ "/" source:Slashless "/" label:Replacement "/" {
    return { op: 'relabel', node, label, source, at: offset() };
  }
  / "relabel" __ node:Named __ label:Text { return { op: 'relabel', node, label, at: offset() }; }
  / op:("tag" / "untag") __ node:Named __ label:Text { return { op, node, label }; }
  / op:("delete" / "prune" / "coindex") __ nodes:Named|1.., __| { return { op, nodes }; }
  / "excise" __ node:Named bottom:(__ @Named)? { return { op: 'excise', node, bottom: bottom ?? node }; }
  / op:("insert" / "move") __ what:(Tree / Named) __ place:Place __ node:Named { return { op, what, place, node }; }
  / "replace" __ node:Named __ what:(Tree / Named) { return { op: 'replace', node, what }; }
  / "adjoinF" __ what:Tree __ node:Named { return { op: 'adjoinF', node, what }; }
  / "createSubtree" __ label:Text __ node:Named last:(__ @Named)? { return { op: 'createSubtree', label, node, last: last ?? node }; }
  / name:Name { error(`“${name}” is not a supported operation, or lacks what it acts on. There are relabel, tag, untag, insert, move, delete, prune, excise, replace, adjoinF, createSubtree and coindex.`); }

Named = name:Name { return { name, at: offset() }; }

Place "a place such as $+ or >1" = "$+" / "$-" / $(">" "-"? [0-9]+)

Slashless = $("\\" . / [^/\\\n])+

Replacement = chars:("\\" @. / [^/\\ \t\r\n;])* { return chars.join(''); }

Text "a label" = "/" @$[^/]+ "/" / "|" @$[^|\n]+ "|" / $[^ \t\r\n();]+

Tree = "(" _ label:Atom children:(_ @(Tree / Leaf))* _ ")" { return { label, children }; }

Leaf = label:Atom { return { label, children: [] }; }

Atom "a label" = $[^ \t\r\n()]+

__ "a space" = [ \t]+

_ "a space" = [ \t\r\n]*
