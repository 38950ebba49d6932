import { EngineError } from '../fhir/issue.ts';
import type { Language } from '../messages/catalogue.ts';
import { cliMessages } from '../messages/cli.ts';
import { isSystemError, systemReason } from '../node/system-error.ts';

export const EXIT = { fine: 0, errorsFound: 1, couldNotRun: 2 } as const;

/** Ends a command with exit code 2. Its message is already in the user's language. */
export class CommandFailure extends Error {}

/** Anything thrown, in words. Only a fault of Calque's own keeps its stack trace. */
export async function describeFailure(error: unknown, language: Language): Promise<string> {
  const text = cliMessages[language];
  if (error instanceof CommandFailure) return error.message;
  if (error instanceof EngineError) {
    const { describeMessage } = await import('../messages/issues/describe.ts');
    return describeMessage(error.problem, language);
  }
  if (isSystemError(error)) {
    const reason = systemReason(error, language);
    return error.path === undefined ? reason : text.about(error.path, reason);
  }
  return text.internalError(error instanceof Error ? (error.stack ?? error.message) : String(error));
}
