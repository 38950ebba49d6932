/** French drops the vowel of `de` before another: `de Patient`, but `d’Observation`. */
export const ofFr = (name: string): string => (/^[aeiou]/i.test(name) ? `d’${name}` : `de ${name}`);
