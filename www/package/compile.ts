/** The WebAssembly module, its bytes, its URL, or a response that holds it. */
export type ModuleSource = WebAssembly.Module | BufferSource | URL | string | Request | Response;

export async function compile(given?: ModuleSource | Promise<ModuleSource>): Promise<WebAssembly.Module> {
  const source = (await given) ?? new URL("./bindings_bg.wasm", import.meta.url);
  // Node cannot fetch a file. Asking for fs in this way leaves bundlers no import to trip over.
  if (source instanceof URL && source.protocol === "file:" && typeof process === "object")
    return compile(process.getBuiltinModule("node:fs/promises").readFile(source));
  if (typeof source === "string" || source instanceof URL || source instanceof Request)
    return compile(fetch(source));
  if (source instanceof Response) {
    if (!source.ok) throw new Error(`The server answered ${source.status} for ${source.url}.`);
    return compile(source.arrayBuffer());
  }
  return source instanceof WebAssembly.Module ? source : WebAssembly.compile(source);
}
