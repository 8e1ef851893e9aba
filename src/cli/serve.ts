import { createServer } from 'node:http';
import open from 'open';
import { InputError } from '../model/errors';
import { appPath, warn } from './files';
import { siteOf } from './site';

/** Serves the built workbench on loopback. A busy port is an error: see `DEFAULT_PORT`. */
export function serve(flags: { port: number; open?: boolean }): Promise<void> {
  const url = `http://localhost:${flags.port}/`;
  return new Promise((resolve, reject) => {
    createServer(siteOf(appPath()))
      .on('error', (error: NodeJS.ErrnoException) => {
        const busy =
          `Port ${flags.port} is in use. If Penjing is already running, open ${url}. Otherwise free ` +
          'the port: the browser keeps your corpora under this address, and another would look empty.';
        reject(new InputError(error.code === 'EADDRINUSE' ? busy : error.message));
      })
      .listen(flags.port, '127.0.0.1', () => {
        console.log(`Penjing is running at ${url}`);
        if (flags.open && process.stdout.isTTY)
          open(url).catch(() => warn(`Open ${url} in your browser.`));
        resolve();
      });
  });
}
