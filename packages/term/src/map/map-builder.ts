import type { TermLike } from '@rdfx/iri';
import { KeyList } from './key-list.js';
import type { TermMap } from './term-map.js';
import { vectorOf } from './vector.js';

/** Collects entries in place, which makes building a {@link TermMap} linear. */
export class TermMapBuilder<Key extends TermLike, Draft> {
  #list = new KeyList<Key>();
  #drafts: Draft[] = [];

  /** The value so far under `key`. */
  get(key: TermLike): Draft | undefined {
    const position = this.#list.find(key);
    return position < 0 ? undefined : this.#drafts[position];
  }

  /** Stores and returns what `change` makes of the value so far under `key`, with a single look-up. */
  update<Changed extends Draft>(key: Key, change: (draft: Draft | undefined) => Changed): Changed {
    const found = this.#list.find(key);
    const draft = change(found < 0 ? undefined : this.#drafts[found]);
    const position = found < 0 ? this.#list.add(key, found) : found;
    this.#drafts[position] = draft;
    return draft;
  }

  /**
   * The map of all entries, each value passed through `finish`, which may give anything but an array. The builder is
   * empty afterwards.
   */
  build<Value extends object>(finish: (draft: Draft, key: Key) => Value): TermMap<Key, Value> {
    const list = this.#list;
    const map = list.toMap(vectorOf(this.#drafts.map((draft, position) => finish(draft, list.keys[position]))));
    this.#list = new KeyList();
    this.#drafts = [];
    return map;
  }
}
