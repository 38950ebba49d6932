import { readFileSync } from 'node:fs';
import { validateWithMedplum } from './medplum.ts';

process.exitCode = validateWithMedplum(readFileSync(process.argv[2] ?? '', 'utf8')) ? 0 : 1;
