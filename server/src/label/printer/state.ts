/** How long the printer keeps a value: for one field, until `Z`, or across jobs. */
export type Lifetime = "field" | "job" | "printer";

/** One thing that the printer remembers. The module that sets it declares it. */
export interface State<T> {
  readonly lasts: Lifetime;
  readonly initial: () => T;
}

export function state<T>(lasts: Lifetime, initial: () => T): State<T> {
  return { lasts, initial };
}

/** The values of all states in one printer. */
export class Memory {
  private readonly values = { field: new Map(), job: new Map(), printer: new Map() } satisfies Record<
    Lifetime,
    Map<State<unknown>, unknown>
  >;

  get<T>(state: State<T>): T {
    const values = this.values[state.lasts];
    const value: unknown = values.get(state);
    if (value !== undefined || values.has(state)) return value as T;
    const initial = state.initial();
    if (initial !== undefined) values.set(state, initial);
    return initial;
  }

  set<T>(state: State<T>, value: T): void {
    this.values[state.lasts].set(state, value);
  }

  forget(lifetime: Lifetime): void {
    if (this.values[lifetime].size > 0) this.values[lifetime].clear();
  }
}
