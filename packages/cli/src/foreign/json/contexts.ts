import { readFile } from 'node:fs/promises';
import { relativize, resolve } from '@rdfx/iri';
import { EXIT_INVALID, Failure, ioFailure, messageOf } from '../../failure.js';
import { isRecord } from './json-tree.js';

/** Documents name one context with and without `s` and a last slash. */
function loosely(url: string): string {
  return url.replace(/^https:/, 'http:').replace(/\/$/, '');
}

function iriOf(definition: unknown): unknown {
  return isRecord(definition) ? definition['@id'] : definition;
}

/** The contexts of a document: those in the files that the user gave, and the namespaces of all of them. */
export class Contexts {
  readonly #files: ReadonlyMap<string, string>;
  readonly #base: string | undefined;
  readonly #onPrefix: (prefix: string, namespace: string) => void;
  readonly #namespaces = new Map<string, string>();

  constructor(
    files: ReadonlyMap<string, string>,
    base: string | undefined,
    onPrefix: (prefix: string, namespace: string) => void,
  ) {
    this.#files = files;
    this.#base = base;
    this.#onPrefix = onPrefix;
  }

  /** The document that stands in for a URL, if a file was given for it. */
  async load(url: string): Promise<Record<string, unknown> | undefined> {
    const given = [...this.#files].map(([name, path]) => ({ url: resolve(name, this.#base)?.value ?? name, path }));
    const file = given.find((other) => other.url === url) ?? given.find((other) => loosely(other.url) === loosely(url));
    if (!file) return undefined;
    let document: unknown;
    try {
      document = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(await readFile(file.path)));
    } catch (error) {
      const failure = ioFailure(`read ${file.path}`, error);
      throw failure instanceof Failure
        ? failure
        : new Failure(EXIT_INVALID, `${file.path} is not JSON: ${messageOf(error)}`);
    }
    if (!isRecord(document) || !('@context' in document))
      throw new Failure(EXIT_INVALID, `${file.path} has no "@context"`);
    this.note(document['@context']);
    return document;
  }

  /** A context's URL as the user can give it. */
  nameOf(url: string): string {
    return this.#base === undefined || /^https?:/.test(url) ? url : relativize(url, this.#base);
  }

  /** Takes note of a context, and of those nested in it. */
  note(context: unknown): void {
    const pending = [context].flat();
    // The loop also visits what it adds.
    for (const definitions of pending) {
      for (const [key, definition] of Object.entries(isRecord(definitions) ? definitions : {})) {
        this.#noteTerm(key, iriOf(definition));
        if (isRecord(definition)) pending.push(...[definition['@context'] ?? []].flat());
      }
    }
  }

  #noteTerm(key: string, iri: unknown): void {
    if (key.startsWith('@') && key !== '@vocab') return;
    if (typeof iri !== 'string' || !/[/#:]$/.test(iri)) return;
    const namespace = iri.replace(
      /^([^:]*):(?!\/\/)/,
      (whole, prefix: string) => this.#namespaces.get(prefix) ?? whole,
    );
    if (this.#namespaces.get(key) !== namespace) this.#onPrefix(key === '@vocab' ? '' : key, namespace);
    this.#namespaces.set(key, namespace);
  }
}
