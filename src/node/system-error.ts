import type { Language } from '../messages/catalogue.ts';
import { cliMessages } from '../messages/cli.ts';

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

export const systemReason = ({ code = '', message }: NodeJS.ErrnoException, language: Language): string =>
  cliMessages[language].systemErrors[code] ?? message;
