import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const PORT = Number(process.env.PENJING_TEST_PORT ?? 7369);
export const ADDRESS = `http://localhost:${PORT}/`;

/** Runs `work` while a command serves the workbench, and then ends the command with its children. */
export async function whileServing([command, ...args], options, work) {
  const server = spawn(command, [...args, '--port', `${PORT}`], { ...options, detached: true });
  const ended = once(server, 'close');
  let output = '';
  try {
    await new Promise((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr])
        stream.on('data', (data) => (output += data).includes(ADDRESS) && resolve());
      ended.then(() => reject(new Error(`The server has stopped:\n${output}`)), reject);
    });
    await work(output);
  } finally {
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
    await ended;
  }
}
