import type { Compilable, CompiledQuery } from 'kysely';

/** Stands among a compiled query's parameters for a value that comes later. */
class Blank {
  constructor(readonly name: PropertyKey) {}
}

/**
 * Builds and compiles a query once, since that costs more than running it. Each call fills in its values.
 * `build` gets stand-ins, so it may pass them to Kysely and do nothing else with them.
 */
export function template<Values extends object, Row = unknown>(
  build: (blanks: Values) => Compilable<Row>,
): (values: Values) => Compilable<Row> {
  const compiled = build(new Proxy({} as Values, { get: (_, name) => new Blank(name) })).compile();
  return (values) => {
    const parameters = compiled.parameters.map((parameter) =>
      parameter instanceof Blank ? values[parameter.name as keyof Values] : parameter,
    );
    return { compile: (): CompiledQuery<Row> => ({ ...compiled, parameters }) };
  };
}
