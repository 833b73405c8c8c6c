// This module awaits the whole run, so what is loaded meanwhile must not depend on it. A static import would let the
// build move shared code in here.
const { dispatch } = await import('./dispatch.js');
await dispatch(process.argv.slice(2));

export {};
