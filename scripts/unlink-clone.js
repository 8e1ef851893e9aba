/**
 * `npm install -g git+…` prepares its temporary clone with a second npm, which inherits `--global`
 * and so links the clone in the package's place. The package would be unpacked through that link and
 * deleted with the clone (https://github.com/npm/cli/issues/8440). This puts the folder back.
 */
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { npm_config_global, npm_config_global_prefix, _PACOTE_NO_PREPARE_ } = process.env;

// Only that second npm has the last variable. The link that `npm link` makes is wanted.
if (npm_config_global === 'true' && npm_config_global_prefix && _PACOTE_NO_PREPARE_) {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const place = join(npm_config_global_prefix, lib, 'node_modules', 'penjing');
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && realpathSync(place) === realpathSync(join(import.meta.dirname, '..'))) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
