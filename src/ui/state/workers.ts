import { wrap, type Remote } from 'comlink';
import type { EnginesApi } from '../../../workers/engines';
import type { FilesApi } from '../../../workers/files';
import type { ReviewApi } from '../../../workers/review';
import type { SourcesApi } from '../../../workers/sources';
import type { TrialsApi } from '../../../workers/trials';

/** Wraps a worker so that its calls fail, rather than wait for ever, if it cannot start. */
function connect<Api extends object>(worker: Worker): Remote<Api> {
  const remote = wrap<Record<string | symbol, (...args: unknown[]) => unknown>>(worker);
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | undefined;
  worker.addEventListener('error', () => {
    failure = new Error('A background worker has stopped. Your work is saved: reload the page.');
    for (const reject of waiting) reject(failure);
  });
  const call = (name: string | symbol, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      waiting.add(reject);
      remote[name as string](...args)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  return new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args: unknown[]) =>
          call(name, args),
    },
  ) as Remote<Api>;
}

export const engines = connect<EnginesApi>(
  new Worker(new URL('../../../workers/engines.ts', import.meta.url), { type: 'module' }),
);

export const files = connect<FilesApi>(
  new Worker(new URL('../../../workers/files.ts', import.meta.url), { type: 'module' }),
);

/** Once it is ended, its calls never return. */
export interface Started<Api> {
  api: Remote<Api>;
  end(): void;
}

const started = <Api extends object>(worker: Worker): Started<Api> => ({
  api: connect<Api>(worker),
  end: () => worker.terminate(),
});

export const startTrials = (): Started<TrialsApi> =>
  started(new Worker(new URL('../../../workers/trials.ts', import.meta.url), { type: 'module' }));

export const startReview = (): Started<ReviewApi> =>
  started(new Worker(new URL('../../../workers/review.ts', import.meta.url), { type: 'module' }));

export const startSources = (): Started<SourcesApi> =>
  started(new Worker(new URL('../../../workers/sources.ts', import.meta.url), { type: 'module' }));
