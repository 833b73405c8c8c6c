import type { ParseError, SourceLocation } from '@rdfx/turtle';
import type { Input } from '../io/input.js';
import { reasonOf, type Severity } from '../terminal/report.js';

/** Something that `validate` has to say about a file. */
export interface Finding {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly location: SourceLocation | undefined;
  /** More fields for `--json`. */
  readonly details?: Readonly<Record<string, string | undefined>>;
  /** For findings that one edit cures, and that are shown once: what is counted, such as `'statement'`. */
  readonly countedIn?: string;
}

export type Report = (finding: Finding) => void;

/** Runs work on one input, with a way to report on it. */
export type Visit = (input: Input, work: (report: Report) => unknown) => Promise<void>;

export function findingOf(error: ParseError, severity: Severity): Finding {
  const { line, column, offset, code } = error;
  return { severity, code, message: reasonOf(error), location: line ? { line, column, offset } : undefined };
}

/** The order of the text, with what has no place first. */
export function byPlace(a: Finding, b: Finding): number {
  return (a.location?.offset ?? -1) - (b.location?.offset ?? -1);
}
