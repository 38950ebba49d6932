export const LIMITS = {
  resourceBytes: 50_000_000,
  nesting: 200,
  packageBytes: 1_000_000_000,
  packageFiles: 100_000,
} as const;
