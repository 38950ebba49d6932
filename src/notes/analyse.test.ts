import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyseNote } from './analyse.ts';
import { hasCue, type NoteMatch } from './match.ts';
import type { NoteOptions } from './options.ts';
import { typedTerms } from './terms.ts';

// The notes are invented and model-labelled. Each match is marked {term}, {term|flags}, with H for history,
// N for negated and F for family.
const MARK = /\{([^|}]+)(?:\|(\w+))?\}/g;

const matchesOf = (text: string, terms: string[], options?: NoteOptions) =>
  analyseNote(text, [typedTerms(terms)], options).matches;

const flagsOf = (match: NoteMatch) =>
  `${match.history ? 'H' : ''}${hasCue(match, 'negation') ? 'N' : ''}${hasCue(match, 'family') ? 'F' : ''}`;

function labels(title: string, options: NoteOptions, notes: string[]) {
  describe(title, () => {
    it.each(notes)('%j', (marked) => {
      const expected = [...marked.matchAll(MARK)].map(([, term, flags = '']) => [term!, flags]);
      const terms = expected.map(([term]) => term!);
      const found = matchesOf(marked.replace(MARK, '$1'), terms, options);
      expect(found.map((match) => [match.text, flagsOf(match)])).toEqual(expected);
    });
  });
}

labels('the example of eds.history', { useSections: true, useDates: true }, [
  'Le patient est admis le 23 août 2021 pour une {douleur} au bras. Il a des antécédents de {malaises|H}.' +
    'ANTÉCÉDENTS : - le patient a déjà eu des {malaises|H}. - le patient a eu une {douleur} à la jambe il y a 10 jours',
]);

labels('cues and terminations', {}, [
  'ATCD:{HTA|H}',
  'antecedant d’{AVC|H} ischemique, ce jour {céphalées}',
  'PATIENT AUX ANTECEDENTS DE {BPCO|H} QUI DECRIT UNE {TOUX}',
  'Antécédents :\n- {asthme|H}\n- {eczéma|H}\nSe plaint de {prurit}',
  'Antécédents :\r\n• {asthme|H}\r\n• {eczéma|H}',
  'Antécédent de\n{phlébite|H} surale',
  'Antécédent de fièvre à 39,5 sur {pyélonéphrite|H}',
  'ATCD de sepsis à E. coli sur {angiocholite|H}',
  'Antécédent d’hépatite B. {Ictère} depuis peu.',
  'Antécédent de zona… {douleur} du flanc',
  'Antécédent de zona alors qu’une {fièvre} apparaît',
  'Un {asthme} ancien, déjà connu',
  'Antécédent de {fracture du tibia et du péroné|H}',
]);

labels('a cue after its term', {}, [
  '{asthme|H} (ATCD)',
  '{Asthme|H} sévère (antécédent personnel), {toux} ce matin',
  '{asthme|H} [atcd]',
  '{zona|H} (ATCD 2010)',
  '{Asthme|H} : ATCD\n{Toux}',
  '{Asthme|H} dans ses antécédents.',
  '{Toux} sur {asthme|H} (ATCD)',
  '{Dyspnée} chez un patient aux antécédents de {BPCO|H}',
  '{Dyspnée} sans antécédent particulier.',
  '{Anémie} (ATCD de {gastrite|H})',
  '{Toux}, ATCD : {asthme|H}',
]);

labels('own lists', { cues: ['connu pour', 'h/o'], terminations: ['puis'] }, [
  'Connu pour {HTA|H}, {diabète|H} et {goutte|H} puis {chute}',
  'H/O {asthme|H}. Antécédent de {zona}.',
]);

labels('sections', { useSections: true }, [
  'II. ANTECEDENTS MEDICO-CHIRURGICAUX :\n{HTA|H}, {diabète|H}\nIII. EXAMEN CLINIQUE\n{Ictère}',
  '**Antécédents**\r\n{HTA|H}\r\n\r\n**Traitement habituel**\r\nPour sa {toux}',
  'Antécédents\n{HTA|H}\nHistoire de la maladie\n{Toux} et {fièvre}.',
  'HDM :\n{Toux}, antécédent de {pleurésie|H}',
  'Résumé clinique\n{Toux}.',
  'Antécédents :\n\nAllergies :\n\nConclusion :\n{Otite}\nAntécédents',
  'Sans ATCD\n{Toux} fébrile',
  'ATCD\nFamiliaux :\n{Diabète|F}\nPersonnels :\n{Asthme|H}',
  'Antécédents familiaux\n{Diabète|F}.\n\n{Glaucome|F}.\nAntécédents personnels et familiaux\n{Goutte|H}',
  'Antécédents familiaux\n{Diabète|F}\nExamen clinique : {ictère}',
  'Antécédents : {asthme|H}, {goutte}',
]);

labels('family', {}, [
  'Antécédents familiaux de {diabète|F} et d’{HTA|F}, {toux} depuis peu',
  'ATCD fam. : {IDM|F}, {cancer du côlon|F}. ATCD perso : {asthme|H}',
  'Antécédents familiaux :\n- {diabète|F}\n- {glaucome|F}\nConsulte pour {toux}',
  'Antécédents familiaux :\n{Diabète|F}.\n\n{Toux} depuis peu.',
  'Antécédent de {cancer du sein|F} chez sa mère',
  '{Diabète|F} et {HTA|F} chez le père, {asthme} chez le patient',
  '{Toux} sur antécédent de {tuberculose|F} chez un oncle',
  'Père décédé d’un {infarctus|F}, antécédent d’{asthme|H}',
  'Sa soeur présente un {lupus|F} et une {thyroïdite|F}.',
  'Grand-mère maternelle : {Alzheimer|F}, {AVC|F}',
  'Chez la mère :\n- {HTA|F}\n- {goutte|F}',
  'ATCD : {mélanome|F} (père)',
  'Patient aux ATCD familiaux de {mort subite|F} admis pour {syncope}',
  'Pas d’antécédent familial de {cancer|NF}',
  'Plusieurs cas de {gale|F} dans la famille',
  'ATCD familiaux : 0\n{Toux} grasse',
  'Antécédent d’{hypercholestérolémie|H} familiale.',
  'Le père du patient avait un antécédent de {cancer|F}',
  'Antécédents personnels d’{asthme|H} et familiaux de {diabète|F}',
  'Amené par sa mère pour une {fièvre}',
  'Sa mère rapporte une {toux}. Les parents ont constaté une {éruption}.',
  'Fille de 5 ans avec une {otite}',
  'Mère de 3 enfants suivie pour {asthme}',
  'Vit chez sa fille depuis son {AVC}',
  'Venu avec son père pour une {entorse}',
  'Brèche de la dure-mère avec {céphalées}',
]);

labels('negation', {}, [
  'Pas d’antécédent de {phlébite|HN}',
  'Pas de {fièvre|N}, de {toux|N} ni de {dyspnée|N}',
  'Pas de {fièvre|N}, {toux} grasse',
  'Sans {fièvre|N} mais une {toux}',
  'Patient sans antécédent, consulte pour une {toux}',
  'N’a jamais présenté de {convulsion|N}',
  'Ne se plaint pas de {douleur|N}. N’a plus de {nausées|N}.',
  'Pas d’argument pour une {embolie|N}. Absence d’{œdème|N}.',
  'Le scanner élimine une {appendicite|N}. {Grossesse|N} exclue. {Embolie} non exclue.',
  '{Tabac|N} : non\n{Alcool} : 0,5 L par jour',
  'Non {diabétique|N}, {hypertendu}',
  '- pas de {diabète|N}\n- {asthme}',
  'pas de {diabète|N}\n{asthme} léger',
  'Patient sans emploi aux antécédents d’{asthme|H}',
  'Sans domicile fixe atteint de {gale}, {toux|N} (-)',
  'PAS DE\n{DIABETE|N}',
  'Absence de :\n- {fièvre|N}\n- {toux|N}',
  'Pas d’amélioration de la {toux}. Sans doute une {angine}.',
  '{Migraine sans aura} compliquée de {vomissements}',
]);

const DATED = { useDates: true, noteDate: '2025-06-20' };

labels('dates', DATED, [
  'Antécédent de {toux} depuis hier',
  '{Fracture|H} le 12/03/98. Antécédent de {chute} le 18/06/25. {Zona|H} le 03.01.25.',
  '{Infarctus} à 35 ans. Patient de 35 ans avec {toux}. {Asthme} depuis l’âge de 6 ans.',
  'Antécédent d’{infarctus|H} à 35 ans',
  '{Otite|H} il y a quatorze jours. {Angine} il y a treize jours. {Zona|H} il y a 120 jours.',
  '{Toux} pendant 3 ans. {Scanner} dans 2 mois.',
  'Antécédent de {chute} ce jour. Antécédent de {zona|H} cette année.',
  'Antécédent d’{asthme}, admis hier',
  'ATCD de {zona|H} le 31/02/2025. {Otite} le 31/02/2019.',
  '{Douleur} à 7/10 sous 2000 mg. {Hypotension} à 09/05. {Polyurie} à 1950 mL.',
  'Le 3 janv. 2020, {pleurésie|H}',
  '{Fracture|H} en 2010, {toux} hier',
]);
labels('all the dates of a sentence', { ...DATED, closestDatesOnly: false }, ['{Fracture} en 2010, {toux} hier']);
labels('a long limit', { ...DATED, historyLimitDays: 30 }, ['Antécédent de {chute} ce mois-ci']);
labels('the birth date', { ...DATED, birthDate: '1928-05-03' }, [
  'Née le 3 mai 1928, {toux}',
  'Née le 03/05/28, antécédent de {zona|H}',
]);

describe('onsets', () => {
  const onsetsOf = (text: string, options: NoteOptions = { noteDate: '2025-06-20' }) =>
    matchesOf(text, ['asthme', 'zona'], options).map(({ onset }) =>
      onset?.kind === 'date' ? onset.date : onset?.kind === 'age' ? `${onset.value} ${onset.unit}` : onset?.text,
    );

  it.each([
    ['le 04/02/2021', '2021-02-04'],
    ['le 4-2-21', '2021-02-04'],
    ['le 04 02 2021', '2021-02-04'],
    ['2021-02-04T10:00', '2021-02-04'],
    ['le 1er FEVRIER 2021', '2021-02-01'],
    ['le vingt-et-un mars 2021', '2021-03-21'],
    ['le 12 sept. 98', '1998-09-12'],
    ['le 3/06', '2025-06-03'],
    ['en 03/2018', '2018-03'],
    ['en 03/18', '2018-03'],
    ['depuis août 2018', '2018-08'],
    ['mi-mars', '2025-03'],
    ['en décembre dernier', '2024-12'],
    ['(2005)', '2005'],
    [', depuis 2005.', '2005'],
    ['le 12 03 98', '1998-03-12'],
    ['sous 1-1-10', undefined],
    ['du 10 au 12 mars 2025', undefined],
    ['depuis + de 10 ans', 'depuis + de 10 ans'],
    ['en 98', '1998'],
    ['depuis avant-hier', '2025-06-18'],
    ['depuis 48h', '2025-06-18'],
    ['dps 3j', '2025-06-17'],
    ['il y a sept mois', '2024-11'],
    ['il y a un trimestre', '2025-03'],
    ['il y a quatre-vingt-dix jours', '2025-03-22'],
    ['l’an dernier', '2024'],
    ['depuis ce matin', '2025-06-20'],
    ['depuis une dizaine d’années', 'depuis une dizaine d’années'],
    ['il y a environ 2-3 semaines', 'il y a environ 2-3 semaines'],
    ['il y a 9999 ans', 'il y a 9999 ans'],
    ['à 35 ans', '35 a'],
    ['à l’âge de 18 mois', '18 mo'],
    ['jusqu’en 2010', undefined],
    ['guéri en 2010', undefined],
    ['en 2031', undefined],
    ['stable aujourd’hui', undefined],
    [', admis le 12/06/2025', undefined],
    ['chez un patient né le 12/06/1950', undefined],
  ])('asthme %s', (words, onset) => expect(onsetsOf(`asthme ${words}`)).toEqual([onset]));

  it('gives each term its own date, and lends none', () => {
    expect(onsetsOf('- asthme\n- zona en 2010')).toEqual([undefined, '2010']);
    expect(onsetsOf('asthme en 2001 puis en 2010 zona')).toEqual(['2001', '2010']);
    expect(onsetsOf('En 2001, un asthme, puis un zona')).toEqual(['2001', undefined]);
    expect(onsetsOf('- 2001 : asthme\n- 2010 : zona')).toEqual(['2001', '2010']);
  });

  it('keeps the words when only the note’s date could place them', () => {
    expect(onsetsOf('Asthme il y a 2 ans. Zona le 3/4/98. Zona en 2010.', {})).toEqual([
      'il y a 2 ans',
      '3/4/98',
      '2010',
    ]);
  });
});

describe('matches', () => {
  const textsOf = (text: string, ...terms: string[]) => matchesOf(text, terms).map((match) => match.text);

  it('are whole words, whatever the case, accents, ligatures and spacing', () => {
    expect(textsOf('OEDEME, œdèmes, Œdème', 'œdème')).toEqual(['OEDEME', 'Œdème']);
    expect(textsOf('un ulce\u0300re perfore\u0301.', 'ulcère perforé')).toEqual(['ulce\u0300re perfore\u0301']);
    expect(textsOf('ﬁè\u00advre  \r\n jaune', 'fièvre jaune')).toEqual(['ﬁè\u00advre  \r\n jaune']);
    expect(textsOf('insulino dépendant', 'insulino-dépendant')).toEqual(['insulino dépendant']);
    expect(textsOf('diabète de type 2', 'diabète', 'diabète de type 2', 'type 2')).toEqual(['diabète de type 2']);
    expect(textsOf('a+b (x) ab', 'a+b', '(x)', '.*', ' ')).toEqual(['a+b', '(x)']);
  });

  it('quote their cues and their sentence', () => {
    const text = '🙂 Vu.\nAntécédents\n- pas de zona depuis 2010\n- goutte';
    const [match] = matchesOf(text, ['zona'], { ...DATED, useSections: true });
    expect(match!.cues).toEqual([
      { kind: 'section', text: 'Antécédents', start: 7, end: 18 },
      { kind: 'negation', text: 'pas', start: 21, end: 24 },
      { kind: 'old-date', text: '2010', start: 40, end: 44 },
    ]);
    expect(text.slice(match!.sentence.start, match!.sentence.end)).toBe('pas de zona depuis 2010');
  });

  it('refuse a date that does not exist', () => {
    expect(() => matchesOf('', [], { noteDate: '2025-02-30' })).toThrow('2025-02-30');
  });

  it('are in order, and at the offsets that they give, in any text', () => {
    const words = 'zona|ZONA|ATCD|pas de|chez sa mère|hier|2010|…|(|)|\r\n|\n- |\u0301|œ|🙂|\ud83d|:|,|.| | | '.split(
      '|',
    );
    const notes = fc.array(fc.constantFrom(...words), { maxLength: 40 }).map((parts) => parts.join(''));
    fc.assert(
      fc.property(notes, (text) => {
        let previousEnd = 0;
        for (const match of matchesOf(text, ['zona'], { ...DATED, useSections: true })) {
          for (const quote of [match, ...match.cues]) expect(text.slice(quote.start, quote.end)).toBe(quote.text);
          expect(match.start).toBeGreaterThanOrEqual(Math.max(previousEnd, match.sentence.start));
          expect(match.end).toBeLessThanOrEqual(match.sentence.end);
          previousEnd = match.end;
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
