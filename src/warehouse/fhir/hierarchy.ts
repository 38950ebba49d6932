import type { DuckDb } from '../duckdb.ts';
import { type Level, LEVEL_NAMES, levelNamed } from '../omop/tables.ts';
import { stagingWriter } from './staging.ts';

/** The site of the resources that name none. */
export const UNKNOWN_SITE = 'unknown';

interface Site {
  readonly id: string;
  readonly name: string;
  readonly declared?: Level;
  readonly parentRef?: string;
  /** Only encounters that are part of another take place there. */
  readonly isInner?: boolean;
}

async function sitesByReference(database: DuckDb): Promise<Map<string, Site>> {
  const sites = new Map<string, Site>([[UNKNOWN_SITE, { id: UNKNOWN_SITE, name: '' }]]);
  const organizations = await database.query({
    text: 'SELECT ref, id, name, level, parent_ref FROM staging.organization',
  });
  for (const [ref = '', id = '', name = '', level = '', parentRef] of organizations.rows) {
    sites.set(ref, { id, name, declared: levelNamed(level), parentRef });
  }
  const mentioned = await database.query({
    text: `SELECT site_ref, MIN(site_name), BOOL_AND(parent_id IS NOT NULL) FROM (
        SELECT site_ref, site_name, parent_id FROM fhir.encounter
        UNION ALL SELECT site_ref, NULL, NULL FROM staging.verdict WHERE resource_type <> 'Encounter'
        UNION ALL SELECT parent_ref, NULL, NULL FROM staging.organization
      ) WHERE site_ref IS NOT NULL GROUP BY site_ref`,
  });
  for (const [ref = '', name = '', inner] of mentioned.rows) {
    sites.set(ref, { id: ref, name, ...sites.get(ref), isInner: inner === 'true' });
  }
  return sites;
}

/**
 * Gives every organization a level and a hospital. Without a known type, the top of a `partOf` chain is a hospital,
 * an organization between a hospital and others is a pole, and the rest are UFs.
 */
export async function placeSites(database: DuckDb): Promise<void> {
  const sites = await sitesByReference(database);
  const parentOf = (site: Site): Site | undefined => sites.get(site.parentRef ?? '');
  const parents = new Set([...sites.values()].map((site) => parentOf(site)?.id));
  const hospitalOf = (site: Site): Site => {
    const chain = new Set([site]);
    for (const link of chain) {
      const parent = parentOf(link);
      if (link.declared === 'Hospital') return link;
      if (parent) chain.add(parent);
    }
    return [...chain].at(-1) ?? site;
  };
  const levelOf = (site: Site): Level => {
    if (site.declared) return site.declared;
    const hospital = hospitalOf(site);
    if (hospital === site) return site.isInner ? 'UF' : 'Hospital';
    return parents.has(site.id) && parentOf(site) === hospital ? 'Pole' : 'UF';
  };

  await database.run('DELETE FROM staging.site; DELETE FROM staging.care_site');
  const [references, careSites] = [stagingWriter(database, 'site'), stagingWriter(database, 'care_site')];
  for (const [ref, site] of sites) {
    const level = levelOf(site);
    const unit = level === 'Hospital' || level === 'Pole' ? [undefined, undefined] : [site.id, level];
    references.add([ref, hospitalOf(site).id, ...unit]);
    if (ref === site.id) careSites.add([ref, site.name, LEVEL_NAMES[level], parentOf(site)?.id]);
  }
  await references.close();
  await careSites.close();
}
