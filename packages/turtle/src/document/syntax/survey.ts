// Finds the structure of rings, and the triples that they state. It works through a queue, so depth costs no stack.
import { type GraphName, type ObjectTerm, Quad, type Resource } from '@rdfx/term';
import type { IRI } from '@rdfx/iri';
import { isClosing, Token } from '../../read/listen.js';
import { FIRST, NIL, REIFIES, REST } from '../../vocabulary.js';
import type { Link } from './links.js';
import { iriOf, matchBrackets, membersOf, quotedLinks, quotedTriple, resourceOf, termOf } from './values.js';

/** An opened part, in its surroundings. */
export interface Statement {
  readonly ring: Link;
  readonly graph: GraphName;
  /** The indent of its first line. */
  readonly indent: string;
}

/** A `predicateObjectList`: of a statement, or between `[ ]` or `{| |}`. */
export interface Block<Owner extends Statement = Statement> {
  readonly statement: Owner;
  /** The value that it is about. */
  readonly subject: Link;
  /** Its opening bracket, if it has one. */
  readonly open: Link | undefined;
  readonly rows: Row<Owner>[];
}

/** A predicate and its objects. */
export interface Row<Owner extends Statement = Statement> {
  readonly block: Block<Owner>;
  readonly index: number;
  readonly verb: Link;
  readonly entries: Entry<Owner>[];
}

/** An object and its annotations. */
export interface Entry<Owner extends Statement = Statement> {
  readonly row: Row<Owner>;
  readonly object: Link;
  readonly annotations: Annotation[];
}

/** A `~` with or without a name, a `{| |}`, or the two together. */
export interface Annotation {
  readonly first: Link;
  /** The value that stands for the reifier. */
  readonly reifier: Link;
  open: Link | undefined;
}

/** One place where a quad is stated. A term with no text of its own has the value that implies it. */
export interface Fact<Owner extends Statement = Statement> {
  readonly statement: Owner;
  readonly quad: Quad;
  readonly subject: Link;
  readonly predicate: Link;
  readonly object: Link;
}

/** A `( )` or a `<< >>`. */
export interface Group<Owner extends Statement = Statement> {
  readonly statement: Owner;
  readonly open: Link;
}

export function tripleOf({ row, object }: Entry): Quad {
  return new Quad(resourceOf(row.block.subject), iriOf(row.verb), termOf(object));
}

export function quadOf({ row, object }: Entry): Quad {
  return new Quad(resourceOf(row.block.subject), iriOf(row.verb), termOf(object), row.block.statement.graph);
}

export function lastOfAnnotation({ open, reifier }: Annotation): Link {
  return (open ?? reifier).last;
}

export function lastOfEntry({ object, annotations }: Entry): Link {
  const annotation = annotations.at(-1);
  return annotation ? lastOfAnnotation(annotation) : object.last;
}

function endsBlock({ kind }: Link): boolean {
  return kind === Token.Dot || kind === Token.End || isClosing(kind);
}

/** Each list holds outer things before what is inside them. */
export class Survey<Owner extends Statement = Statement> {
  readonly blocks: Block<Owner>[] = [];
  readonly entries: Entry<Owner>[] = [];
  readonly lists: Group<Owner>[] = [];
  readonly reifieds: Group<Owner>[] = [];
  readonly facts: Fact<Owner>[] = [];
  #queue: (() => void)[] = [];

  constructor(statements: Iterable<Owner>) {
    for (const statement of statements) {
      matchBrackets(statement.ring, statement.indent);
      const subject = statement.ring.next;
      this.#value(statement, subject);
      this.#block(statement, subject, undefined);
      for (const step of this.#queue) step();
      this.#queue = [];
    }
  }

  #value(statement: Owner, value: Link): void {
    if (value.kind === Token.OpenBracket) this.#queue.push(() => this.#block(statement, value, value));
    else if (value.kind === Token.OpenParen) this.#queue.push(() => this.#list(statement, value));
    else if (value.kind === Token.OpenReified) this.#queue.push(() => this.#reified(statement, value));
  }

  #block(statement: Owner, subject: Link, open: Link | undefined): void {
    const block: Block<Owner> = { statement, subject, open, rows: [] };
    this.blocks.push(block);
    let link = (open ?? subject.last).next;
    while (!endsBlock(link)) {
      const row: Row<Owner> = { block, index: block.rows.length, verb: link, entries: [] };
      block.rows.push(row);
      do link = this.#entry(row, link.next);
      while (link.kind === Token.Comma);
      // What else may follow an object is the graph of a line of N-Quads.
      if (link.kind !== Token.Semicolon) break;
      while (link.kind === Token.Semicolon) link = link.next;
    }
  }

  /** Returns the link after the entry. */
  #entry(row: Row<Owner>, object: Link): Link {
    const { statement, subject } = row.block;
    const entry: Entry<Owner> = { row, object, annotations: [] };
    row.entries.push(entry);
    this.entries.push(entry);
    this.facts.push({ statement, quad: quadOf(entry), subject, predicate: row.verb, object });
    this.#value(statement, object);

    let link = object.last.next;
    while (link.kind === Token.Tilde || link.kind === Token.OpenAnnotation) {
      const reifier = link.term ? link : link.next;
      const annotation: Annotation = { first: link, reifier, open: undefined };
      entry.annotations.push(annotation);
      this.#state(statement, [resourceOf(reifier), REIFIES, tripleOf(entry)], [reifier, link, object]);
      // A `{|` with no node of its own describes the reifier before it.
      const after = reifier.last.next;
      const open = link.kind === Token.OpenAnnotation ? link : after;
      if (open.kind === Token.OpenAnnotation && (open === link || !open.term)) {
        annotation.open = open;
        this.#queue.push(() => this.#block(statement, reifier, open));
      }
      link = lastOfAnnotation(annotation).next;
    }
    return link;
  }

  #list(statement: Owner, open: Link): void {
    this.lists.push({ statement, open });
    for (const member of membersOf(open)) {
      const { cell = NIL } = member;
      const next = member.last.next;
      this.#state(statement, [cell, FIRST, termOf(member)], [open, open, member]);
      this.#state(statement, [cell, REST, next.cell ?? NIL], [open, open, next]);
      this.#value(statement, member);
    }
  }

  #reified(statement: Owner, open: Link): void {
    this.reifieds.push({ statement, open });
    this.#state(statement, [resourceOf(open), REIFIES, quotedTriple(open)], [open, open, open]);
    for (const link of quotedLinks(open)) if (link.kind === Token.OpenReified) this.#value(statement, link);
  }

  #state(statement: Owner, terms: [Resource, IRI, ObjectTerm], [subject, predicate, object]: Link[]): void {
    this.facts.push({ statement, quad: new Quad(...terms, statement.graph), subject, predicate, object });
  }
}
