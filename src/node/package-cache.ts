import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
  chmodSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { unpack } from '../fhir/packages/reading/archive.ts';
import { bestVersion, type PackageReference } from '../fhir/packages/registry.ts';

/** The cache that SUSHI, the IG Publisher and the HL7 validator share: `<name>#<version>/package/`. */
export class PackageCache {
  readonly folder: string;

  constructor(folder = process.env.CALQUE_PACKAGE_CACHE || join(homedir(), '.fhir', 'packages')) {
    this.folder = folder;
  }

  /** The folder of the cached version that best matches. */
  find({ name, version }: PackageReference): string | undefined {
    const ids = existsSync(this.folder) ? readdirSync(this.folder) : [];
    const versions = ids
      .filter((id) => id.startsWith(`${name}#`) && this.has(id))
      .map((id) => id.slice(name.length + 1));
    const best = bestVersion(version, versions);
    return best && join(this.folder, `${name}#${best}`, 'package');
  }

  /** Unpacks beside its place and then moves in, so that no other tool ever sees half a package. */
  async store(id: string, archive: Uint8Array): Promise<void> {
    mkdirSync(this.folder, { recursive: true });
    const staging = mkdtempSync(join(this.folder, '.calque-'));
    try {
      chmodSync(staging, 0o755);
      await unpack(id, archive, {
        // Reading the package has already reported them.
        refuse: () => undefined,
        open(path) {
          const file = join(staging, path);
          mkdirSync(dirname(file), { recursive: true });
          writeFileSync(file, '');
          return { write: (chunk) => appendFileSync(file, chunk), end: () => undefined };
        },
      });
      if (existsSync(join(staging, 'package', 'package.json'))) renameSync(staging, join(this.folder, id));
    } catch (error) {
      // Another process may have stored it in the meantime.
      if (!this.has(id)) throw error;
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }

  private has(id: string): boolean {
    return existsSync(join(this.folder, id, 'package', 'package.json'));
  }
}
