/** `npm run messages`: puts the catalogue in the order of the source, drops what is unused, and lists what it lacks. */
import { writeFileSync } from 'node:fs';
import { allMessages } from './catalogue.ts';
import { CATALOGUE, readCatalogue } from './plugin.ts';

const [messages, catalogue] = [allMessages(), readCatalogue()];
const kept = [...messages.keys()].filter((key) => Object.hasOwn(catalogue, key));
writeFileSync(
  CATALOGUE,
  `${JSON.stringify(Object.fromEntries(kept.map((key) => [key, catalogue[key]])), null, 2)}\n`,
);
for (const [key, path] of messages)
  if (!Object.hasOwn(catalogue, key)) console.log(`${path}\t${JSON.stringify(key)}`);
