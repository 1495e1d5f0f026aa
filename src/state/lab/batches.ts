import { create } from 'zustand';
import { chooseTests } from '../../core/column/batch/chooseTests';
import { assembleFormatRuns, type FormatResults, planFormatRuns } from '../../core/column/batch/formatRuns';
import { calibrationJobs, type Hypothesis, hypothesesOf } from '../../core/column/batch/hypotheses';
import { type FailedRun, failedRuns } from '../../core/column/batch/job';
import {
  assembleScatterStudy,
  planScatterStudy,
  type ScatterStudy,
} from '../../core/column/batch/scatterStudy';
import { effectiveLength } from '../../core/column/column';
import type { ColumnTest } from '../../core/column/columnTest';
import type { BatchInputs, LabInputs } from '../../core/column/labInputs';
import { FACTOR_RANGES } from '../../core/factors';
import type { Outcome } from '../../core/outcome';
import { type AnalysisId, type Origin, SINGLE_ANALYSES } from '../../core/resistance/inputs';
import { asSet, count, plain } from '../../core/text';
import { DATABASE_CREDIT, printedScatter } from '../../io/columns/published';
import { resultTable } from '../../io/columns/resultTable';
import { InputError } from '../../io/inputError';
import type { Table } from '../../io/table/table';
import { loadData } from '../loading';
import { replaceResults } from '../resistance';
import { goTo, inform } from '../view';
import { currentProject, edit } from '../work';
import { solveAll } from './pool';
import { currentSpecimen, PUBLISHED_TESTS, type Specimen } from './specimen';

/** What the last batch of each kind left behind, with the inputs that it belongs to. */
interface BatchState {
  formats: { specimen: Specimen; failed: FailedRun[] } | null;
  calibration: { lab: LabInputs; table: Table; failed: FailedRun[]; opened: boolean } | null;
  study: ScatterStudy | null;
}

export const useBatches = create<BatchState>(() => ({ formats: null, calibration: null, study: null }));

export const BENCHMARK_TESTS = PUBLISHED_TESTS.filter(({ benchmark }) => benchmark);

function required<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new InputError(outcome.reason);
  return outcome.value;
}

function describe({ name, column, options }: Specimen): string {
  const { b, h, totalLength, eOverH, fc, scheme } = column;
  const size = `${asSet(b, 0)} × ${asSet(h, 0)} × ${asSet(totalLength, 0)} mm`;
  const mode =
    options.mode === 'design' ? 'design mode, without creep' : 'reproducing a test, not for design';
  return `Column lab, ${mode}. ${name}: ${size}, scheme ${scheme}, e/h ${asSet(eOverH)}, concrete ${asSet(fc, 0)} MPa`;
}

function fillResistanceTab(found: FormatResults, specimen: Specimen, origin: Omit<Origin, 'analyses'>): void {
  const { failed, failureModes, strainRatio, sampling, ...results } = found;
  const { resistance, factors } = currentProject();
  const analyses: AnalysisId[] = SINGLE_ANALYSES.filter((analysis) => results[analysis] !== null);
  if (results.sample.length > 0) analyses.push('sample');
  const { fu, es, epsU } = sampling.variables;
  replaceResults('finding γR', {
    resistance: {
      ...resistance,
      ...results,
      lengthOverDepth: Number((effectiveLength(specimen.column) / specimen.column.h).toPrecision(4)),
      unit: 'kN',
      origin: { ...origin, analyses },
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
  const { factors, resistance, plan } = currentProject();
  const scatter = { vC: factors.vC, vY: resistance.vY, alphaBeta: factors.alphaR * factors.beta };
  const settings = { ...scatter, runs: plan.runs, seed: plan.seed, scatter: plan };
  const runs = required(planFormatRuns(specimen.column, specimen.options, settings));
  const results = await solveAll(runs.jobs);
  if (!results) return;
  const found = required(assembleFormatRuns(runs, results));
  const kind = specimen.options.mode === 'design' ? 'labDesign' : 'labTest';
  fillResistanceTab(found, specimen, { kind, label: describe(specimen), ...scatter });
  useBatches.setState({ formats: { specimen, failed: found.failed } });
  if (found.failed.length > 0) return;
  goTo('resistance', 'format');
  const modes = found.modeChange ? ' The failure mode changes between them, so the factor 1.15 is on.' : '';
  inform(`Filled in the results of ${runs.jobs.length} analyses.${modes}`);
}

export function editBatch(patch: Partial<BatchInputs>): void {
  edit('lab', { batch: { ...currentProject().lab.batch, ...patch } });
}

export function batchOf({ batch, table }: LabInputs): { tests: ColumnTest[]; hypotheses: Hypothesis[] } {
  return {
    tests: chooseTests(batch, PUBLISHED_TESTS, table?.tests ?? []),
    hypotheses: hypothesesOf(batch.options, batch.compressionLaws, batch.tensionLaws),
  };
}

/** The data set must say which rules made it, since the lab's inputs may change afterwards. */
function creditOf({ batch: { source, options, k } }: LabInputs): string {
  const rules = [
    `softening ratio ${asSet(options.softeningRatio, 0)}`,
    `shrinkage ${asSet(options.shrinkage, 0)} ‰`,
    `least eccentricity ${options.leastEccentricity === 'length500' ? 'l₀/500' : '0.5 mm'}`,
    ...(source === 'own' ? [] : [`k = ${asSet(k, 1)} in scheme D`]),
  ];
  const tests = source === 'own' ? '' : ` Tests: from the ${DATABASE_CREDIT}`;
  return `Predictions: GammaRd’s column solver, with ${rules.join(', ')}.${tests}`;
}

const MOST_NOTED_FAILURES = 5;

/** Solves the chosen tests under each hypothesis and, where they have test results, opens them as θ. */
export async function calibrateSolver(): Promise<void> {
  const { lab } = currentProject();
  const { tests, hypotheses } = batchOf(lab);
  const jobs = calibrationJobs(tests, hypotheses);
  const results = await solveAll(jobs);
  if (!results) return;
  const failed = failedRuns(jobs, results);
  const table = resultTable(tests, hypotheses, results);
  const causes = failed
    .slice(0, MOST_NOTED_FAILURES)
    .map(({ label, reason }) => plain(`${label}: ${reason}`));
  table.notices.push(...causes);
  useBatches.setState({ calibration: { lab, table, failed, opened: false } });
  if (tests.every(({ rExp }) => rExp === null)) return;
  const names = {
    benchmark: 'benchmark tests',
    all: 'all tests',
    filtered: 'chosen tests',
    own: lab.table?.name,
  };
  loadData({ name: `Column lab, ${names[lab.batch.source]}`, credit: creditOf(lab), example: false, table });
  useBatches.setState({ calibration: { lab, table, failed, opened: true } });
  if (failed.length === 0) return;
  goTo('lab');
  inform(`${count(failed.length, 'run')} failed. The others are open as a θ data set.`);
}

export async function runStudy(): Promise<void> {
  const plan = required(planScatterStudy(BENCHMARK_TESTS));
  const results = await solveAll(plan.jobs);
  if (results) useBatches.setState({ study: assembleScatterStudy(plan, results, printedScatter()) });
}
