import type { Plugin } from 'vite';
import { PAGE_POLICY } from '../src/cli/policy.ts';

/** Puts the content security policy into the built page. Hot reload could not work under it. */
export function strictPolicy(): Plugin {
  return {
    name: 'strict-policy',
    apply: 'build',
    enforce: 'pre',
    // The policy holds only for what follows it, and the encoding must come first of all.
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset.*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`,
      ),
    // Svelte leaves a constant `style` in the markup, where it is forbidden. A directive is set by script.
    transform: {
      filter: { id: /bits-ui\/.+\.svelte$/ },
      handler: (code) => ({
        code: code.replaceAll('style="display: contents;"', 'style:display="contents"'),
        map: null,
      }),
    },
  };
}
