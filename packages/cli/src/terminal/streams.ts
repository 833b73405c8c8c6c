/**
 * Standard output or error. Node makes them on first use, which is slow, so nothing asks for them before it has to. A
 * failed write reaches its caller through the write's callback, and without a listener would also crash the process.
 */
export function standardStream(name: 'stdout' | 'stderr'): NodeJS.WriteStream {
  const stream = process[name];
  if (!stream.listeners('error').includes(ignore)) stream.on('error', ignore);
  return stream;
}

function ignore(): void {}
