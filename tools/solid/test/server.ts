import { once } from 'node:events';
import { createServer } from 'node:net';
import { AppRunner, resolveModulePath } from '@solid/community-server';
import { vi } from 'vitest';

const host = '127.0.0.1';

async function freePort() {
  const probe = createServer().listen(0, host);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** The server's loader fetches any JSON-LD context that it cannot find on disk, and the tests must need no network. */
function keepFetchTo(root) {
  const realFetch = fetch;
  vi.stubGlobal('fetch', (url, options) =>
    String(url).startsWith(root)
      ? realFetch(url, options)
      : Promise.reject(new Error(`Not on the test server: ${url}`)),
  );
}

/** Starts a Community Solid Server that keeps its data in memory and lets anyone write. */
export async function startServer() {
  const port = await freePort();
  const root = `http://${host}:${port}/`;
  keepFetchTo(root);
  const app = await new AppRunner().create({
    // By default it loads every module of the workspace, those made for another version of its loader too.
    loaderProperties: {
      moduleLoader: (registry) => registry.registerModule(resolveModulePath('dist/components/components.jsonld')),
      logLevel: 'error',
    },
    shorthand: { port, baseUrl: root, loggingLevel: 'off' },
    // Given only a port, it listens on every interface. Its `socket` goes to `listen` as it is.
    variableBindings: { 'urn:solid-server:default:variable:socket': { host, port } },
  });
  await app.start();
  return { root, stop: () => app.stop() };
}
