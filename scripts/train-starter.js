/**
 * `npm run train:starter -- FOLDER [FILE…]` makes the files of the starter model, or only those named,
 * from the corpora that docs/figures.md lists.
 */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const [folder, ...wanted] = process.argv.slice(2);
if (!folder) {
  console.error(
    'Give the folder that has gsd/train.conllu, entities/train.iob2, ted/train and cantonese/train.conllu.',
  );
  process.exit(2);
}

const trees = join(folder, 'gsd/train.conllu');
const papers = ['words=character-tagging', 'words=agents', 'dependencies=three-step'];
const RECIPES = {
  'starter.model': [trees, join(folder, 'entities/train.iob2')],
  'starter-discourse.model': [join(folder, 'ted/train'), '--layers', 'discourse'],
  'starter-cantonese.model': [join(folder, 'cantonese/train.conllu'), '--layers', 'transcription'],
  'starter-papers.model': [trees, '--only', ...papers.flatMap((engine) => ['--engine', engine])],
};

for (const [name, args] of Object.entries(RECIPES)) {
  if (wanted.length && !wanted.includes(name)) continue;
  execFileSync(
    process.execPath,
    ['dist/cli/penjing.js', 'train', ...args, '--out', join('public', name)],
    { stdio: 'inherit' },
  );
}
