#!/usr/bin/env node
import { Command } from 'commander';

const program = new Command('calque');
await program.parseAsync();
