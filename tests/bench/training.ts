import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withoutLayers } from '../../src/model/status';
import { evaluate } from '../../src/review/evaluate';
import { dataFile } from '../data';
import { COMMAND, pipelineOf, rawOf, read, row, timed } from './common';

const folder = mkdtempSync(join(tmpdir(), 'penjing-'));
const model = join(folder, 'gsd.model');
const reportMemory =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const [result, seconds] = timed(() =>
  spawnSync(
    process.execPath,
    ['--import', reportMemory, COMMAND, 'train', dataFile('gsd/train.conllu'), '--out', model],
    { encoding: 'utf8' },
  ),
);
if (result.status) throw new Error(result.stderr);
row('penjing train, seconds', seconds);
row('peak resident memory, MB', Number(result.stdout) / 1024);

const pipeline = pipelineOf({}, [readFileSync(model)]);
rmSync(folder, { recursive: true });
const dev = read('gsd/dev.conllu');
const [raw, gold] = [rawOf, (sentence) => withoutLayers(sentence, ['dependencies'])].map((input) =>
  evaluate(
    dev,
    dev.map((sentence) => pipeline.suggest(input(sentence)).sentence),
  ),
);
row('words', 'UPOS', 'LAS', 'LAS with gold words and tags');
row(raw.Words.f1, raw.UPOS.f1, raw.LAS.f1, gold.LAS.f1);
