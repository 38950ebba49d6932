import { execFile } from 'node:child_process';
import { expect, it } from 'vitest';

function note(input: string | Buffer, ...args: string[]) {
  return new Promise<{ code: number | null; out: string; err: string }>((resolve) => {
    const child = execFile(process.execPath, ['dist/node/calque.js', '--lang=en', 'note', ...args], (_, out, err) =>
      resolve({ code: child.exitCode, out, err }),
    );
    child.stdin!.on('error', () => undefined).end(input);
  });
}

const NOTE = 'Antécédent d’œdème.\r\nToux le 12/03/2019.';

it.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${NOTE}`)],
  ['UTF-16', Buffer.from(`\ufeff${NOTE}`, 'utf16le')],
  ['Windows-1252', Buffer.from(NOTE.replace('’', '\x92').replace('œ', '\x9c'), 'latin1')],
])('prints the same matches for a note in %s', async (_, bytes) => {
  const { out } = await note(bytes, '-', '--term', 'toux', '--term', 'oedeme', 'zona', '--format', 'json');
  expect(JSON.parse(out)).toEqual([
    {
      text: 'œdème',
      start: 13,
      end: 18,
      history: true,
      cues: [{ kind: 'cue', text: 'Antécédent', start: 0, end: 10 }],
    },
    { text: 'Toux', start: 21, end: 25, history: false, cues: [] },
  ]);
});

it('prints a line for each match, and says when dates went unused', async () => {
  expect(await note(NOTE, '-', '--term', 'toux', '--dates', '--note-date', '2024-01-01')).toEqual({
    code: 0,
    out: '2:1     ATCD     Toux  (old date “12/03/2019”)\n1 match, 1 ATCD\n',
    err: '',
  });
  expect((await note(NOTE, '-', '--term', 'toux', '--dates')).err).toContain('give --note-date');
});

it.each([
  ['%PDF-1.7', ['-', '--term', 'a'], 'Save the note as plain text'],
  ['', ['src', '--term', 'a'], 'src: This is a folder'],
  ['', ['-', '--term', ' '], 'at least one word'],
  ['', ['-', '--term', 'a', '--note-date', '01/02/2024'], 'YYYY-MM-DD'],
  ['', ['-', '--term', 'a', '--note-date', '1960-01-01', '--birth-date', '2024-01-01'], 'later than'],
])('refuses %j with %j', async (input, args, cause) => {
  expect(await note(input, ...args)).toEqual({ code: 2, out: '', err: expect.stringContaining(cause) });
});
