/** A browser keeps its stored corpora by origin, so another port looks like an empty workbench. */
export const DEFAULT_PORT = 7365;
