/** What `etude site` tells the browser of a site's Python. Paths are from the runtime's folder. */
export const MANIFEST_FILE = 'python.json';

export interface Wheel {
  readonly name: string;
  readonly file: string;
  /** Its top-level modules. */
  readonly imports: readonly string[];
  /** By `name`. */
  readonly depends: readonly string[];
}

export interface PythonManifest {
  /** Pyodide's. Its name changes with its content. */
  readonly folder: string;
  readonly wheels: readonly Wheel[];
}
