import { isUnlabelled } from '../layout/headers';
import type { Role } from '../table';
import { conversion, isResistanceUnit } from '../units';
import { columnsAre, headersOf, ROLE_REMEDY } from '../wording';
import { mentions, symbolOf, wordsOf } from './meaning';
import { isNearOne, isQuotient, likeness, type Profile } from './profile';
import { QUALIFIER } from './vocabulary';

/** The columns that θ comes from. A `doubt` makes the roles a mere proposal. */
export interface ResultRoles {
  roles: Map<Profile, Role>;
  notices: string[];
  doubt: string | null;
}

function ofKind(columns: Profile[], ...kinds: Profile['kind'][]): Profile[] {
  return columns.filter(({ kind }) => kinds.includes(kind));
}

function withRole(columns: Profile[], role: Role): Map<Profile, Role> {
  return new Map(columns.map((column) => [column, role]));
}

/** The columns whose headers call them the experiment. */
export function experimentsAmong(numeric: Profile[]): Profile[] {
  const named = ofKind(numeric, 'experiment');
  const rivals = ofKind(numeric, 'prediction', 'unknown');
  // Numbers under "Test" may be the tests' numbers, so they must look like loads.
  const loads = ofKind(numeric, 'test').filter((test) => {
    if (isResistanceUnit(test.unit)) return true;
    const numbers = test.sample.filter(Number.isFinite);
    const ascends = numbers.every(
      (value, row) => Number.isInteger(value) && (row === 0 || value >= numbers[row - 1]),
    );
    if (named.length > 0) return !ascends && named.some((other) => likeness(test, other) === 'close');
    if (/^e/i.test(test.header) || !numbers.every(Number.isInteger)) return true;
    return rivals.some((rival) =>
      (ascends ? ['close'] : ['close', 'near', 'scaled']).includes(likeness(rival, test)),
    );
  });
  const found = [...named, ...loads];
  // "Test" beside "Experiment" numbers the tests.
  const spelledOut = found.filter(
    ({ header, kind, unit }) => kind !== 'test' || unit !== '' || /^e/i.test(header),
  );
  return named.length === 0 && spelledOut.length > 0 ? spelledOut : found;
}

function ratioRoles(numeric: Profile[]): ResultRoles | null {
  const [direct, inverse] = [ofKind(numeric, 'ratio'), ofKind(numeric, 'inverse')];
  if (direct.length + inverse.length === 0) return null;
  const roles = direct.length > 0 ? withRole(direct, 'ratio') : withRole(inverse, 'inverse');
  const unused = [
    ...(direct.length > 0 ? inverse : []),
    ...ofKind(numeric, 'quotient', 'unknown', 'prediction').filter(isNearOne),
  ];
  const notices = unused.length > 0 ? [`${columnsAre(unused)} not taken as θ. ${ROLE_REMEDY}`] : [];
  return { roles, notices, doubt: null };
}

/** V_cr,FEM beside V_exp, or K_FEM beside R_exp and R_FEM, is computed but is not the same quantity. */
function isOtherQuantity(column: Profile, experiment: Profile, named: Profile[]): boolean {
  const own = wordsOf(experiment.header);
  const qualified = wordsOf(column.header).some((word) => QUALIFIER.test(word) && !own.includes(word));
  const [symbol, expected] = [symbolOf(column.header), symbolOf(experiment.header)];
  const differs =
    symbol !== '' && symbol !== expected && named.some(({ header }) => symbolOf(header) === expected);
  return (qualified && named.length > 1) || (differs && expected !== '');
}

/** With `trusting`, the user has named the experiment and expects the plausible columns to be predictions. */
export function predictionRoles(numeric: Profile[], experiment: Profile, trusting: boolean): ResultRoles {
  const others = numeric.filter((column) => column !== experiment);
  const possible = ofKind(others, 'prediction', 'unknown');
  const quotients = possible.filter(
    (column) =>
      (column.kind === 'unknown' || likeness(column, experiment) !== 'close') &&
      isQuotient(
        column,
        experiment,
        possible.filter((other) => other.index < column.index || other.kind === 'prediction'),
      ),
  );
  const candidates = possible.filter((column) => !quotients.includes(column));
  const like = new Map(candidates.map((column) => [column, likeness(column, experiment)]));
  const isPlausible = (column: Profile): boolean =>
    like.get(column) === 'close' || like.get(column) === 'near';
  const named = ofKind(candidates, 'prediction');
  const unknown = ofKind(candidates, 'unknown');
  const isOdd = (column: Profile): boolean =>
    isOtherQuantity(column, experiment, named) ||
    (named.some(isPlausible) && !isPlausible(column) && (like.get(column) === 'unlike' || isNearOne(column)));

  let predictions = named.filter((column) => !isOdd(column));
  let doubtful = named.filter(isOdd);
  const notices: string[] = [];
  const close = unknown.filter((column) => like.get(column) === 'close');
  if (predictions.length > 0 && !trusting) doubtful = [...doubtful, ...close];
  else if (predictions.length > 0 || trusting || !ratioRoles(others)) {
    const plausible = unknown.filter(isPlausible);
    const sole =
      trusting && candidates.length === 1 && !Number.isNaN(conversion(candidates[0].unit, experiment.unit));
    const lenient = trusting && predictions.length === 0 && close.length === 0;
    const taken = (sole ? unknown : lenient ? plausible : close).filter(
      ({ header }) => !mentions(header, QUALIFIER),
    );
    if (predictions.length === 0)
      doubtful = [...doubtful, ...plausible.filter((column) => !taken.includes(column))];
    predictions = [...predictions, ...taken];
    if (taken.length > 0) {
      notices.push(
        `${columnsAre(taken)} taken as predicting ${headersOf([experiment])}, from the values alone. ${ROLE_REMEDY}`,
      );
    }
  }
  if (predictions.length === 0) {
    const ratios = ratioRoles(others);
    if (ratios) return { ...ratios, roles: ratios.roles.set(experiment, 'experiment') };
  }
  const unused = unknown.filter(
    (column) =>
      !predictions.includes(column) &&
      !doubtful.includes(column) &&
      (like.get(column) !== 'unlike' ||
        (column.unit !== '' && !Number.isNaN(conversion(column.unit, experiment.unit)))),
  );
  if (unused.length > 0) notices.push(`${columnsAre(unused)} not taken as a prediction. ${ROLE_REMEDY}`);
  const ownRatios = ofKind(quotients, 'prediction');
  if (ownRatios.length > 0)
    notices.push(`${columnsAre(ownRatios)} left out, as a ratio of other columns. ${ROLE_REMEDY}`);

  const roles = new Map([
    ...withRole([...quotients, ...doubtful], 'ignored'),
    ...withRole(predictions, 'prediction'),
  ]);
  let doubt: string | null = null;
  if (doubtful.length > 0)
    doubt = `It is not clear whether ${headersOf(doubtful)} ${doubtful.length === 1 ? 'is a prediction' : 'are predictions'} of ${headersOf([experiment])}.`;
  else if (predictions.length === 0)
    doubt = `No column is plainly a prediction of ${headersOf([experiment])}.`;
  return { roles: roles.set(experiment, 'experiment'), notices, doubt };
}

function withoutExperiment(numeric: Profile[]): ResultRoles {
  const ratios = ratioRoles(numeric);
  if (ratios) return ratios;
  const open = ofKind(numeric, 'unknown', 'prediction', 'quotient', 'test');
  const likeTheta = open.length > 0 && open.every(isNearOne);
  if (likeTheta && open.length === 1 && isUnlabelled(open[0].header)) {
    const notice = `The one column of numbers has no header and is taken as θ = experiment/prediction. ${ROLE_REMEDY}`;
    return { roles: withRole(open, 'ratio'), notices: [notice], doubt: null };
  }
  const quotients = ofKind(open, 'quotient').filter(isNearOne);
  const thetas =
    likeTheta && (open.length === 1 || open.every(({ kind }) => kind === 'prediction')) ? open : quotients;
  if (thetas.length > 0 && (likeTheta || open.length < thetas.length + 2)) {
    const doubt = `${columnsAre(thetas)} near 1, but no header says whether that is experiment/prediction or its inverse.`;
    return { roles: withRole(thetas, 'ratio'), notices: [], doubt };
  }
  const doubt =
    open.length < 2
      ? 'The table needs an experiment and a prediction, or their ratio θ, and its headers do not name them.'
      : `No header says which of ${headersOf(open)} is the experiment. Taking the wrong one would invert θ.`;
  const roles = new Map([
    ...withRole(open, 'ignored'),
    ...withRole(ofKind(open, 'prediction'), 'prediction'),
  ]);
  return { roles, notices: [], doubt };
}

export function resultRoles(numeric: Profile[]): ResultRoles {
  const experiments = experimentsAmong(numeric);
  if (experiments.length === 0) return withoutExperiment(numeric);
  if (experiments.length === 1) return predictionRoles(numeric, experiments[0], false);
  return {
    roles: new Map([
      ...withRole(experiments, 'ignored'),
      ...withRole(ofKind(numeric, 'prediction'), 'prediction'),
    ]),
    notices: [],
    doubt: `More than one column may be the experiment: ${headersOf(experiments)}.`,
  };
}
