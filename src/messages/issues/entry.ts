/** A message of the catalogue. `{name}` stands for a parameter; both languages use the same ones. */
export interface IssueEntry {
  /** The code of the OperationOutcome issue, from http://hl7.org/fhir/issue-type. */
  readonly type:
    | 'structure'
    | 'required'
    | 'value'
    | 'invalid'
    | 'invariant'
    | 'code-invalid'
    | 'extension'
    | 'not-found'
    | 'not-supported'
    | 'duplicate'
    | 'multiple-matches'
    | 'too-long'
    | 'too-costly'
    | 'business-rule'
    | 'processing'
    | 'exception'
    | 'timeout'
    | 'informational';
  readonly en: string;
  readonly fr: string;
}

export type IssueFamily = Readonly<Record<string, IssueEntry>>;
