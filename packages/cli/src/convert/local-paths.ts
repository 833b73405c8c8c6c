import type { Pieces } from '../io/output.js';
import { warn } from '../terminal/say.js';

const FILE_IRI = '<file:';

/**
 * Notices when a file's own URL, as the base of its references, goes into N-Triples or N-Quads. A resolved reference is
 * not enough, as it may be a namespace that nothing uses, so from then on the output is searched.
 */
export class LocalPaths {
  /** The name of the input last seen to resolve a reference against its URL. */
  suspect: string | undefined;
  #culprit: string | undefined;
  /** The end of the last piece. */
  #tail = '';

  async *watched(pieces: Pieces): Pieces {
    for await (const piece of pieces) {
      if (this.suspect !== undefined && this.#culprit === undefined) this.#search(Buffer.from(piece));
      yield piece;
    }
  }

  report(): void {
    if (this.#culprit === undefined) return;
    warn(
      `${this.#culprit} has relative references and no base, so its local path went into the output as file: IRIs; name the base with --base`,
    );
  }

  #search(bytes: Buffer): void {
    const seam = this.#tail + bytes.toString('latin1', 0, FILE_IRI.length);
    if (seam.includes(FILE_IRI) || bytes.includes(FILE_IRI)) this.#culprit = this.suspect;
    this.#tail = bytes.subarray(-FILE_IRI.length).toString('latin1');
  }
}
