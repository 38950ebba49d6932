/** The part of the library that Calque uses; it ships no types. */
declare module '@lhncbc/ucum-lhc' {
  export interface Unit {
    readonly csCode_: string;
    readonly name_: string | number;
    readonly moleExp_: number;
    readonly equivalentExp_: number;
    /** Throws when the units do not measure the same thing. */
    convertFrom(value: number, from: Unit): number;
  }
  interface Parser {
    /** Gives the unit, the text as the parser has mended it, and its complaints. May throw. */
    parseString(text: string, purpose: 'validate', suggest: false): [Unit | null, string | null, string[]?];
  }
  export interface Tables {
    getUnitByCode(code: string): Unit | null | undefined;
    getAllUnitCodes(): string[];
  }
  export const UcumLhcUtils: { getInstance(): { uStrParser_: Parser } };
  export const UnitTables: { getInstance(): Tables };
}
