/** The part of a [Standard Schema](https://standardschema.dev) that a form uses. Zod and Valibot schemas have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export const stepsOf = (issue: SchemaIssue): string[] =>
  Array.from(issue.path ?? [], (step) => String(typeof step === 'object' ? step.key : step));
