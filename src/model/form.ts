/** A document with structure, such as a résumé: lines in blocks, and fields within lines. */

export interface Field {
  /** Offsets in the line. A pinned one without a type says that there is no field here. */
  start: number;
  end: number;
  type: string;
  pinned?: true;
}

export interface FormLine {
  text: string;
  /** Empty outside any block. */
  block: string;
  pinned?: true;
  fields: Field[];
}

export interface Form {
  name: string;
  lines: FormLine[];
  confirmed?: boolean;
}

/** A kind of block, and how its fields are found: in their order, or each by itself. */
export interface BlockType {
  name: string;
  method: 'hmm' | 'classifier';
  fields: string[];
}

type Range = Pick<Field, 'start' | 'end'>;
export const overlap = (a: Range, b: Range): number =>
  Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start));

/** A confirmed form is reopened with all of it pinned, so that a correction changes nothing else. */
function reopened(form: Form): Form {
  if (!form.confirmed) return form;
  const lines = form.lines.map((line): FormLine => {
    const edges = [0, ...line.fields.flatMap(({ start, end }) => [start, end]), line.text.length];
    const fields = edges.slice(1).map((end, at): Field => ({
      start: edges[at],
      end,
      type: at % 2 ? line.fields[at >> 1].type : '',
      pinned: true,
    }));
    return { ...line, pinned: true, fields: fields.filter(({ start, end }) => start < end) };
  });
  return { name: form.name, lines };
}

export function withBlock(form: Form, at: number, block: string): Form {
  const { name, lines } = reopened(form);
  return { name, lines: lines.with(at, { ...lines[at], block, pinned: true }) };
}

/** It takes the place of the fields that it overlaps. */
export function withField(form: Form, at: number, field: Range & Pick<Field, 'type'>): Form {
  const { name, lines } = reopened(form);
  const others = lines[at].fields.flatMap((other): Field[] => {
    if (!overlap(other, field)) return [other];
    const rests = [
      { ...other, end: field.start },
      { ...other, start: field.end },
    ];
    return other.type ? [] : rests.filter(({ start, end }) => start < end);
  });
  const fields = [...others, { ...field, pinned: true as const }].sort((a, b) => a.start - b.start);
  return { name, lines: lines.with(at, { ...lines[at], fields }) };
}

export const confirmedForm = ({ name, lines }: Form): Form => ({
  name,
  confirmed: true,
  lines: lines.map(({ text, block, fields }) => ({
    text,
    block,
    fields: fields.flatMap(({ start, end, type }) => (type ? { start, end, type } : [])),
  })),
});

/** The blocks and fields that forms have and a schema lacks. Nothing is learned of them. */
export function strayLabels(forms: readonly Form[], schema: readonly BlockType[]): string[] {
  const known = schema.flatMap(({ name, fields }) => [name, ...fields]);
  const used = forms.flatMap(({ lines }) =>
    lines.flatMap(({ block, fields }) => [block, ...fields.map(({ type }) => type)]),
  );
  return [...new Set(used)].filter((label) => label && !known.includes(label));
}

export function renamed(form: Form, from: string, to: string): Form {
  const name = (label: string): string => (label === from ? to : label);
  return {
    ...form,
    lines: form.lines.map((line) => ({
      ...line,
      block: name(line.block),
      fields: line.fields.map((field) => ({ ...field, type: name(field.type) })),
    })),
  };
}
