import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Summary } from '../../src/engines/discourse/summary';
import { summaryText } from '../../src/engines/discourse/summary-text';
import { readSource } from '../../src/formats';
import { writeConllu } from '../../src/formats/conllu';
import { gatherSources } from '../../src/formats/gather';
import { readMarkerTable, writeMarkerTable } from '../../src/formats/marker-table';
import { standoffFiles, writePdtb, writeRaw } from '../../src/formats/pdtb';
import { writeRelations } from '../../src/formats/relations';
import { writeSifas } from '../../src/formats/sifas';
import { DEFAULT_MARKERS } from '../../src/model/discourse/default-table';
import { withEdge } from '../../src/model/discourse/edges';
import { followAround } from '../../src/model/discourse/follow';
import { withMarkers } from '../../src/model/discourse/pairing';
import { Passage } from '../../src/model/discourse/passage';
import { checkedRow } from '../../src/model/discourse/table';
import { evaluate } from '../../src/review/evaluate';
import { dataFile, dataFiles, hasData, NO_DATA } from '../data';
import { formulas, relationsOf, spanOf, tagged, taggerOf } from './discourse-helpers';
import { assets, column, edited, idOf, read } from './helpers';

describe('edits underneath', () => {
  const [sentence] = tagged('虽然 天气 不好 ， 但是 我们 出发 。');
  const at = (form) => idOf(sentence, form);

  test.each([
    [{ type: 'splitWord', token: at('但是'), offset: 1 }, '虽然天气不好 但是我们出发'],
    [{ type: 'joinWords', token: at('天气') }, '虽然天气不好 但是我们出发'],
    [
      { type: 'insertToken', after: at('天气'), form: '很', empty: false },
      '虽然天气很不好 但是我们出发',
    ],
    [{ type: 'insertToken', after: 0, form: '𠮷', empty: false }, '虽然天气不好 但是我们出发'],
    [{ type: 'deleteToken', token: at('不好') }, '虽然天气 但是我们出发'],
    [
      { type: 'setField', token: at('天气'), field: 'form', value: '今年天气' },
      '虽然今年天气不好 但是我们出发',
    ],
  ])('%o keeps markers and segments on their words', (edit, segments) => {
    const after = edited(sentence, edit);
    expect(relationsOf(after)).toEqual(['Adversativity 虽然 但是']);
    expect(relationsOf(after, 'segment')).toEqual([`Adversativity ${segments}`]);
  });

  test('a relation goes with its last marker, and that is flagged', () => {
    const half = edited(sentence, { type: 'deleteToken', token: at('虽然') });
    expect([relationsOf(half), half.flags]).toEqual([['Adversativity NULL 但是'], undefined]);
    const none = edited(half, { type: 'deleteToken', token: at('但是') });
    expect([relationsOf(none), none.flags.length]).toEqual([[], 1]);
  });

  test('a pair that a split parts is one relation across sentences, and joins again', () => {
    const parts = edited(sentence, { type: 'splitSentence', before: at('但是') });
    expect(relationsOf(parts, 'segment')).toEqual(relationsOf(sentence, 'segment'));
    expect(formulas(parts)).toEqual(['Adversativity(&F, BackClause)']);
    expect(parts.map((part) => column(part, 9).match(/Conn=B/g).length)).toEqual([1, 1]);
    expect(edited(parts[0], { type: 'joinSentences' }, parts[1]).discourse).toEqual(
      sentence.discourse,
    );
    const unmarked = edited(parts[0], { type: 'setMarker', span: [0, 2], as: 'apparent' });
    expect(relationsOf([unmarked, parts[1]])).toEqual(['Adversativity NULL 但是']);
  });

  test('relations follow a change of text in another sentence, or its deletion', () => {
    const all = tagged('首先 ， 要 浇水 。\n水 要 干净 。\n其次 ， 要 修剪 。');
    const longer = edited(all[1], { type: 'insertToken', after: 2, form: '非常', empty: false });
    for (const [after, front] of [
      [longer, '首先，要浇水。 水要非常干净'],
      [undefined, '首先，要浇水。'],
    ]) {
      const moved = followAround(all, 1, after);
      const sentences = [moved.get(0) ?? all[0], after ?? [], moved.get(2)].flat();
      expect(relationsOf(sentences)).toEqual(['Itemization 首先 其次']);
      expect(relationsOf(sentences, 'segment')).toEqual([`Itemization ${front} 其次，要修剪`]);
    }
  });

  test.each([
    ['风 很 大 。\n天 黑 了 。\n所以 我们 回家 。', 1, 2],
    ['首先 ， 要 浇水 。\n其次 ， 要 修剪 。\n天 黑 了 。', 1, 0],
  ])(
    'a confirmed relation is flagged when the sentence of a segment is deleted: %j',
    (text, deleted, at) => {
      const proposed = tagged(text);
      const confirmed = proposed.map((one) =>
        edited(one, { type: 'confirm', through: 'discourse' }),
      );
      const { flags, status } = followAround(confirmed, deleted, undefined).get(at);
      expect([flags, status.discourse]).toEqual([
        [expect.stringContaining('lost a segment')],
        'edited',
      ]);
      expect(confirmed[at].flags).toBeUndefined();
      expect(followAround(proposed, deleted, undefined).get(at)?.flags).toBeUndefined();
      expect(followAround(confirmed, 2 - at, undefined).get(at)?.flags).toBeUndefined();
    },
  );

  test('a confirmed pair across sentences is whole again when its front marker is real again', () => {
    const [first, second] = tagged('首先 ， 要 浇水 。\n其次 ， 要 修剪 。').map((one) =>
      edited(one, { type: 'confirm', through: 'discourse' }),
    );
    const apparent = edited(first, { type: 'setMarker', span: [0, 2], as: 'apparent' });
    expect(relationsOf([apparent, second])).toEqual(['Itemization NULL 其次']);
    const real = edited(apparent, { type: 'setMarker', span: [0, 2], as: 'real' });
    expect(relationsOf([real, second])).toEqual(['Itemization 首先 其次']);
  });

  test('retyping the CoNLL-U keeps the relations, and takes changed labels', () => {
    const retyped = (change) =>
      edited(sentence, { type: 'rewrite', sentence: read(change(writeConllu(sentence)))[0] });
    expect(retyped((text) => text.replace('\t天气\t_', '\t天气\t天')).discourse).toEqual(
      sentence.discourse,
    );
    expect(
      column(
        retyped((text) => text.replace('|Conn=B-conn', '')),
        9,
      ).match(/Conn/g),
    ).toHaveLength(1);
  });

  test('an edge moves, takes the facing edge along, and stops at the other marker', () => {
    const [three] = tagged('如果 下雨 ， 路 滑 ， 比赛 取消 。');
    const passage = new Passage([three]);
    const [relation] = passage.relations();
    const moved = withEdge(relation, passage.letters, 2, spanOf(three, '路')[0]);
    expect([moved.front, moved.back].map(({ segment }) => passage.textAt(segment))).toEqual([
      '如果下雨',
      '路滑，比赛取消',
    ]);
    expect(() => withEdge(relation, passage.letters, 2, 1)).toThrow('cannot pass the marker');
  });
});

describe('sifas', () => {
  test('is written and read again with every tuple, nesting and odd word', () => {
    const sentences = tagged(
      '首先 ， 要 看 a<b,c>\\ 和 NULL 。\n其次 ， 当 天 晴 的 时候 ， 如果 没 风 ， 我们 就 更 高兴 。',
    );
    const text = writeSifas(sentences);
    const { format, sentences: again } = readSource({ name: 'x', content: text });
    expect([format, writeSifas(again)]).toEqual(['sifas', text]);
    expect(relationsOf(again, 'segment')).toEqual(relationsOf(sentences, 'segment'));
    expect(again[0].tokens.map(({ form }) => form)).toEqual(
      sentences[0].tokens.map(({ form }) => form),
    );
  });

  test('is read as the first paper prints it, and around text that has no words', () => {
    const [spaced] = read(
      '<但, Adversativity, Back, Inter, 17, 14, 1> <如果, sufficiency, Front, Intra, 18, 15, 1> 明天 下雨 ， <NULL, Sufficiency, Back, Intra, 0, 15, 1> 路 <更, *, 3> 滑 。',
    );
    expect(formulas([spaced])).toEqual(['Adversativity(&F, Sufficiency(FrontClause, BackClause))']);
    const [plain] = read(
      '<如果,Sufficiency,Front,Intra,1,1,1>明天下雨，<NULL,Sufficiency,Back,Intra,0,1,1>比赛取消。',
    );
    expect([plain.tokens, plain.status.discourse, relationsOf(plain, 'segment')]).toEqual([
      [],
      'confirmed',
      ['Sufficiency 如果明天下雨 比赛取消'],
    ]);
  });

  test('a second relation of a marker goes out with NULL markers', () => {
    const [sentence] = tagged('天 黑 了 ， 所以 回家 。');
    sentence.discourse.relations.push({ ...sentence.discourse.relations[0], name: 'Sequence' });
    expect(relationsOf(read(writeSifas([sentence]))).sort()).toEqual([
      'Causality NULL 所以',
      'Sequence NULL NULL',
    ]);
  });

  test.each([
    ['<好>\n<但,A,Back,Inter,1,1>', 'line 2: “<但,A,Back,Inter,1,1>” has 6 values'],
    ['<但,A,Middle,Inter,1,1,1>', 'line 1: After a marker'],
    ['<好><但', 'line 1: A “<” has no partner'],
    ['<甲,A,Front,Intra,1,1,1>，<乙,B,Back,Intra,2,1,1>', 'Relation 1 is both A and B'],
  ])('refuses %j', (text, message) =>
    expect(() => read(text, { format: 'sifas' })).toThrow(message),
  );
});

describe('PDTB', () => {
  const line = (type, connective, sense, arg1, arg2) =>
    `${Object.assign(Array(34).fill(''), { 0: type, 1: connective, 2: 'Wr', 8: sense, 14: arg1, 20: arg2 }).join('|')}\n`;
  const raw = '\n𠮷 来 的话 ， 我 走 。\r\n\r\n天  黑 了 。 ';
  const content =
    line('Explicit', '5..7', 'Contingency.Condition+SpeechAct', '10..13', '1..4') +
    line('EntRel', '', '', '1..13', '19..25');
  const { sentences } = readSource({ name: 'a.txt', content, raw });

  test('offsets count characters, and both files come back as they were', () => {
    expect(relationsOf(sentences)[0]).toBe('Sufficiency 的话 NULL');
    expect(relationsOf(sentences, 'segment')).toEqual([
      'Sufficiency 𠮷 来 我 走',
      ' 𠮷 来 的话 ， 我 走 天  黑 了',
    ]);
    expect([writeRaw(sentences), writePdtb(sentences)]).toEqual([raw, content]);
  });

  test('offsets follow an edit of the words, and the sense stays', () => {
    const split = edited(sentences[0], { type: 'splitWord', token: 3, offset: 1 });
    const joined = edited(split, { type: 'setField', token: 2, field: 'form', value: '回来' });
    const [first] = writePdtb([
      joined,
      followAround(
        sentences,
        0,
        edited(sentences[0], { type: 'setField', token: 2, field: 'form', value: '回来' }),
      ).get(1),
    ]).split('\n');
    expect(`${first}\n`).toBe(
      line('Explicit', '6..8', 'Contingency.Condition+SpeechAct', '11..14', '1..5'),
    );
  });

  test('a marker that is made apparent and then real has its whole line again', () => {
    const as = (sentence, kind) =>
      edited(sentence, { type: 'setMarker', span: spanOf(sentence, '的话'), as: kind });
    const apparent = as(sentences[0], 'apparent');
    expect(relationsOf(apparent)).toEqual([]);
    const again = taggerOf().suggest(apparent, ['discourse']).sentence;
    expect(writePdtb([as(again, 'real'), sentences[1]])).toBe(content);
  });

  test('a new partner leaves the sense, the segments and the other fields', () => {
    const old = { ...sentences[0].discourse.relations[0], pinned: 'all' };
    const pair = (front, back) => {
      const relation = withMarkers(old, 'front', { front, back });
      return edited(sentences[0], { type: 'setRelation', relation, index: 0 });
    };
    const paired = pair(old.front.marker, [spanOf(sentences[0], '我')]);
    expect(writePdtb([paired, sentences[1]])).toBe(content.replace('5..7', '5..7;10..11'));
    expect(pair([], old.front.marker).discourse.relations[0]).toMatchObject({
      name: 'Sufficiency',
      order: -1,
      pinned: 'reading',
      pdtb: { arg2: 'back', fields: old.pdtb.fields },
    });
  });

  test('proposals go out without their connectives in the arguments', () => {
    const fields = writePdtb(tagged('因为 下雨 ， 所以 取消 。')).split('|');
    expect([0, 1, 8, 14, 20].map((at) => fields[at])).toEqual([
      'Explicit',
      '0..2;5..7',
      'Contingency.Cause.Reason',
      '7..9',
      '2..4',
    ]);
  });

  test('the two files find each other, loose or in a zip, and names stay in their folder', () => {
    const files = standoffFiles([
      { name: '../a', sentences },
      { name: '../A', sentences },
    ]);
    expect(files.map(([path]) => path)).toEqual([
      'raw/_._a.txt',
      'ann/_._a.txt',
      'raw/_._A-2.txt',
      'ann/_._A-2.txt',
    ]);
    const zip = zipSync(Object.fromEntries(files.map(([path, text]) => [path, strToU8(text)])));
    expect(
      gatherSources([{ name: 'x.zip', content: zip }]).map((source) =>
        writePdtb(readSource(source).sentences),
      ),
    ).toEqual([content, content]);
    expect(
      gatherSources([
        { name: 'a.txt', content: raw },
        { name: 'a.txt', content },
      ]),
    ).toEqual([{ name: 'a.txt', content, raw }]);
  });

  test('a missing text and a span beyond it are refused', () => {
    expect(() => read(content)).toThrow('raw text of the same name');
    expect(() => readSource({ name: 'a', content, raw: raw.slice(0, 20) })).toThrow(
      'a, line 2: Field 20, “19..25”',
    );
  });

  test('every TED talk comes back byte for byte, with the connectives of its CoNLL-U', ({
    skip,
  }) => {
    skip(!hasData, NO_DATA);
    for (const part of ['train', 'dev']) {
      const all = dataFiles(`ted/${part}/ann`)
        .sort()
        .flatMap((name) => {
          const [content, raw] = [name, name.replace(/ann(?=.[^/\\]+$)/, 'raw')].map((path) =>
            readFileSync(path, 'utf8'),
          );
          const { sentences } = readSource({ name, content, raw });
          expect([writeRaw(sentences), writePdtb(sentences)]).toEqual([raw, content]);
          const tuples = writeSifas(sentences);
          expect(writeSifas(read(tuples)) === tuples, name).toBe(true);
          return sentences;
        });
      const labelled = readFileSync(dataFile(`ted/${part}.conllu`), 'utf8');
      expect(read(labelled).map(writeConllu).join('')).toBe(labelled);
      expect(evaluate(read(labelled), all).Connectives.f1).toBe(100);
    }
  });
});

test('connective labels keep their place in MISC, and broken ones stay text', () => {
  const rows = (...miscs) =>
    `${miscs.map((misc, at) => `${at + 1}\t字\t_\t_\t_\t_\t_\t_\t_\t${misc}`).join('\n')}\n\n`;
  const text =
    rows('Conn=B-conn|NE=B-PER|A=1', 'A=1|Conn=I-conn', 'Conn=O') +
    rows('_') +
    rows('_', 'Conn=I-conn');
  const sentences = read(text);
  expect(sentences.map(writeConllu).join('')).toBe(text);
  expect(sentences.map(({ status }) => status.discourse)).toEqual([
    'confirmed',
    'confirmed',
    'empty',
  ]);
  expect(column(edited(sentences[0], { type: 'setMarker', span: [1, 3], as: 'real' }), 9)).toBe(
    'A=1|NE=B-PER A=1|Conn=B-conn Conn=I-conn',
  );
});

test('CSV keeps text from being a formula, and a marker table survives it', () => {
  expect(writeRelations(tagged('=1+1 "错" ， 所以 改 。'), '@x')).toBe(
    `'@x,1,1,Explicit,Causality,Contingency.Cause.Result,Intra,1,NULL,所以,"'=1+1""错""",所以改,suggested\n`,
  );
  const rows = [{ ...DEFAULT_MARKERS[0], front: ['-ing', 'as if'] }, ...DEFAULT_MARKERS];
  expect(readMarkerTable(writeMarkerTable(rows))).toEqual(rows);
  expect(readMarkerTable('My table\r\nBack;Front;Relation\r\n\r\n所以，因此;;Causality')).toEqual([
    {
      relation: 'Causality',
      front: ['NULL'],
      back: ['所以', '因此'],
      connection: 'Either',
      order: 1,
      position: 'any',
    },
  ]);
  expect(() => readMarkerTable('relation\tfront\tback\torder\nA\t甲\t乙\t2')).toThrow(
    'line 2: The order is “2”',
  );
  expect(() => readMarkerTable('relation,front,back\n\n')).toThrow('no rows');
  expect(() => checkedRow({ ...rows[0], back: ['。'] })).toThrow('is punctuation');
  expect(() => readMarkerTable('甲,乙')).toThrow('needs a header');
});

describe('summaries', () => {
  const sentences = tagged(
    '因为 盆 很 小 ， 所以 松树 需要 换土 。\n松树 需要 阳光 ， 因为 叶子 很 细 。\n例如 ， 黑松 每天 要 晒 六 小时 。\n今天 星期三 。',
  );
  const summary = new Summary(sentences, assets().lexicon);

  test('the less salient sides go first, with the markers that pointed at them', () => {
    expect(summaryText(summary.keep(0.42))).toBe('松树需要换土。\n松树需要阳光。\n今天星期三。\n');
    expect(summary.keep(0.42)[0]).toMatchObject({ sentence: 0, start: 6 });
  });

  const lines = (sentences) => {
    const own = new Summary(sentences, assets().lexicon);
    const texts = Array.from({ length: 50 }, (_, at) => summaryText(own.keep((at + 1) / 50)));
    return [...new Set(texts)].map((text) => text.replaceAll(' ', '').trim().split('\n'));
  };

  test.each([
    '如果 明天 下雨 ， 比赛 就 取消 。',
    '只有 你 道歉 ， 她 才 会 原谅 你 。',
    '你 快 走 ， 否则 你 会 迟到 。',
    '你 快 走 。\n否则 你 会 迟到 。',
    '除了 小王 以外 ， 大家 来 了 。',
    '他 不是 老师 ， 而是 学生 。',
    '他 不是 老师 ， 而是 一个 好 学生 。',
    '这些 作品 很 有名 ， 却 没有 得奖 。',
    '当时 ， 就像 一 场 梦 。',
    '30 年 前 ， 就像 一 场 梦 。',
  ])('%j is kept whole or not at all', (text) => {
    expect(relationsOf(tagged(text))).toHaveLength(1);
    expect(lines(tagged(text))).toEqual([text.replaceAll(' ', '').split('\n')]);
  });

  test('an opening phrase does not outlast its sentence', () => {
    const all = lines(
      tagged(
        '那时 ， 虽然 天气 很 冷 ， 但是 大家 出发 了 。\n总之 ， 大家 喜欢 旅行 。\n当时 ， 因为 天气 很 冷 ， 大家 回家 了 。\n总之 ， 大家 喜欢 夏天 。',
      ),
    );
    expect(all.flat().filter((line) => /^.时。$/.test(line))).toEqual([]);
  });

  test('an example goes early though the tagger passed over its marker, unless a person did', () => {
    const [first, example, last] = tagged(
      '今天 星期三 。\n例如 ， 松树 需要 阳光 。\n松树 喜欢 阳光 。',
    );
    const withExample = (pinned) =>
      lines([
        first,
        { ...example, discourse: { relations: [], apparent: [{ span: [0, 2], pinned }] } },
        last,
      ]).find((summary) => summary.includes('例如，松树需要阳光。'));
    expect(withExample(undefined)).toHaveLength(3);
    expect(withExample(true)).toHaveLength(1);
  });

  test('a marker that is the verb of its clause stays', () => {
    const text =
      '<盆景><是,Substitution,Front,Intra,1,1,-1><活着><的><艺术>，<而不是,Substitution,Back,Intra,2,1,-1><摆设>。';
    expect(lines(read(text))[0]).toEqual(['盆景是活着的艺术。']);
  });

  test('a longer summary has all that a shorter one has, from one clause to the whole text', () => {
    const places = [0.01, 0.3, 0.5, 0.8, 1].map((ratio) =>
      summary.keep(ratio).map(({ sentence, start }) => `${sentence} ${start}`),
    );
    places
      .slice(1)
      .forEach((longer, at) => expect(longer).toEqual(expect.arrayContaining(places[at])));
    expect(places[0]).toEqual(['0 6']);
    expect(summaryText(summary.keep(1))).toBe(writeRaw(sentences));
  });
});
