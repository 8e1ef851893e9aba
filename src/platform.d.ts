// The web APIs that the core uses. Browsers, workers and Node all have them.
interface Platform {
  WebAssembly: {
    Module: new (bytes: Uint8Array) => object;
    Instance: new (module: object) => { exports: unknown };
  };
}
