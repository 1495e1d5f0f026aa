/** A value, or the reason why there is none. The page shows the reason in the value's place. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; reason: string };

export function succeed<T>(value: T): Outcome<T> {
  return { ok: true, value };
}

export function fail(reason: string): Outcome<never> {
  return { ok: false, reason };
}

export function valueOrNull<T>(outcome: Outcome<T>): T | null {
  return outcome.ok ? outcome.value : null;
}
