import type { IRI } from '@rdfx/iri';
import {
  coerceSubject,
  forEachStatement,
  InvalidStatementError,
  isQuad,
  type ObjectTerm,
  type Resource,
  type SubjectLike,
  TermMultiMapBuilder,
} from '@rdfx/term';
import { checkDescription, Description, isDescription } from './description.js';
import { forEachOwnPair, isWhole, type StatementArguments, type Statements } from './statements.js';

/** Makes a description. A statement about another subject throws with the code `SUBJECT_MISMATCH`. */
export function description(
  subject: SubjectLike,
  ...args: [statements?: Statements] | StatementArguments
): Description {
  return collect(coerceSubject(subject), args.length < 2 && args[0] === undefined ? [] : args);
}

export function collect(subject: Resource, args: readonly unknown[]): Description {
  const builder = new TermMultiMapBuilder<IRI, ObjectTerm>();
  forEachOwnPair(subject, args, (predicate, objects) => {
    for (const object of objects) builder.add(predicate, object);
  });
  return new Description(subject, builder.build());
}

/** Makes a description whose subject is that of the first statement. */
export function fromStatements(statements: Statements): Description {
  // An iterator can be walked only once, so its items are kept.
  const items: unknown[] = [];
  let subject: Resource | undefined;
  forEachStatement(statements, isWhole, (item) => {
    if (items.push(item) > 1) return;
    if (isDescription(item) || isQuad(item)) subject = coerceSubject(item.subject);
    else if (item.length > 2) subject = coerceSubject(item[0]);
  });
  if (!subject) throw new InvalidStatementError(items.at(0) ?? [], 'a first statement with a subject');
  return collect(subject, [items]);
}

/** The same predicates and objects, about another subject. */
export function changeSubject(description: Description, subject: SubjectLike): Description {
  checkDescription(description);
  const term = coerceSubject(subject);
  return term.equals(description.subject) ? description : new Description(term, description.pairs);
}
