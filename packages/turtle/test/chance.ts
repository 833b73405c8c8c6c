/** Choices that a seed repeats. */
export function seeded(seed) {
  let state = 1 + (Math.imul(seed + 1, 0x9e3779b1) >>> 2);
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  return { below, pick: (items) => items[below(items.length)] };
}

const TYPED = [...'"\'<>.,;:#@^\\[](){}|~_ \nx1é', '"""', "'''", '<<', '>>', '^^', '{|', '<<(', ' ; ', ' { '];

/** The text with one mistake: something left out, put in, mistyped or cut off. */
export function slip(text, random) {
  const at = random.below(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  return random.pick([
    () => before + after.slice(1),
    () => before + random.pick(TYPED) + after,
    () => before + random.pick(TYPED) + after.slice(1),
    () => before + after.replace(/^\S*/, ''),
    () => text.slice(0, -1) + random.pick(TYPED),
    () => before,
  ])();
}
