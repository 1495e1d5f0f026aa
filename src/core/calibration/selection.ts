import type { DataSet } from './dataSet';

export interface GroupFilter {
  column: string;
  hidden: string[];
}

export interface RangeFilter {
  column: string;
  min: number | null;
  max: number | null;
}

/** The tests that the user has set aside. */
export interface Selection {
  /** Test ids. */
  excluded: number[];
  groups: GroupFilter[];
  ranges: RangeFilter[];
}

export const ALL_TESTS: Selection = { excluded: [], groups: [], ranges: [] };

/** For each test, why it is set aside; null where it is used. */
export function reasonsSetAside(dataSet: DataSet, selection: Selection): (string | null)[] {
  const excluded = new Set(selection.excluded);
  const reasons = dataSet.ids.map((id): string | null => (excluded.has(id) ? 'Excluded by the user' : null));
  for (const { column, hidden } of selection.groups) {
    const names = new Set(hidden);
    dataSet.groups
      .find(({ name }) => name === column)
      ?.values.forEach((value, test) => {
        if (names.has(value)) reasons[test] ??= `Filtered out: ${column} is "${value}"`;
      });
  }
  for (const { column, min, max } of selection.ranges) {
    if (min === null && max === null) continue;
    dataSet.covariates
      .find(({ name }) => name === column)
      ?.values.forEach((value, test) => {
        if (Number.isNaN(value)) reasons[test] ??= `Filtered out: ${column} has no value`;
        if (min !== null && value < min) reasons[test] ??= `Filtered out: ${column} is below ${min}`;
        if (max !== null && value > max) reasons[test] ??= `Filtered out: ${column} is above ${max}`;
      });
  }
  return reasons;
}

/** The data set with no θ for the tests set aside. Every test keeps its index. */
export function withoutTests(dataSet: DataSet, reasons: (string | null)[]): DataSet {
  if (reasons.every((reason) => reason === null)) return dataSet;
  const models = dataSet.models.map((model) => ({
    ...model,
    theta: model.theta.map((value, test) => (reasons[test] === null ? value : Number.NaN)),
  }));
  return { ...dataSet, models };
}
