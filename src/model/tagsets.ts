/** The labels that a corpus offers its annotators. */
export interface Tagset {
  upos: string[];
  xpos: string[];
  deprel: string[];
  phrase: string[];
  /** The relation of the root word. */
  root: string;
}

export const LABEL_KINDS = ['upos', 'xpos', 'deprel', 'phrase'] as const;
export type LabelKind = (typeof LABEL_KINDS)[number];

const list = (labels: string): string[] => labels.trim().split(/\s+/);

const UPOS = list(`ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X`);
const UD_RELATIONS = list(`acl advcl advmod amod appos aux case cc ccomp clf compound conj cop
  csubj dep det discourse dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj
  obl orphan parataxis punct reparandum root vocative xcomp`);
const CTB_PHRASES = list(`ADJP ADVP CLP CP DNP DP DVP FRAG IP LCP LST NP PP PRN QP UCP VP`);

export const TAGSET_PRESETS = {
  ud: {
    name: 'Universal Dependencies',
    tagset: { upos: UPOS, xpos: [], deprel: UD_RELATIONS, phrase: CTB_PHRASES, root: 'root' },
  },
  ctb: {
    name: 'Penn Chinese Treebank',
    tagset: {
      upos: UPOS,
      xpos: list(`AD AS BA CC CD CS DEC DEG DER DEV DT ETC FW IJ JJ LB LC M MSP NN NR NT OD ON P PN
        PU SB SP VA VC VE VV`),
      deprel: UD_RELATIONS,
      phrase: CTB_PHRASES,
      root: 'root',
    },
  },
  cstt: {
    name: 'CSTT (Zhou and Huang)',
    tagset: {
      upos: [],
      xpos: list(`A M NG Q R USDE VG VY Y 。`),
      deprel: list(`ATTA COMPLEMENT COORDINATE DEP GOV MARK OBJ SUB`),
      phrase: list(`DE NP SP SS SV`),
      root: 'GOV',
    },
  },
} satisfies Record<string, { name: string; tagset: Tagset }>;

export type PresetName = keyof typeof TAGSET_PRESETS;

/** The phrase that a head word of each tag projects, where nobody has named the phrase. */
export const PROJECTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    NP: 'NOUN PROPN PRON PART SYM X NN NR NT PN NG R',
    VP: 'VERB AUX VV VA VC VE VG VY',
    ADJP: 'ADJ JJ A',
    ADVP: 'ADV AD',
    PP: 'ADP P',
    QP: 'NUM CD OD M Q',
    DP: 'DET DT',
  }).flatMap(([phrase, tags]) => list(tags).map((tag) => [tag, phrase] as const)),
);
