#!/usr/bin/env node
import { buildCommand } from './build.ts';
import { completenessCommand } from './completeness.ts';
import { conformanceCommand } from './conformance.ts';
import { exampleCommand } from './example.ts';
import { languageOf } from './language.ts';
import { noteCommand } from './note.ts';
import { run } from './program.ts';
import { serveCommand } from './serve.ts';
import { snapshotCommand } from './snapshot.ts';
import { validateCommand } from './validate.ts';

const language = languageOf(process.argv, process.env);

// Each file only declares its command and imports the work when it runs, so that no command slows another's start.
await run(language, [
  serveCommand(language),
  validateCommand(language),
  snapshotCommand(language),
  exampleCommand(language),
  buildCommand(language),
  conformanceCommand(language),
  completenessCommand(language),
  noteCommand(language),
]);
