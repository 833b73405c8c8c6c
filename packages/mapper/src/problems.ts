import { RdfxError } from '@rdfx/iri';
import type { ObjectTerm } from '@rdfx/term';
import type { Field } from './model.js';

/** One way in which data or a value does not fit its shape. */
export interface Problem {
  /** The `id` of the resource. */
  readonly resource: string;
  /** The name of the field. */
  readonly field: string;
  /** The term that does not fit, if the problem is a term. */
  readonly term?: ObjectTerm | undefined;
  /** What is wrong. */
  readonly message: string;
}

const MAX_SHOWN = 20;

/** Data or a value that does not fit its shape. */
export class InvalidDataError extends RdfxError<'INVALID_DATA'> {
  /** The name of the class. */
  override name = 'InvalidDataError';
  /** All that does not fit. The message shows the first twenty. */
  readonly problems: readonly Problem[];

  /** Makes the error from its problems. */
  constructor(problems: readonly Problem[]) {
    const lines = problems
      .slice(0, MAX_SHOWN)
      .map(({ resource, field, message }) => `\n  ${resource} ${field}: ${message}`);
    super(
      'INVALID_DATA',
      `${problems.length} problem${problems.length > 1 ? 's' : ''} with the data:${lines.join('')}`,
    );
    this.problems = problems;
  }
}

/** Notes a problem of the field at hand. */
export type Report = (message: string, term?: ObjectTerm) => void;

/** `route` leads to a nested blank node, whose label would tell a reader nothing. */
export function reporter(problems: Problem[], resource: string, field: string, route?: string): Report {
  return (message, term) => {
    problems.push({ resource, field, term, message: route ? `${message} (at ${route})` : message });
  };
}

/** One step of a route, such as `.home` or `.trips[1]`. */
export function stepTo(name: string, { cardinality }: Field, index: number): string {
  return cardinality === 'many' || cardinality === 'ordered' ? `.${name}[${index}]` : `.${name}`;
}

/** What `work` gives. If it throws, that is reported. */
export function attempt<Value>(work: () => Value, report?: Report, term?: ObjectTerm): Value | undefined {
  try {
    return work();
  } catch (error) {
    report?.(error instanceof Error ? error.message : String(error), term);
    return undefined;
  }
}
