/** The signals by which a user or the system asks a command to stop. */
export const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** A handler runs only between turns of the event loop, and reading and writing files takes no turn. */
export async function letSignalsThrough(): Promise<void> {
  await new Promise((resolve) => setImmediate(resolve));
}
