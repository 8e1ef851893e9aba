/** Reads and stores imports, so that a large file holds up neither the page nor the engines. */
import { expose } from 'comlink';
import { Database } from '../src/store/database';
import { importSources, previewImport } from '../src/store/import';

const api = { preview: previewImport, import: importSources.bind(null, new Database()) };
export type FilesApi = typeof api;
expose(api);
