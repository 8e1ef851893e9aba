/** Generates the parsers of the query and grammar notations. */
import { readFileSync, writeFileSync } from 'node:fs';
import peggy from 'peggy';

const START_RULES = {
  'query/tregex': ['Pattern', 'Operations'],
  'query/grew': ['Request', 'Rules'],
  'engines/hpsg/grammar': ['Description'],
};

for (const [name, allowedStartRules] of Object.entries(START_RULES)) {
  const path = (ending: string): URL => new URL(`../src/${name}.${ending}`, import.meta.url);
  const source = peggy.generate(readFileSync(path('peggy'), 'utf8'), {
    output: 'source',
    format: 'es',
    allowedStartRules,
  });
  writeFileSync(path('generated.ts'), `/* eslint-disable */\n// @ts-nocheck\n${source}`);
}
