import { type Dataset, match } from '@rdfx/dataset';
import { toSparqlUpdate } from '@rdfx/patch';
import { type ObjectTerm, type Quad, RDF, triple } from '@rdfx/term';
import { locate, type RdfDocument, rewrite } from '@rdfx/turtle';
import { byId, messageOf, showResult } from './dom.js';
import { editor, select } from './editor.js';
import { withoutMember, withoutValue, withValue } from './edits.js';
import type { Actions } from './resource-view.js';

/** The edits that the resource panel has made to a document since its text was last typed or loaded. */
export class Editing implements Actions {
  readonly #earlier: RdfDocument[] = [];
  #current: RdfDocument;
  readonly #onChange: () => void;

  constructor(document: RdfDocument, onChange: () => void) {
    this.#current = document;
    this.#onChange = onChange;
  }

  get document(): RdfDocument {
    return this.#current;
  }

  get isChanged(): boolean {
    return this.#earlier.length > 0;
  }

  /** The update that turns the document as it was at first into the present one. */
  patch(): string {
    return toSparqlUpdate((this.#earlier.at(0) ?? this.#current).dataset, this.#current.dataset);
  }

  /** Selects the value, with its predicate and subject as far as they stand right before it. */
  choose({ subject, predicate, object }: Quad): void {
    const [quad] = match(this.#current.dataset, subject, predicate, object);
    const place = locate(this.#current, quad).at(0);
    if (!place) return;
    let { start } = place.object;
    for (const span of predicate.equals(RDF.first) ? [] : [place.predicate, place.subject]) {
      if (span.end > start || this.#current.text.slice(span.end, start).trim()) break;
      ({ start } = span);
    }
    select(start, place.object.end);
  }

  change(statement: Quad, value: ObjectTerm): void {
    this.#save(withValue(this.#current.dataset, statement, value));
    this.choose(triple(statement.subject, statement.predicate, value));
  }

  remove(statement: Quad): void {
    this.#saveOrReport(withoutValue(this.#current.dataset, statement));
  }

  removeMember(statement: Quad): void {
    this.#saveOrReport(withoutMember(this.#current.dataset, statement));
  }

  undo(): void {
    this.#show(this.#earlier.pop() ?? this.#current);
  }

  #save(data: Dataset): void {
    if (editor.value !== this.#current.text) throw new Error('The source has changed, and is still being read');
    const saved = rewrite(this.#current, data);
    if (saved.text !== this.#current.text) this.#earlier.push(this.#current);
    this.#show(saved);
  }

  #saveOrReport(data: Dataset): void {
    try {
      this.#save(data);
    } catch (error) {
      byId('status', HTMLElement).textContent = `Could not remove it: ${messageOf(error)}`;
    }
  }

  #show(document: RdfDocument): void {
    const { scrollTop } = editor;
    this.#current = document;
    editor.value = document.text;
    editor.scrollTop = scrollTop;
    this.#onChange();
  }
}

/** Shows the patch of the edits so far, or why there can be none. Without edits, the pane is hidden. */
export function showPatch(editing: Editing | undefined): void {
  byId('changes', HTMLElement).hidden = !editing?.isChanged;
  if (!editing?.isChanged) return;
  byId('undo', HTMLButtonElement).onclick = () => editing.undo();
  showResult(byId('patch', HTMLPreElement), () => editing.patch() || '# The data is as it was.');
}
