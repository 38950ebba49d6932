import { inFolder, tgzOf } from '../../src/testing/archives.ts';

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
  const buffer = tgzOf(inFolder('package', { 'package.json': { fhirVersions: ['4.0.1'], ...manifest }, ...files }));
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
