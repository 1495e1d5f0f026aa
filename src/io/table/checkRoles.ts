import { columnsWith } from './pivot';
import type { Table } from './table';
import { conversion, isResistanceUnit } from './units';
import { headersOf, quoted } from './wording';

/** The unit that resistances are given in: the experiment's, or else the first prediction's. */
export function commonUnit(table: Table): string {
  const columns = [...columnsWith(table, 'experiment'), ...columnsWith(table, 'prediction')];
  return columns.find(({ unit }) => unit !== '')?.unit ?? '';
}

function unitFault(table: Table): string | null {
  const [experiment] = columnsWith(table, 'experiment');
  const unit = commonUnit(table);
  for (const prediction of columnsWith(table, 'prediction')) {
    const factor = conversion(prediction.unit, unit);
    if (Number.isNaN(factor)) {
      return `Column ${quoted(prediction.header)} is in ${quoted(prediction.unit)}, which cannot be converted to ${quoted(unit)}. Correct its unit or its role.`;
    }
    if (factor !== 1 && experiment.unit === '') {
      return `The predictions are in different units, and the experiment ${quoted(experiment.header)} has none. Give it its unit.`;
    }
  }
  const dimensioned = columnsWith(table, 'ratio', 'inverse').find((ratio) => isResistanceUnit(ratio.unit));
  return dimensioned
    ? `Column ${quoted(dimensioned.header)} is in ${quoted(dimensioned.unit)}, but a ratio has no unit. Correct its unit or its role.`
    : null;
}

/** Why the roles give no θ, or null. */
export function roleFault(table: Table): string | null {
  const experiments = columnsWith(table, 'experiment');
  const series = columnsWith(table, 'prediction', 'ratio', 'inverse');
  if (experiments.length > 1)
    return `Columns ${headersOf(experiments)} are each marked as the experiment. Keep one.`;
  if (series.length === 0) return 'No column is a prediction or a ratio θ. Mark at least one.';
  if (experiments.length === 0 && series.some(({ role }) => role === 'prediction')) {
    return 'No column is the experiment. Mark the one that holds the measured resistance.';
  }
  if (series.length > 1 && columnsWith(table, 'model').length > 0) {
    return `A table that names a model on each row has one column of results, but ${headersOf(series)} are marked. Keep one, or make the model column a group.`;
  }
  return unitFault(table);
}
