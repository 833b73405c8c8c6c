import { type Dataset, dataset } from '@rdfx/dataset';
import { loadDataset, ParseError, type Source } from '@rdfx/turtle';

/** Labels that are the same on each reading keep the links to blank nodes working while one types. */
export const STEADY_LABELS = { blankNodePrefix: 'b' };

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly error: ParseError;
}

export interface Reading {
  readonly data: Dataset;
  readonly problems: readonly Problem[];
}

/** All the good statements of a document, and all its faults. */
export async function read(source: Source, format: string, base: string, signal: AbortSignal): Promise<Reading> {
  const problems: Problem[] = [];
  const onError = (error: ParseError): void => {
    // In a file of another format, every line would be one more error.
    if (error.code === 'WRONG_FORMAT') throw error;
    problems.push({ severity: 'error', error });
  };
  const onWarning = (error: ParseError): void => void problems.push({ severity: 'warning', error });
  try {
    const data = await loadDataset(source, { format, base, signal, onError, onWarning, ...STEADY_LABELS });
    return { data, problems };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { data: dataset(), problems: [...problems, { severity: 'error', error }] };
  }
}
