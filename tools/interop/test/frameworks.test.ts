import { namespace } from '@rdfx/iri';
import { add, prefixMap, shrink } from '@rdfx/prefixmap';
import { literal, quad, RDF } from '@rdfx/term';
import { readGraph } from '@rdfx/turtle';
import { describe, expect, it } from 'vitest';
import { computed, createSSRApp, isReactive, isRef, reactive, ref, toRaw, unref, watch } from 'vue';
import { renderToString } from 'vue/server-renderer';

const OPEN = namespace('http://e.org/');
const CLOSED = namespace(OPEN, ['known']);

describe.each([
  ['an open', OPEN],
  ['a closed', CLOSED],
])('Vue with %s namespace', (_, EX) => {
  it('takes it for a plain value', () => {
    expect([isRef(EX), isReactive(EX)]).toEqual([false, false]);
    for (const held of [unref(EX), toRaw(EX), ref(EX).value, reactive({ EX }).EX]) expect(held).toBe(EX);
  });

  it('watches state that holds it', () => {
    const state = reactive({ vocabulary: RDF });
    const seen = [];
    watch(state, () => seen.push(String(state.vocabulary)), { flush: 'sync' });
    state.vocabulary = EX;
    expect(seen).toEqual(['http://e.org/']);
  });

  it('renders its terms from setup, data and props', async () => {
    const Child = { props: ['vocabulary'], template: '<b>{{ vocabulary.known }}</b>' };
    const app = createSSRApp({
      components: { Child },
      setup: () => ({ EX }),
      data: () => ({ same: EX }),
      template: '<p>{{ EX.known }} <Child :vocabulary="same" /></p>',
    });
    expect(await renderToString(app)).toBe('<p>http://e.org/known <b>http://e.org/known</b></p>');
  });
});

it('a typo throws in Vue too', () => {
  expect(() => reactive({ CLOSED }).CLOSED.knwon).toFailWith('UNKNOWN_TERM', /knwon/);
});

it('terms and prefix maps work behind the proxies of Vue', () => {
  const statement = quad(CLOSED.known, RDF.value, literal('a', 'en'));
  expect(statement.equals(ref(statement).value)).toBe(true);
  const prefixes = ref(prefixMap());
  const name = computed(() => shrink(prefixes.value, CLOSED.known));
  expect(name.value).toBeUndefined();
  prefixes.value = add(prefixes.value, 'ex', CLOSED);
  expect(name.value).toBe('ex:known');
});

it('two readings of a text with prefixes are deeply equal', () => {
  const text = `${[...'abcdefgh'].map((name) => `PREFIX ${name}: <urn:${name}:>`).join('\n')} a:s b:p c:o, 1 .`;
  expect(readGraph(text)).toEqual(readGraph(text));
  expect(readGraph(text)).not.toEqual(readGraph(text.replace('1', '2')));
});
