// `npm install -g <git URL>` prepares a temporary clone with an inner `npm install` that inherits -g. That links
// the global folder to the clone, which npm then deletes. This puts a real folder back for npm to unpack into.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix = '', _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
const clone = realpathSync('.');
const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'gammard');
const linksToClone =
  existsSync(target) && lstatSync(target).isSymbolicLink() && realpathSync(target) === clone;

if (!isInnerInstall && basename(clone).startsWith('git-clone') && linksToClone) {
  unlinkSync(target);
  mkdirSync(target);
}
