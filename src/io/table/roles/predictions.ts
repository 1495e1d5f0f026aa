import { conversion } from '../units';
import { columnsAre, headersOf, ROLE_REMEDY } from '../wording';
import { ofKind, type ResultRoles, without, withRole } from './choice';
import { mayNameModel, symbolOf, wordsOf } from './meaning';
import { isNearOne, isQuotient, type Likeness, likeness, type Profile } from './profile';
import { ratioRoles } from './ratios';
import { QUALIFIER } from './vocabulary';

type Likenesses = Map<Profile, Likeness>;

const CRACK_MODEL = /(?:fixed|rotating|smeared|discrete)[\s_-]crack|crack[\s_-](?:band|model)/i;
/** Moduli, stiffnesses, areas and energies. */
const NO_RESISTANCE = /^[EKkAIG]$/;

function having(columns: Profile[], like: Likenesses, ...wanted: Likeness[]): Profile[] {
  return columns.filter((column) => wanted.includes(like.get(column) ?? 'unlike'));
}

function qualifiersOf(header: string): string[] {
  return wordsOf(header.replace(CRACK_MODEL, '')).filter((word) => QUALIFIER.test(word));
}

/** V_cr,FEM beside V_exp, or K_FEM beside R_exp, is computed but is not the same quantity. */
function otherQuantities(named: Profile[], experiment: Profile): Profile[] {
  const [own, expected] = [wordsOf(experiment.header), symbolOf(experiment.header)];
  const symbols = named.map(({ header }) => symbolOf(header));
  const matched = expected !== '' && symbols.includes(expected);
  return named.filter(({ header }, index) => {
    if (qualifiersOf(header).some((word) => !own.includes(word))) return true;
    const symbol = symbols[index];
    return symbol !== '' && symbol !== expected && (matched || NO_RESISTANCE.test(symbol));
  });
}

/** Beside sound predictions, one of another size is kept only where it looks like a slip of the unit. */
function misfits(named: Profile[], like: Likenesses): Profile[] {
  const sound = having(named, like, 'close', 'near');
  if (sound.length === 0) return [];
  const unitsGiven = sound.some(({ unit }) => unit !== '');
  return without(named, ...sound).filter(
    (column) => like.get(column) === 'unlike' || isNearOne(column) || (unitsGiven && column.unit === ''),
  );
}

/** The user's own ratios, known by their values where the header does not give them away. */
function ownRatios(like: Likenesses, experiment: Profile): Profile[] {
  const columns = [...like.keys()];
  return columns.filter((column) => {
    if (column.kind === 'prediction' && like.get(column) === 'close') return false;
    const divisors = columns.filter((other) => other.index < column.index || other.kind === 'prediction');
    return isQuotient(column, experiment, divisors);
  });
}

/** Which columns with unknown headers to take as predictions, and which to ask about. */
function judgeUnknown(
  unknown: Profile[],
  like: Likenesses,
  { besideNamed, trusting }: { besideNamed: boolean; trusting: boolean },
): { taken: Profile[]; doubtful: Profile[] } {
  const close = having(unknown, like, 'close');
  if (besideNamed && !trusting) return { taken: [], doubtful: close };
  const plausible = like.size === 1 && trusting ? unknown : having(unknown, like, 'close', 'near');
  const lenient = trusting && !besideNamed && close.length === 0;
  const taken = (lenient ? plausible : close).filter(({ header }) => qualifiersOf(header).length === 0);
  return { taken, doubtful: besideNamed ? [] : without(plausible, ...taken) };
}

function doubtAbout(doubtful: Profile[], predictions: Profile[], experiment: Profile): string | null {
  if (doubtful.length > 0) {
    const predicts = doubtful.length === 1 ? 'is a prediction' : 'are predictions';
    return `It is not clear whether ${headersOf(doubtful)} ${predicts} of ${headersOf([experiment])}.`;
  }
  return predictions.length === 0 ? `No column is plainly a prediction of ${headersOf([experiment])}.` : null;
}

/** With `trusting`, the user has named the experiment and expects the plausible columns to be predictions. */
export function predictionRoles(numeric: Profile[], experiment: Profile, trusting: boolean): ResultRoles {
  const others = without(numeric, experiment);
  const like: Likenesses = new Map();
  for (const column of ofKind(others, 'prediction', 'unknown', 'covariate')) {
    const alike = likeness(column, experiment);
    if (column.kind !== 'covariate' || (alike === 'close' && mayNameModel(column.header)))
      like.set(column, alike);
  }
  const quotients = ownRatios(like, experiment);
  const candidates = without([...like.keys()], ...quotients);
  const named = ofKind(candidates, 'prediction');
  const odd = [...new Set([...otherQuantities(named, experiment), ...misfits(named, like)])];
  const sure = without(named, ...odd);

  const ratios = sure.length === 0 ? ratioRoles(others) : null;
  // Beside a shear force, a θ of 30 is a strut's angle.
  if (ratios && [...ratios.roles.keys()].every(isNearOne)) {
    return { ...ratios, roles: ratios.roles.set(experiment, 'experiment') };
  }

  const unknown = without(candidates, ...named);
  const { taken, doubtful } = judgeUnknown(unknown, like, { besideNamed: sure.length > 0, trusting });
  const unused = without(unknown, ...taken, ...doubtful).filter(
    (column) =>
      like.get(column) !== 'unlike' ||
      (column.unit !== '' && !Number.isNaN(conversion(column.unit, experiment.unit))),
  );
  const remarks: [Profile[], string][] = [
    [taken, `taken as predicting ${headersOf([experiment])}, from the values alone`],
    [unused, 'not taken as a prediction'],
    [ofKind(quotients, 'prediction'), 'left out, as a ratio of other columns'],
  ];
  return {
    roles: new Map([
      ...withRole([...quotients, ...odd, ...doubtful], 'ignored'),
      ...withRole([...sure, ...taken], 'prediction'),
      ...withRole([experiment], 'experiment'),
    ]),
    notices: remarks.flatMap(([columns, remark]) =>
      columns.length > 0 ? [`${columnsAre(columns)} ${remark}. ${ROLE_REMEDY}`] : [],
    ),
    doubt: doubtAbout([...odd, ...doubtful], [...sure, ...taken], experiment),
  };
}
