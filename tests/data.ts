import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The public corpora. docs/figures.md says where to get them. */
export const DATA = resolve(
  process.env.PENJING_DATA ?? join(import.meta.dirname, '../../shared/data'),
);
export const hasData = existsSync(join(DATA, 'gsd'));
export const NO_DATA = `The corpora are not in ${DATA}. Set PENJING_DATA to run this test.`;

export const dataFile = (name) => join(DATA, name);
export const dataFiles = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(dataFile(folder)).map((name) => join(DATA, folder, name)),
  );
export const sampleFile = (name) => join(import.meta.dirname, '../corpora-samples', name);
