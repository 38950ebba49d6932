import { gzipSync } from 'node:zlib';

const BLOCK = 512;

function tarEntry(path: string, text: string): Buffer {
  const content = Buffer.from(text);
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');
  header.write(path, 0, 100);
  header.write(octal(0o644, 7), 100);
  header.write(octal(content.length, 11), 124);
  header.write('        0', 148);
  header.write('ustar\x0000', 257);
  header.write(
    `${octal(
      header.reduce((sum, byte) => sum + byte),
      6,
    )}\0`,
    148,
  );
  return Buffer.concat([header, content, Buffer.alloc(-content.length & (BLOCK - 1))]);
}

export interface TestPackage {
  readonly name: string;
  readonly version: string;
  readonly [manifestField: string]: unknown;
}

/** A package.tgz, in the shape that `setInputFiles` takes. Files are objects or texts, by path under `package/`. */
export function packageArchive(
  manifest: TestPackage,
  files: Readonly<Record<string, object | string>>,
): { name: string; mimeType: string; buffer: Buffer } {
  const entries = Object.entries({ 'package.json': { fhirVersions: ['4.0.1'], ...manifest }, ...files }).map(
    ([path, content]) =>
      tarEntry(`package/${path}`, typeof content === 'string' ? content : JSON.stringify(content, null, 2)),
  );
  const buffer = gzipSync(Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]));
  return { name: 'package.tgz', mimeType: 'application/gzip', buffer };
}

const CLINIC_PATIENT = 'http://example.org/clinic/StructureDefinition/clinic-patient';

/** A guide with one profile, `clinic-patient`, which requires `birthDate`, and one valid example. */
export function clinicPackage(manifest: Partial<TestPackage> = {}): ReturnType<typeof packageArchive> {
  const { version = '1.0.0' } = manifest;
  return packageArchive(
    { name: 'example.clinic', title: 'Example Clinic', version, ...manifest },
    {
      'StructureDefinition-clinic-patient.json': {
        resourceType: 'StructureDefinition',
        id: 'clinic-patient',
        url: CLINIC_PATIENT,
        version,
        name: 'ClinicPatient',
        title: 'Patient hébergé',
        status: 'draft',
        fhirVersion: '4.0.1',
        kind: 'resource',
        abstract: false,
        type: 'Patient',
        baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Patient',
        derivation: 'constraint',
        differential: {
          element: [
            { id: 'Patient', path: 'Patient' },
            {
              id: 'Patient.birthDate',
              path: 'Patient.birthDate',
              short: 'Birthday on the wristband | Naissance écrite sur le bracelet',
              min: 1,
              mustSupport: true,
            },
          ],
        },
      },
      'example/Patient-sample.json': {
        resourceType: 'Patient',
        id: 'sample',
        meta: { profile: [CLINIC_PATIENT] },
        birthDate: '1980-01-01',
      },
    },
  );
}
