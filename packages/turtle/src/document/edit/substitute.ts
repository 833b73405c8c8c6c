// Puts what is missing in the place of what is unwanted: objects, predicates, members of lists and quoted terms.
import { type BlankNode, blankNode, type ObjectTerm, Quad } from '@rdfx/term';
import { Token } from '../../read/listen.js';
import { REIFIES } from '../../vocabulary.js';
import type { Draft, Piece, Review } from '../draft/draft.js';
import { Pen } from '../draft/pen.js';
import { groupBy, keyOf } from '../syntax/keys.js';
import { type Link, linksOf, replaceRun, unlink } from '../syntax/links.js';
import { type Entry, type Group, quadOf } from '../syntax/survey.js';
import { membersOf, quotedLinks, quotedTriple, resourceOf, termOf } from '../syntax/values.js';
import { vacate } from './hoist.js';
import { setMembers } from './members.js';

/** A value that is to stand for a term. */
interface Job {
  readonly value: Link;
  readonly term: ObjectTerm;
  readonly statement: Piece;
  readonly isQuoted?: boolean;
}

/** An unwanted object, with its quad as the review found it. */
interface Vacancy {
  readonly entry: Entry<Piece>;
  readonly quad: Quad;
}

function kindOf(term: ObjectTerm): string {
  return term.termType === 'Literal' ? `${term.language} ${term.direction} ${term.datatype.value}` : term.termType;
}

/** Pairs old objects with new ones in order: first those of one language or datatype, then any. */
function pairObjects(vacancies: readonly Vacancy[], missing: readonly Quad[]): Map<Quad, Vacancy> {
  const pairs = new Map<Quad, Vacancy>();
  const waiting = groupBy(missing.toReversed(), ({ object }) => kindOf(object));
  const unlike: Vacancy[] = [];
  for (const vacancy of vacancies) {
    const quad = waiting.get(kindOf(vacancy.quad.object))?.pop();
    if (quad) pairs.set(quad, vacancy);
    else unlike.push(vacancy);
  }
  const rest = missing.filter((quad) => !pairs.has(quad)).slice(0, unlike.length);
  rest.forEach((quad, index) => pairs.set(quad, unlike[index]));
  return pairs;
}

class Substitution {
  readonly #draft: Draft;
  readonly #review: Review;
  readonly #jobs: Job[] = [];
  /** The blank nodes that stand somewhere other than as a cell. */
  readonly #placed = new Set<string>();
  /** The cells that a list has taken, and the lists that have taken theirs. */
  readonly #claimed = new Set<string>();
  readonly #settled = new Set<Link>();

  constructor(draft: Draft, review: Review) {
    this.#draft = draft;
    this.#review = review;
  }

  run(): void {
    const { entries, lists, reifieds } = this.#review;
    for (const { ring } of this.#draft.pieces())
      for (const { term } of linksOf(ring)) if (term?.termType === 'BlankNode') this.#placed.add(term.value);

    const vacancies = entries
      .map((entry) => ({ entry, quad: quadOf(entry) }))
      .filter(({ quad }) => !this.#draft.goal.wants(quad));
    const rows = groupBy(vacancies, ({ quad }) => keyOf(quad.subject, quad.predicate, quad.graph));
    this.#renamePredicates([...rows.values()].filter((row) => !this.#replaceObjects(row)));
    for (const reified of reifieds) this.#requote(reified);
    this.#finishJobs();
    for (const list of lists) {
      if (!this.#settled.has(list.open)) this.#editList(list, termOf(list.open));
      this.#finishJobs();
    }
    // A cell that has gone to another list must not be stated here as well.
    for (const { open } of lists.filter(({ open }) => !this.#settled.has(open)))
      for (const member of membersOf(open)) if (this.#claimed.has(member.cell?.value ?? '')) member.cell = blankNode();
  }

  /** Says whether the predicate has any new object. */
  #replaceObjects(vacancies: readonly Vacancy[]): boolean {
    const { goal } = this.#draft;
    const { subject, predicate, graph } = vacancies[0].quad;
    const pairs = pairObjects(vacancies, goal.missingRow(subject, predicate, graph));
    for (const [quad, { entry }] of pairs) {
      goal.state(quad);
      this.#jobs.push({ value: entry.object, term: quad.object, statement: entry.row.block.statement });
    }
    return pairs.size > 0;
  }

  /** Where all objects of a predicate have gone to a new one, that one takes its place. */
  #renamePredicates(groups: readonly Vacancy[][]): void {
    if (!groups.length) return;
    const { goal, spelling } = this.#draft;
    const stated = new Set(this.#review.facts.map(({ quad }) => keyOf(quad.subject, quad.predicate, quad.graph)));
    const signature = (quads: readonly Quad[]): string =>
      keyOf(quads[0].subject, quads[0].graph) + [...new Set(quads.map(({ object }) => keyOf(object)))].sort().join();
    const newRows = goal
      .missing()
      .flat()
      .filter(([quad]) => !stated.has(keyOf(quad.subject, quad.predicate, quad.graph)));
    const waiting = groupBy(newRows.reverse(), signature);

    for (const group of groups) {
      const rows = [...new Set(group.map(({ entry }) => entry.row))];
      if (rows.flatMap(({ entries }) => entries).length > group.length) continue;
      const quads = waiting.get(signature(group.map(({ quad }) => quad)))?.pop();
      if (!quads) continue;
      for (const { verb, block } of rows)
        replaceRun(verb, verb, spelling.predicate(quads[0].predicate, block.statement, ''));
      for (const quad of quads) goal.state(quad);
    }
  }

  #requote({ open, statement }: Group<Piece>): void {
    const { goal } = this.#draft;
    const reifier = resourceOf(open);
    if (goal.wants(new Quad(reifier, REIFIES, quotedTriple(open), statement.graph))) return;
    const quad = goal.missingRow(reifier, REIFIES, statement.graph).find(({ object }) => object.termType === 'Quad');
    if (quad?.object.termType !== 'Quad') return;
    goal.state(quad);
    this.#quote(open, quad.object, statement);
  }

  #quote(open: Link, triple: Quad, statement: Piece): void {
    const [subject, verb, object] = quotedLinks(open);
    if (!triple.predicate.equals(verb.term))
      replaceRun(verb, verb, this.#draft.spelling.predicate(triple.predicate, statement, ''));
    this.#jobs.push(
      { value: subject, term: triple.subject, statement, isQuoted: true },
      { value: object, term: triple.object, statement, isQuoted: true },
    );
  }

  #finishJobs(): void {
    for (const job of this.#jobs) this.#retarget(job);
    this.#jobs.length = 0;
  }

  #retarget({ value, term, statement, isQuoted }: Job): void {
    if (value.kind === Token.OpenTripleTerm && term.termType === 'Quad') return this.#quote(value, term, statement);
    if (value.kind === Token.OpenParen && this.#editList({ open: value, statement }, term)) return;
    const old = termOf(value);
    if (old.equals(term)) return;
    if (term.termType === 'Literal' && kindOf(old) === kindOf(term)) {
      replaceRun(value, value, this.#draft.spelling.retyped(term, value, statement));
      return;
    }
    const standIn = vacate(value, statement);
    const pen = new Pen(this.#draft, statement, standIn);
    (isQuoted ? pen.term(term, standIn.gap) : pen.object(term, standIn.gap)).cell = standIn.cell;
    unlink(standIn);
  }

  /** Makes a list the one at `head`, if that is well-formed and its cells are free to stand here. */
  #editList(list: Group<Piece>, head: ObjectTerm): boolean {
    const { goal } = this.#draft;
    const { open, statement } = list;
    const own = new Set(membersOf(open).map(({ cell }) => cell?.value));
    const seen = new Set<string>();
    const accepts = (node: BlankNode): boolean => {
      const { value } = node;
      if (seen.has(value) || this.#claimed.has(value)) return false;
      seen.add(value);
      return own.has(value) || (goal.references(node) === 1 && !this.#placed.has(value));
    };
    const cells = goal.listAt(head, statement.graph, accepts);
    if (!cells) return false;

    this.#settled.add(open);
    for (const { node } of cells) this.#claimed.add(node.value);
    goal.stateList(cells, statement.graph);
    for (const [value, term] of setMembers(this.#draft, list, cells)) this.#jobs.push({ value, term, statement });
    return true;
  }
}

export function substitute(draft: Draft, review: Review): boolean {
  if (!review.unwanted.length || (!draft.goal.missing().length && !review.lists.length)) return false;
  new Substitution(draft, review).run();
  return true;
}
