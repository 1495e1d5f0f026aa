import { basename } from 'node:path';
import { thetaBasis } from '../core/calibration/basis';
import { type Calibration, calibrate } from '../core/calibration/calibrate';
import { type Interval, intervalFunction } from '../core/calibration/interval';
import { factorRule } from '../core/calibration/modelFactor';
import { resample, resamplingJob } from '../core/calibration/resample';
import type { Outcome } from '../core/outcome';
import { computeResults, type Results } from '../core/results';
import { count, plain } from '../core/text';
import { InputError } from '../io/inputError';
import { assignRoles } from '../io/table/assignRoles';
import { buildDataSet } from '../io/table/buildDataSet';
import type { Question } from '../io/table/reading';
import { readTable } from '../io/table/readTable';
import type { Table } from '../io/table/table';
import { type CalibrateOptions, parseCalibrateOptions } from './calibrateOptions';
import { calibrationJson, calibrationText } from './calibrateOutput';
import { readInputFile } from './files';

const REMEDIES: Record<Question['kind'], string> = {
  roles: 'Name the experiment with --exp COL and each prediction with --model COL.',
  decimal: 'Settle it with --decimal point or --decimal comma.',
  sheet: 'Choose one with --sheet NAME.',
};

const MOST_LISTED = 50;

function notify(messages: string[], total = messages.length): void {
  for (const message of messages.slice(0, MOST_LISTED)) console.error(`Notice: ${plain(message)}`);
  if (total > MOST_LISTED) console.error(`Notice: and ${count(total - MOST_LISTED, 'more such notice')}.`);
}

function required<T>(outcome: Outcome<T>, remedy = ''): T {
  if (outcome.ok) return outcome.value;
  throw new InputError(`${plain(outcome.reason)} ${remedy}`.trim());
}

async function tableOf({ file, sheet, decimal, experiment, models }: CalibrateOptions): Promise<Table> {
  const { table, question } = await readTable(await readInputFile(file), {
    fileName: basename(file),
    sheet,
    decimal,
  });
  const named = experiment !== undefined || models !== undefined;
  if (question && !(named && question.kind === 'roles')) {
    throw new InputError(`${question.message} ${REMEDIES[question.kind]}`);
  }
  return named ? assignRoles(table, { experiment, models }) : table;
}

function calibrationOf(table: Table): Calibration {
  const built = buildDataSet(table);
  notify(table.notices);
  notify(table.skipped.map(({ line, reason }) => `Row ${line} is left out: ${reason}`));
  notify(
    built.leftOut.slice(0, MOST_LISTED).map(({ message }) => message),
    built.leftOutCount,
  );
  notify(built.notices);
  const calibration = required(calibrate(required(built.dataSet)));
  notify(calibration.notices);
  return calibration;
}

function intervalOf({ basis, settings }: Results): Outcome<Interval> {
  const { factors, calibration } = settings;
  const job = resamplingJob(required(basis));
  if (!job.ok) return job;
  const rule = required(factorRule(required(basis), calibration));
  const intervalAt = intervalFunction(resample(job.value), rule, calibration.muEps, factors.vEps);
  return { ok: true, value: intervalAt(factors.alphaRd * factors.beta) };
}

export async function runCalibrate(args: string[]): Promise<number> {
  const options = parseCalibrateOptions(args);
  const { settings } = options;
  const calibration = calibrationOf(await tableOf(options));
  const basis = thetaBasis({ ok: true, value: calibration }, settings.calibration);
  required(factorRule(required(basis, '(--basis a)'), settings.calibration), '(--model COL, once)');
  const results = computeResults(basis, settings);
  required(results.actual, '(--v-eps)');
  required(results.gammaRd);
  required(results.design.gammaR, '(--r-mean, --r-characteristic)');
  notify([...results.modelNotices, ...results.design.notices]);
  if (results.fallsShort) {
    const better = results.betterDominance?.dominance;
    const flags = better === 'model' ? '--alpha-rd 0.8 --alpha-r 0.32' : '--alpha-rd 0.32 --alpha-r 0.8';
    notify([`The factors fall short of the target reliability.${better ? ` Try ${flags}.` : ''}`]);
  }
  console.log((options.json ? calibrationJson : calibrationText)(calibration, results, intervalOf(results)));
  return 0;
}
