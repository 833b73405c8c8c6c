import { getSystemErrorMap } from 'node:util';

export const EXIT_INVALID = 1;
export const EXIT_TROUBLE = 2;

/** Ends a command with an exit code. An empty message means that all has been said. */
export class Failure extends Error {
  constructor(
    readonly exitCode: number,
    message = '',
  ) {
    super(message);
  }
}

export function usageFailure(message: string): Failure {
  return new Failure(EXIT_TROUBLE, message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** A system error as `cannot <action>: <what the system says>`. Any other error is passed on as it is. */
export function ioFailure(action: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'errno' in error) || codeOf(error) === 'EPIPE') return error;
  return new Failure(
    EXIT_TROUBLE,
    `cannot ${action}: ${getSystemErrorMap().get(Number(error.errno))?.[1] ?? error.message}`,
  );
}

/** Raises the exit code; trouble outranks invalid data. */
export function exitWith(code: number): void {
  process.exitCode = Math.max(code, Number(process.exitCode ?? 0));
}
