import type { IssueFamily } from './entry.ts';

export const runIssues = {
  'nothing-to-report': {
    type: 'informational',
    en: 'Nothing to report.',
    fr: 'Rien à signaler.',
  },
  'validation-timeout': {
    type: 'timeout',
    en: 'Validation was stopped after {seconds} s, so this resource is not checked. A regular expression or an invariant of a profile may be running away; a higher timeout allows more time.',
    fr: 'La validation a été arrêtée après {seconds} s : cette ressource n’est pas vérifiée. Une expression régulière ou un invariant d’un profil s’emballe peut-être ; augmentez le délai (timeout) pour lui laisser plus de temps.',
  },
  'validation-failed': {
    type: 'exception',
    en: 'This could not be validated. {reason}',
    fr: 'La validation n’a pas pu se faire. {reason}',
  },
  'gzip-damaged': {
    type: 'structure',
    en: 'The compressed file is damaged or incomplete.',
    fr: 'Le fichier compressé est endommagé ou incomplet.',
  },
  'text-is-archive': {
    type: 'structure',
    en: 'This is an archive, not a resource. Unpack it, or give it to --ig if it is a package.',
    fr: 'C’est une archive, pas une ressource. Décompressez-la, ou passez-la à --ig si c’est un paquet.',
  },
} as const satisfies IssueFamily;
