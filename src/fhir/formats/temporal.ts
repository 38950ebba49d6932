const DATE_TIME = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?)?(Z|[+-]\d\d:\d\d)?)?)?)?$/;
const TIME = /^(\d\d)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?)?$/;

/** A date, date-time or time, to the precision that it was written with. */
export class Temporal {
  readonly text: string;
  /** Year, month, day, hour, minute and second, as far as given. A time of day is put on 1 January 1970. */
  readonly parts: readonly number[];
  readonly isTimeOfDay: boolean;
  private readonly zone: string | undefined;

  static parse(text: string): Temporal | undefined {
    const dated = DATE_TIME.exec(text);
    const written = dated?.slice(1, 7) ?? TIME.exec(text)?.slice(1);
    if (!written) return undefined;
    const parts = written.filter((part) => part !== undefined).map(Number);
    return new Temporal(text, dated ? parts : [1970, 1, 1, ...parts], !dated, dated?.[7]);
  }

  private constructor(text: string, parts: readonly number[], isTimeOfDay: boolean, zone: string | undefined) {
    this.text = text;
    this.parts = parts;
    this.isTimeOfDay = isTimeOfDay;
    this.zone = zone;
  }

  /** The start of the period that it names, in milliseconds; UTC where it has no zone. */
  get time(): number {
    const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = this.parts;
    const zone = this.zone && this.zone !== 'Z' ? this.zone : '+00:00';
    const offset = Number(zone.slice(0, 3)) * 60 + Number(zone.charAt(0) + zone.slice(4));
    return new Date(0).setUTCFullYear(year, month - 1, day) + ((hour * 60 + minute - offset) * 60 + second) * 1000;
  }

  /** Negative, zero or positive; undefined when one is too imprecise to tell. */
  compare(other: Temporal): number | undefined {
    const shared = Math.min(this.parts.length, other.parts.length);
    if (shared === 6 || (shared > 3 && this.parts.length === other.parts.length)) return this.time - other.time;
    for (let at = 0; at < shared; at++) {
      const difference = (this.parts[at] ?? 0) - (other.parts[at] ?? 0);
      if (difference !== 0) return difference;
    }
    return this.parts.length === other.parts.length ? 0 : undefined;
  }
}
