import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isTranslated, messagesIn } from './messages.ts';
import { ROOT } from './plugin.ts';

/** Every message of the product, with the first file that has it. */
export function allMessages(): Map<string, string> {
  const messages = new Map<string, string>();
  const paths = ['src', 'workers'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) =>
      `${folder}/${name}`.replaceAll('\\', '/'),
    ),
  );
  for (const path of paths.filter(isTranslated).sort())
    for (const { key } of messagesIn(readFileSync(join(ROOT, path), 'utf8'), path))
      if (!messages.has(key)) messages.set(key, path);
  return messages;
}
