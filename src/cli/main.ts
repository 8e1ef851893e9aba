#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { FORMAT_NAMES } from '../formats';
import { InputError } from '../model/errors';
import { LANGUAGES } from '../query/search';
import { agreement } from './agreement';
import { annotate } from './annotate';
import { convert } from './convert';
import { derive, DERIVE_FORMATS } from './derive';
import { warn } from './files';
import { evaluate, replay } from './measure';
import * as options from './options';
import { DEFAULT_PORT } from './port';
import { rewrite, search, validate } from './review';
import { serve } from './serve';
import { summarize } from './summarize';
import { train } from './train';

const program = new Command('penjing')
  .description('A treebank workbench that runs in the browser, and its engines for batch work.')
  .version(version)
  .exitOverride();

program
  .command('serve', { isDefault: true })
  .description('serve the workbench on this computer')
  .option(
    '--port <number>',
    'corpora are stored per port',
    options.wholeNumber(1, 65535),
    DEFAULT_PORT,
  )
  .option('--open', 'open it in the browser')
  .allowExcessArguments()
  .action((flags: Parameters<typeof serve>[0], { args }: Command) =>
    args.length
      ? program.error(`error: unknown command '${args[0]}'. See penjing --help.`)
      : serve(flags),
  );

/** A command that reads annotated files. */
function reading(usage: string, description: string, ...more: Option[]): Command {
  const command = program.command(usage).description(description);
  for (const option of [options.fromOption(), options.encodingOption(), ...more])
    command.addOption(option);
  return command;
}

reading(
  'convert <file>',
  'write a file in another format',
  ...options.outputOptions(),
  options.linesOption(),
  options.rulesOption(),
).action(convert);

reading(
  'train <files...>',
  'learn a model, from empty, from annotated files',
  options.layersOption(),
  options.engineOption(),
  options.markersOption(),
  options.rulesOption(),
)
  .requiredOption('--out <model>', 'the model file to write')
  .option('--only', 'train only the engines named with --engine')
  .action(train);

reading(
  'annotate <file>',
  'propose whatever a file lacks, keeping all that it has',
  options.layersOption(),
  options.engineOption(),
  options.linesOption(),
  ...options.outputOptions(),
  ...options.wordOptions(),
  options.markersOption(),
  options.rulesOption(),
  options.modelOption(),
)
  .option('--split-verbs', 'split the argument marker off verbs in BA and BEI constructions')
  .action(annotate);

reading(
  'derive <file>',
  'convert trees to HPSG derivations, and extract their lexicon',
  new Option('--to <format>', 'what to write (default: enju)').choices(DERIVE_FORMATS),
  options.rulesOption(),
  options.jsonOption(),
)
  .option('--test <file>', 'measure how much of these trees the lexicon covers')
  .action(derive);

reading(
  'summarize <file>',
  'shorten a text by trimming the less salient sides of its relations',
  options.engineOption(),
  options.linesOption(),
  options.markersOption(),
  options.modelOption(),
)
  .option('--ratio <number>', 'the share of the text to keep', options.parseRatio, 0.3)
  .action(summarize);

reading(
  'evaluate <gold> <system>',
  'score a file with the CoNLL 2018 metrics',
  options.jsonOption(),
).action(evaluate);

reading(
  'replay <file>',
  'measure the effort of annotating a treebank in order, from empty',
  options.engineOption(),
  options.jsonOption(),
)
  .option('--limit <number>', 'stop after this many sentences', options.wholeNumber(1))
  .action(replay);

reading(
  'search <query> <file>',
  'find text, a regular expression, a Grew request or a Tregex pattern',
  new Option(
    '--as <language>',
    'the language of the query (told from it and the file when left out)',
  ).choices(Object.keys(LANGUAGES)),
  options.linesOption(),
  options.rulesOption(),
)
  .option('--count', 'print only the number of matches')
  .option('--group <key>', 'count the matches by a feature, such as X.upos')
  .action(search);

reading(
  'rewrite <rules> <file>',
  'apply a file of Grew or Tsurgeon rules',
  new Option(
    '--to <format>',
    'the format to write (default: brackets as they came, or conllu)',
  ).choices(FORMAT_NAMES),
  options.rulesOption(),
).action(rewrite);

reading(
  'validate <file>',
  'check CoNLL-U as the UD validator does, or the traces of brackets',
  options.rulesOption(),
)
  .option('--level <number>', 'the highest of UD’s levels to check', options.wholeNumber(1, 3), 3)
  .action(validate);

reading(
  'agreement <reference> <others...>',
  'measure how far annotators agree, layer by layer',
  options.jsonOption(),
).action(agreement);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else if (error instanceof InputError) {
    warn(error.message);
    process.exitCode = 1;
  } else throw error;
}
