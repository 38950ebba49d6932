import type { IssueFamily } from './entry.ts';

export const profileIssues = {
  'profile-wrong-type': {
    type: 'structure',
    en: '{profile} is a profile of {expected}, but this is a {found}.',
    fr: '{profile} est un profil de {expected}, alors que le type est ici {found}.',
  },
  'profile-unavailable': {
    type: 'not-found',
    en: 'Not checked: no loaded package has the profile {missing}.',
    fr: 'Non vérifié : aucun paquet chargé ne contient le profil {missing}.',
  },
  'profile-unusable': {
    type: 'processing',
    en: 'Not checked against this profile: {reason}',
    fr: 'Non vérifié pour ce profil : {reason}',
  },
  'profile-defect': {
    type: 'processing',
    en: 'The profile, not the instance, is at fault: {reason}',
    fr: 'Le défaut vient du profil, et non de l’instance : {reason}',
  },
  'content-profile-unresolved': {
    type: 'processing',
    en: 'The profile is at fault: {element} takes its constraints from “{found}”, which must be a profile’s URL, “#” and the id of one of its elements.',
    fr: 'Le défaut vient du profil : {element} tire ses contraintes de « {found} », qui doit être l’URL d’un profil suivie de « # » et de l’id d’un de ses éléments.',
  },
  'profile-none-matches': {
    type: 'structure',
    en: '{element} must conform to one of these profiles, and conforms to none: {expected}.',
    fr: '{element} doit être conforme à l’un de ces profils, et ne l’est à aucun : {expected}.',
  },
  'nearest-profile': {
    type: 'informational',
    en: 'The nearest is {profile}: {reason}',
    fr: 'Le plus proche est {profile} : {reason}',
  },
  'package-may-supply': {
    type: 'informational',
    en: 'It may be in {packages}.',
    fr: 'Elle se trouve peut-être dans {packages}.',
  },
  'vital-sign-profile': {
    type: 'informational',
    en: 'The code {code} is a vital sign, so “{profile}” also applies.',
    fr: 'Le code {code} désigne un signe vital : le profil « {profile} » s’applique donc aussi.',
  },
  'fixed-value': {
    type: 'value',
    en: '“{name}” must be “{expected}”; “{found}” was found.',
    fr: '« {name} » doit valoir « {expected} » ; « {found} » a été trouvé.',
  },
  'fixed-value-absent': {
    type: 'value',
    en: '{element} must have this “{name}”: {expected}',
    fr: '{element} doit avoir ce « {name} » : {expected}',
  },
  'fixed-value-extra': {
    type: 'value',
    en: '{element} has a fixed value, to which “{name}” may not be added.',
    fr: '{element} a une valeur fixée, à laquelle « {name} » ne peut pas être ajouté.',
  },
  invariant: {
    type: 'invariant',
    en: '{human} ({key})',
    fr: 'Règle {key} non respectée : {human}',
  },
  'invariant-unchecked': {
    type: 'processing',
    en: 'The rule {key} was not checked. {reason}',
    fr: 'La règle {key} n’a pas été vérifiée. {reason}',
  },
  'expression-faulty': {
    type: 'processing',
    en: 'Its expression cannot be evaluated, which is a defect of the profile: {reason}',
    fr: 'Son expression ne peut pas être évaluée, ce qui est un défaut du profil : {reason}',
  },
  'global-profile': {
    type: 'informational',
    en: 'The guide {guide} asks every {type} to conform to {profile}.',
    fr: 'Le guide {guide} demande à toute ressource {type} d’être conforme à {profile}.',
  },
} as const satisfies IssueFamily;
