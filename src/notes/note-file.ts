import { decodeText } from '../fhir/formats/decode.ts';

export type NoteFile = { readonly text: string } | { readonly refusal: 'document' | 'binary' };

/** PDF, RTF, and the archive of a Word or OpenDocument file. */
const DOCUMENT = /^(?:%PDF-|\{\\rtf|PK\p{Cc}{2})/u;

/** The text of a note, in any of the encodings that people save it in. */
export function readNoteFile(bytes: Uint8Array): NoteFile {
  const { text } = decodeText(bytes);
  if (DOCUMENT.test(text)) return { refusal: 'document' };
  return text.includes('\0') ? { refusal: 'binary' } : { text };
}
