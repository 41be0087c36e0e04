import { KB, MB } from "./units.ts";

export const MANIFEST = {
  /** As compact JSON, before and after `extends` is resolved. */
  bytes: 1 * MB,
  depth: 64,
  /** A name, a type name, a capability, or a binding's whole dotted name. */
  nameChars: 256,
  urlPatternChars: 2_048,
  extendsDepth: 16,
  /** Every manifest that one `extends` reaches, and their size together. */
  bases: 32,
  basesBytes: 4 * MB,
  /** Of each kind: capabilities, URL patterns, secrets, topics to send, topics to receive. */
  requests: 250,
  /** An app's `pattern` events and `addressed` shapes together. An id may be held against each. */
  eventShapes: 250,
  grantDescriptionChars: 1_024,
  /** What one grant reaches, where an answer or the audit log holds many grants. The rest are only counted. */
  listedReach: 100,
  /** Errors in one answer, and warnings likewise. */
  problems: 100,
  /** Comparisons of characters spent on one "did you mean". */
  suggestionSteps: 200_000,
  /** The work of checking one call's arguments: so much for each value in them, between a floor and a ceiling. */
  argumentStepsPerValue: 32,
  minArgumentSteps: 50_000,
  maxArgumentSteps: 10_000_000,
  /** Types entered at once while checking an argument. */
  argumentTypeDepth: 2_000,
  /** The work of checking a value against a JSON Schema: a floor, and so much for each value and character in it. */
  minSchemaSteps: 20_000,
  schemaStepsPerUnit: 16,
  maxSchemaSteps: 4_000_000,
  /** Schemas entered at once. */
  schemaDepth: 1_024,
  /** The `$id`s of one schema, and the length of each as an absolute URI. */
  schemaIds: 1_000,
  schemaIdChars: 2_048,
  /** What is checked on the main thread. Past any of these, a check goes to a thread. */
  inlineSchemaSteps: 10_000,
  inlineSchemaChars: 16 * KB,
  inlineValueChars: 32 * KB,
  /** The deadline of a check on a thread: a floor, and more for a large value. */
  checkMs: 2_000,
  checkMsPerMb: 2_000,
  checkThreads: 3,
  checkMemoryMb: 1_024,
  /** The schemas and ports that each such thread keeps read. */
  threadContracts: 64,
  threadContractChars: 4 * MB,
  patternChars: 8 * KB,
  /** All the patterns of one schema. A class such as \p{L} counts as many characters. */
  schemaPatternsChars: 64 * KB,
  unicodeClassChars: 200,
  /** What RE2 compiles for one schema, and matches for one value. The rest is left to JavaScript's engine. */
  patternInstructions: 20_000,
  linearPatternSteps: 500_000,
  /** A match is charged its worst case, which is every instruction at every character. */
  patternInstructionsPerStep: 4,
  /** One fragment's source, or all the markup in one command buffer. */
  markupChars: 256 * KB,
  scriptMarkupChars: 1 * MB,
  markupDepth: 128,
  markupElements: 10_000,
  /** The image URLs in that markup, together. Each is held against every granted pattern. */
  imageUrlChars: 64 * KB,
  /** The data that one render binds, and likewise the data that it shows. */
  boundChars: 1 * MB,
  fragmentOps: 5_000,
  selectorChars: 1_024,
} as const;
