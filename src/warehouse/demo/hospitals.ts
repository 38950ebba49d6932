import { monthText } from '../months.ts';
import type { Level } from '../omop/tables.ts';

export const FIRST_MONTH = 2017 * 12;
export const MONTHS = 96;

export type Random = () => number;

/** A seeded generator (Lehmer's), so that the demo is the same for everyone. */
export function seeded(seed: number): Random {
  let state = (seed * 2_654_435_761) % 2_147_483_647;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export const pick = <Item>(random: Random, items: readonly [Item, ...Item[]]): Item =>
  items[Math.floor(random() * items.length)] ?? items[0];

export interface DemoSite {
  readonly id: number;
  readonly name: string;
  readonly level: Level;
  readonly parent?: number;
  readonly specialty?: string;
}

export interface DemoUnit extends DemoSite {
  readonly hospital: number;
  /** The months, counted from the first, in which its software records stays. */
  readonly opens: number;
  readonly closes: number;
  readonly outage: number;
  readonly weight: number;
  readonly noise: number;
}

const HOSPITALS = ['Alpha', 'Bêta', 'Gamma'];
const POLES = {
  Médecine: ['Cardiologie', 'Pneumologie', 'Gériatrie', 'Neurologie'],
  Chirurgie: ['Orthopédie', 'Digestif', 'Urologie'],
  Urgences: ['Accueil', 'Réanimation'],
};

/** Three made-up hospitals whose units adopt their software at different times. Some close, some have an outage. */
export function demoSites(): { sites: DemoSite[]; units: DemoUnit[] } {
  const random = seeded(7);
  const sites: DemoSite[] = [];
  const units: DemoUnit[] = [];
  for (const [h, name] of HOSPITALS.entries()) {
    const hospital = h + 1;
    sites.push({ id: hospital, name: `Hôpital fictif ${name}`, level: 'Hospital' });
    for (const [p, [pole, specialties]] of Object.entries(POLES).entries()) {
      const parent = hospital * 10 + p + 1;
      sites.push({ id: parent, name: `Pôle ${pole} ${name}`, level: 'Pole', parent: hospital });
      for (const [u, specialty] of specialties.entries()) {
        units.push({
          ...{ id: parent * 10 + u + 1, name: `${specialty} ${name}`, level: 'UF', parent, specialty, hospital },
          opens: 5 + h * 19 + Math.floor(random() * 9),
          closes: random() < 0.12 ? 70 + Math.floor(random() * 14) : MONTHS,
          outage: random() < 0.2 ? 58 + Math.floor(random() * 24) : MONTHS,
          weight: 0.7 + random() * 0.6,
          noise: 0.1 + random() ** 2 * 0.5,
        });
      }
    }
  }
  return { sites: [...sites, ...units], units };
}

export interface DemoStay {
  readonly id: number;
  readonly unit: DemoUnit;
  readonly month: number;
  readonly start: string;
  readonly end: string;
  readonly isInpatient: boolean;
}

function activity(unit: DemoUnit, month: number): number {
  if (month >= unit.closes || (month >= unit.outage && month < unit.outage + 3)) return 0;
  const adoption = month < unit.opens ? 0.02 : Math.min(1, (month - unit.opens + 1) / 3);
  return unit.weight * adoption * (month % 12 === 7 ? 0.82 : 1);
}

/** Exactly `count` stays, spread over the units and months by their activity. */
export function* demoStays(units: readonly DemoUnit[], count: number, random: Random): Generator<DemoStay> {
  const cells = units.flatMap((unit) =>
    Array.from({ length: MONTHS }, (_, month) => ({
      unit,
      month,
      share: activity(unit, month) * (1 + (random() - 0.5) * unit.noise),
    })),
  );
  const total = cells.reduce((sum, { share }) => sum + share, 0);
  const pad = (value: number): string => `${value}`.padStart(2, '0');
  let [id, due] = [0, 0];
  for (const { unit, month, share } of cells) {
    const prefix = monthText(FIRST_MONTH + month);
    for (due += (share / total) * count; id < Math.round(due);) {
      const isInpatient = ++id % 5 < 2;
      const day = 1 + Math.floor(random() * 28);
      const lastDay = isInpatient ? Math.min(28, day + 1 + Math.floor(random() * 8)) : day;
      const start = `${prefix}-${pad(day)} ${pad(7 + Math.floor(random() * 9))}:00:00`;
      yield { id, unit, month, isInpatient, start, end: `${prefix}-${pad(lastDay)} 17:30:00` };
    }
  }
}
