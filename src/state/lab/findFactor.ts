import { assembleFormatRuns, type FormatResults, planFormatRuns } from '../../core/column/batch/formatRuns';
import { effectiveLength } from '../../core/column/column';
import { codeMethods } from '../../core/column/hand/codeMethods';
import { fingerprint } from '../../core/column/labInputs';
import { FACTOR_RANGES } from '../../core/factors';
import { valueOrNull } from '../../core/outcome';
import { FORMATS, type FormatId } from '../../core/resistance/formats';
import { enteredAnalyses, type Origin } from '../../core/resistance/inputs';
import { asSet, rounded } from '../../core/text';
import { required } from '../../io/inputError';
import { replaceResults } from '../resistance';
import { goTo, inform } from '../view';
import { currentProject } from '../work';
import { useBatches } from './batches';
import { solveAll } from './pool';
import { currentSpecimen, type Specimen } from './specimen';

function describe({ name, column, options }: Specimen): string {
  const { b, h, totalLength, eOverH, fc, scheme } = column;
  const size = `${asSet(b, 0)} × ${asSet(h, 0)} × ${asSet(totalLength, 0)} mm`;
  const load =
    scheme === 'C'
      ? `Its resistance is a lateral load, under an axial ${asSet(column.nConst, 0)} kN`
      : 'Its resistance is an axial load';
  const mode =
    options.mode === 'design' ? 'design mode, without creep' : 'reproducing a test, not for design';
  return `Column lab, ${mode}. ${name}: ${size}, scheme ${scheme}, e/h ${asSet(eOverH)}, concrete ${asSet(fc, 0)} MPa. ${load}`;
}

/** By the limit slenderness of EN 1992-1-1 §5.8.3.1. */
function isSlender({ column, options }: Specimen): boolean {
  const methods = valueOrNull(codeMethods(column, options))?.methods;
  return !methods?.find(({ id }) => id === 'limitSlenderness')?.resistance.ok;
}

const tidy = (value: number): number => rounded(value, 6);

function fillResistanceTab(
  found: FormatResults,
  specimen: Specimen,
  format: FormatId,
  origin: Omit<Origin, 'analyses'>,
): void {
  const { failed, failureModes, strainRatio, sampling, sample, modeChange, ...numbers } = found;
  const results = Object.fromEntries(
    Object.entries(numbers).map(([key, value]) => [key, value && tidy(value)]),
  );
  const { resistance, factors } = currentProject();
  const { fu, es, epsU } = sampling.variables;
  replaceResults('finding γR', {
    resistance: {
      ...resistance,
      ...results,
      sample: sample.map(tidy),
      modeChange,
      format,
      lengthOverDepth: rounded(effectiveLength(specimen.column) / specimen.column.h, 4),
      unit: 'kN',
      origin: { ...origin, analyses: enteredAnalyses(found) },
    },
    // Rounded down, which errs on the safe side.
    factors: {
      ...factors,
      strainRatio: Math.min(FACTOR_RANGES.strainRatio.max, Math.floor(10 * strainRatio) / 10),
    },
    plan: { ...sampling, variables: { fu, es, epsU } },
  });
}

/** Runs what every safety format needs on the lab's column, and fills in the Resistance tab. */
export async function findResistanceFactor(): Promise<void> {
  const specimen = currentSpecimen();
  const { factors, resistance, plan, lab } = currentProject();
  const scatter = { vC: factors.vC, vY: resistance.vY, alphaBeta: factors.alphaR * factors.beta };
  const settings = { ...scatter, runs: plan.runs, seed: plan.seed, scatter: plan };
  const runs = required(planFormatRuns(specimen.column, specimen.options, settings));
  const results = await solveAll(runs.jobs);
  if (!results) return;
  const found = required(assembleFormatRuns(runs, results));
  const kind = specimen.options.mode === 'design' ? 'labDesign' : 'labTest';
  const slender = isSlender(specimen);
  // The strain law does not cover a slender column, so a format that uses the analyses takes its place.
  const format =
    resistance.format === 'strain' && slender && found.sample.length > 0 ? 'sampled' : resistance.format;
  const run = {
    specimen: fingerprint(lab),
    fc: tidy(found.fc),
    fy: tidy(found.fy),
    slender,
    failures: found.failed.length,
  };
  fillResistanceTab(found, specimen, format, { kind, label: describe(specimen), ...scatter, lab: run });
  useBatches.setState({ formats: { specimen, failed: found.failed } });
  if (found.failed.length > 0) return;
  goTo('resistance', 'format');
  const modes = found.modeChange ? ' The failure mode changes between them, so the factor 1.15 is on.' : '';
  const switched =
    format === resistance.format
      ? ''
      : ` The column is slender, so the format is now ${FORMATS[format].name}.`;
  inform(`Filled in the results of ${runs.jobs.length} analyses.${switched}${modes}`);
}
