import type { CodeSystem, Resource, ValueSet } from 'fhir/r4';
import { cached, memoised } from '../memo.ts';
import { splitCanonical, unversioned, versionMatches } from '../packages/canonical.ts';
import type { Library } from '../packages/library.ts';
import { CORE_PACKAGE, type PackageInfo } from '../packages/package.ts';
import { BUILT_IN_SYSTEMS } from './built-in.ts';
import { IndexedCodeSystem, type CodeSource } from './code-system.ts';
import { missing, unknown, unknownSet, type CodeQuery, type CodeSet, type Membership } from './codes.ts';
import { expansionOf, type Expansion, type ExpansionOptions } from './expansion.ts';
import type { Resolver } from './includes.ts';
import { union } from './set-algebra.ts';
import { CompiledValueSet } from './value-set.ts';

/** A profile, questionnaire or value set whose contained resources a `#id` may name. */
export interface Container {
  readonly contained?: readonly Resource[];
}

export interface ExpandOptions extends ExpansionOptions {
  readonly from?: PackageInfo;
  readonly container?: Container;
}

export const HL7_SYSTEMS = 'http://terminology.hl7.org/CodeSystem/';

/** R4 holds DICOM's codes as they stood in 2019 and calls the list complete, but DICOM adds to it every year. */
const DICOM = 'http://dicom.nema.org/resources/ontology/DCM';

const isNamed = (resource: ValueSet | CodeSystem, canonical: string): boolean =>
  canonical === `#${resource.id}` || resource.url === unversioned(canonical);

/** Value sets and code systems, as one library defines them. Any method may throw `Pending`. */
export class Terminology {
  private readonly library: Library;
  private readonly supplements: readonly CodeSystem[];
  private readonly resolvers = new Map<PackageInfo | undefined, Resolver>();
  private readonly containerResolvers = new WeakMap<Container, Resolver>();
  private readonly compiled = new WeakMap<ValueSet, CodeSet>();
  private readonly indexed = memoised(
    (resource: CodeSystem) => new IndexedCodeSystem(resource, this.supplementsOf(resource)),
  );

  constructor(library: Library) {
    this.library = library;
    this.supplements = library.imported
      .flatMap(({ resources }) => resources)
      .filter((resource) => resource.resourceType === 'CodeSystem')
      .filter(({ supplements }) => typeof supplements === 'string');
  }

  /** Whether a value set holds a code. `from` is the package that names the value set. */
  contains(valueSet: string, code: CodeQuery, from?: PackageInfo, container?: Container): Membership {
    return this.resolver(from, container).valueSet(valueSet).test(code);
  }

  expand(valueSet: string, options: ExpandOptions = {}): Expansion {
    const codes = this.resolver(options.from, options.container).valueSet(valueSet);
    return expansionOf(codes.list(options.filter?.trim() || undefined), options);
  }

  /** Whether a code system defines a code; if so, `concept` has its names. */
  lookup(system: string, code: string, version?: string, from?: PackageInfo): Membership {
    return this.codeSystem(system, version, from)?.test(code) ?? unknown(missing('code-system-unavailable', system));
  }

  codeSystem(url: string, version?: string, from?: PackageInfo): CodeSource | undefined {
    return this.resolver(from).codeSystem(url, version);
  }

  /** A code system as R4 published it. HL7 has since revised many of them in its terminology package. */
  original(url: string): CodeSource | undefined {
    const found = this.library.versions('CodeSystem', url).find((each) => each.package.name === CORE_PACKAGE);
    return found && this.indexed(found.resource);
  }

  private supplementsOf({ url, version }: CodeSystem): CodeSystem[] {
    return this.supplements.filter(({ supplements = '' }) => {
      const target = splitCanonical(supplements);
      return target.url === url && (target.version === undefined || versionMatches(target.version, version));
    });
  }

  private resolver(from: PackageInfo | undefined, container?: Container): Resolver {
    const outer = this.resolvers.get(from) ?? cached(this.resolvers, from, () => this.libraryResolver(from));
    if (!container?.contained) return outer;
    const resolver = this.containerResolvers.get(container) ?? this.containerResolver(container.contained, outer);
    this.containerResolvers.set(container, resolver);
    return resolver;
  }

  private compile(valueSet: ValueSet, resolver: Resolver): CodeSet {
    const codes = this.compiled.get(valueSet) ?? new CompiledValueSet(valueSet, resolver);
    this.compiled.set(valueSet, codes);
    return codes;
  }

  private libraryResolver(from: PackageInfo | undefined): Resolver {
    const valueSets = new Map<string, CodeSet>();
    const codeSystems = new Map<string, CodeSource | null>();
    return {
      valueSet: (canonical) =>
        valueSets.get(canonical) ?? cached(valueSets, canonical, () => this.findValueSet(canonical, from)),
      codeSystem: (url, version) =>
        cached(codeSystems, version ? `${url}|${version}` : url, () => this.findCodeSystem(url, version, from)) ??
        undefined,
    };
  }

  private containerResolver(contained: readonly Resource[], outer: Resolver): Resolver {
    const valueSets = contained.filter((resource): resource is ValueSet => resource.resourceType === 'ValueSet');
    const codeSystems = contained.filter((resource): resource is CodeSystem => resource.resourceType === 'CodeSystem');
    const resolver: Resolver = {
      valueSet: (canonical) => {
        const own = valueSets.find((resource) => isNamed(resource, canonical));
        return own ? this.compile(own, resolver) : outer.valueSet(canonical);
      },
      codeSystem: (url, version) => {
        const own = codeSystems.find((resource) => isNamed(resource, url));
        return own ? this.indexed(own) : outer.codeSystem(url, version);
      },
    };
    return resolver;
  }

  private findValueSet(canonical: string, from: PackageInfo | undefined): CodeSet {
    const found = this.library.resolve('ValueSet', canonical, from);
    if (found) {
      const codes = this.compile(found.resource, this.resolver(found.package, found.resource));
      const isPinned = splitCanonical(canonical).version === found.resource.version;
      return found.package.name === CORE_PACKAGE ? this.withOriginalCodes(found.resource, codes, isPinned) : codes;
    }
    // A code system's `valueSet`, or its URL with `?fhir_vs`, names all its codes without a resource.
    const url = unversioned(canonical);
    const system = this.library.resolve(
      'CodeSystem',
      url.replace(/\?fhir_vs$/, '').replace('/ValueSet/', '/CodeSystem/'),
      from,
    );
    if (!system || (system.resource.valueSet !== url && !url.endsWith('?fhir_vs')))
      return unknownSet(missing('value-set-unavailable', canonical));
    const compose = { include: [{ system: system.resource.url }] };
    return this.compile({ resourceType: 'ValueSet', status: 'active', url, compose }, this.resolver(from));
  }

  /**
   * R4's value set of all the codes of a system that HL7 has since revised. Named with R4's version, it has R4's codes
   * only; otherwise it also has today's, which are the ones offered.
   */
  private withOriginalCodes(valueSet: ValueSet, current: CodeSet, isPinned: boolean): CodeSet {
    const system = valueSet.compose?.include[0]?.system;
    const source = system?.startsWith(HL7_SYSTEMS) ? this.original(system) : undefined;
    if (!source || unversioned(source.resource?.valueSet ?? '') !== valueSet.url) return current;
    const outer = this.resolver(undefined);
    const original = new CompiledValueSet(valueSet, {
      ...outer,
      codeSystem: (url, version) => (url === system ? source : outer.codeSystem(url, version)),
    });
    return isPinned ? original : { ...union([current, original]), list: (search) => current.list(search) };
  }

  private findCodeSystem(url: string, version: string | undefined, from: PackageInfo | undefined): CodeSource | null {
    const builtIn = BUILT_IN_SYSTEMS.get(url);
    if (builtIn) return builtIn;
    const found =
      (url.includes('|') ? this.library.versions('CodeSystem', url, from)[0] : undefined) ??
      this.library.resolve('CodeSystem', version ? `${url}|${version}` : url, from);
    if (!found) return null;
    const isDated = url === DICOM && found.package.origin === 'standard';
    const source = this.indexed(isDated ? { ...found.resource, content: 'fragment' } : found.resource);
    // HL7's value sets pin versions of its code systems that no package holds.
    const isStandIn = version && !versionMatches(version, source.version) && found.package.origin !== 'standard';
    return isStandIn ? new IndexedCodeSystem(found.resource, this.supplementsOf(found.resource), version) : source;
  }
}

export const terminologyOf = memoised((library: Library) => new Terminology(library));
