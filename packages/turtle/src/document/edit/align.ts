import { groupBy } from '../syntax/keys.js';
import { countWhile } from '../syntax/search.js';

/** An index in an old sequence, and one in a new. */
export type Match = readonly [before: number, after: number];

/** The longest run of matches whose old indexes rise, by patience sorting. */
function longestRising(matches: readonly Match[]): Match[] {
  const tops: number[] = [];
  const beneath = matches.map(([before], index) => {
    const pile = countWhile(tops, (top) => matches[top][0] < before);
    tops[pile] = index;
    return pile ? tops[pile - 1] : -1;
  });
  const run: Match[] = [];
  for (let index = tops.at(-1) ?? -1; index >= 0; index = beneath[index]) run.push(matches[index]);
  return run.reverse();
}

/** Which items of two sequences are the same item, in order. Among repeats it is a good guess, not always the best. */
export function align(before: readonly string[], after: readonly string[]): Match[] {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;

  const waiting = groupBy([...before.keys()].slice(start, before.length - end).reverse(), (index) => before[index]);
  return longestRising(
    after.flatMap((key, index): Match[] => {
      if (index < start) return [[index, index]];
      const old = index < after.length - end ? waiting.get(key)?.pop() : index - after.length + before.length;
      return old === undefined ? [] : [[old, index]];
    }),
  );
}
