import { isValidBlankNodeLabel } from '@rdfx/prefixmap';

/** Gives the label to write for a blank node's own. */
export type Labeller = (label: string) => string;

const ESCAPED = 'esc--';

/** A node's own label if that is legal, and otherwise one that no other label maps to. It needs no table. */
export function keptLabel(label: string): string {
  if (isValidBlankNodeLabel(label) && !label.startsWith(ESCAPED)) return label;
  return ESCAPED + label.replace(/[^a-z\d]/gi, (unit) => `_${unit.charCodeAt(0).toString(16)}_`);
}

/** `b0`, `b1` and so on, by first use. */
export function freshLabels(): Labeller {
  const labels = new Map<string, string>();
  return (own) => {
    let label = labels.get(own);
    if (label === undefined) labels.set(own, (label = `b${labels.size}`));
    return label;
  };
}
