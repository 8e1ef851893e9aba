/** `npm run train:starter -- FOLDER` makes the starter model from the corpora that docs/figures.md lists. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Give the folder that has gsd/train.conllu and entities/train.iob2.');
  process.exit(2);
}

/** @param {string[]} args */
function train(...args) {
  execFileSync(
    process.execPath,
    ['dist/cli/penjing.js', 'train', join(folder, 'gsd/train.conllu'), ...args],
    { stdio: 'inherit' },
  );
}

const papers = ['words=character-tagging', 'words=agents', 'dependencies=three-step'];
train(join(folder, 'entities/train.iob2'), '--out', 'public/starter.model');
train(
  '--only',
  ...papers.flatMap((engine) => ['--engine', engine]),
  '--out',
  'public/starter-papers.model',
);
