import { test } from 'vitest';
import { calibrate } from '../../src/core/calibration/calibrate';
import { repeats, trend } from '../../src/core/calibration/checks';
import { intervalFunction } from '../../src/core/calibration/interval';
import { factorRule } from '../../src/core/calibration/modelFactor';
import { resample } from '../../src/core/calibration/resample';
import { ALL_TESTS, reasonsSetAside, withoutTests } from '../../src/core/calibration/selection';
import { DEFAULT_CALIBRATION, LITERATURE_PRESETS } from '../../src/core/calibration/settings';
import { SIGNIFICANCE } from '../../src/core/statistics/goodnessOfFit';
import { seededRandom, standardNormal } from '../../src/core/statistics/random';
import { fixed, pValue } from '../../src/core/text';
import {
  exampleSet,
  expectCurrentTables,
  fractileFactor,
  K_N,
  markdownTable,
  modelRow,
  must,
  publishedGammaRd,
  reference,
  resultsOf,
} from './support';

const printed = reference('published');
const [columns, walls] = ['columns', 'walls'].map((id) => must(calibrate(exampleSet(id))));
const [AS_STATED, AS_COMPUTED] = LITERATURE_PRESETS;

const STAGES = { prior: 'Prior', firstPhase: 'First phase', updating: 'Updating', posterior: 'Posterior' };

/** A published table as rows of labels, and of [printed, computed] pairs. */
function updateTable(rows, { models }, first, literature) {
  const stages = [first, 'updating', 'posterior'];
  return {
    headers: ['Model', ...stages.flatMap((stage) => [`${STAGES[stage]} μ`, `${STAGES[stage]} V`])],
    rows: rows.map((row, index) => {
      const computed = modelRow(models[index], literature);
      const keys = stages.flatMap((stage) => [`${stage}Mean`, `${stage}Cov`]);
      return { labels: [models[index].name], pairs: keys.map((key) => [row[key], computed[key]]) };
    }),
  };
}

function factorTable(source) {
  const rows = printed.gammaRd.filter((row) => row.source.includes(source));
  return {
    headers: ['α', 'V_ε', ...rows[0].beta.map((beta) => `β = ${beta}`)],
    rows: rows.map((row) => ({
      labels: [row.alpha, row.vEps],
      pairs: row.beta.map((beta, index) => [row.gammaRd[index], publishedGammaRd(row, beta)]),
    })),
  };
}

const PUBLISHED = {
  gino3: { name: 'Gino 2021, Table 3', ...updateTable(printed.columnsTable3, columns, 'prior') },
  gino4: {
    name: 'Gino 2021, Table 4',
    ...updateTable(printed.columnsTable4, columns, 'firstPhase', AS_COMPUTED),
  },
  gino6: { name: 'Gino 2021, Table 6', ...factorTable('Table 6') },
  gino7: { name: 'Gino 2021, Table 7', ...factorTable('Table 7') },
  castaldo13: { name: 'Castaldo 2020, Table 13', ...updateTable(printed.wallsTable13, walls, 'prior') },
  castaldo14: { name: 'Castaldo 2020, Tables 14 and 15', ...factorTable('walls') },
  en1990: {
    name: 'EN 1990, Table D1',
    headers: ['Tests', ...K_N.map(([n]) => n)],
    rows: [{ labels: ['k_n'], pairs: K_N.map(([n, factor]) => [factor, fractileFactor(n)]) }],
  },
};

const gapOf = ([inPrint, computed]) => Math.abs(inPrint - computed);

function sideBySide({ headers, rows }) {
  const cell = (pair) => {
    const text = `${fixed(pair[0], 2)} / ${fixed(pair[1])}`;
    return gapOf(pair) > 0.01 ? `**${text}**` : text;
  };
  return markdownTable(
    headers,
    rows.map(({ labels, pairs }) => [...labels, ...pairs.map(cell)]),
  );
}

function summary() {
  const rows = Object.values(PUBLISHED).map(({ name, rows }) => {
    const gaps = rows.flatMap(({ pairs }) => pairs.map(gapOf));
    return [name, gaps.length, gaps.filter((gap) => gap <= 0.01).length, fixed(Math.max(...gaps), 4)];
  });
  return markdownTable(['Table', 'Values', 'Within 0.01', 'Largest difference'], rows);
}

function results() {
  const { dataSet } = columns;
  const excluded = repeats(columns).map(([first]) => dataSet.ids[first]);
  const withoutRepeat = withoutTests(dataSet, reasonsSetAside(dataSet, { ...ALL_TESTS, excluded }));
  const rows = [
    ['Columns, Approach A', '1.04', '0.18', dataSet, {}],
    ['The same without Baumann’s test 2', '–', '–', withoutRepeat, {}],
    ['Columns, Approach B, σ = 0.25', '1.13', '0.22', dataSet, { basis: 'b', literature: AS_COMPUTED }],
    ['Columns, Approach B, V = 0.25', '–', '–', dataSet, { basis: 'b', literature: AS_STATED }],
    ['Walls, Approach A', '0.88', '0.13', walls.dataSet, {}],
  ].map(([name, mean, cov, data, calibration]) => {
    const both = [0.32, 0.8].map((alphaRd) => resultsOf(data, { calibration, factors: { alphaRd } }));
    const { theta } = must(both[0].basis);
    const factors = both.map(({ gammaRd }) => fixed(must(gammaRd)));
    return [name, `${mean} / ${fixed(theta.mean)}`, `${cov} / ${fixed(theta.cov)}`, ...factors];
  });
  return markdownTable(['From the resistances', 'μθ', 'Vθ', 'γRd, α = 0.32', 'γRd, α = 0.8'], rows);
}

const marked = (p) => (p < SIGNIFICANCE ? `**${pValue(p)}**` : pValue(p));

function lognormality() {
  const rows = Object.entries({ Columns: columns, Walls: walls }).flatMap(([set, { models }]) =>
    models
      .filter(({ andersonDarling, pearson }) => Math.min(andersonDarling.p, pearson.p) < SIGNIFICANCE)
      .map(({ name, andersonDarling, pearson }) => [
        `${set}, ${name}`,
        marked(andersonDarling.p),
        marked(pearson.p),
      ]),
  );
  return markdownTable(['Model', 'Anderson–Darling p', 'χ² p'], rows);
}

function trends() {
  const slenderness = columns.dataSet.covariates.find(({ name }) => name === 'slenderness');
  const lines = columns.models.map((model) => must(trend([model], slenderness)));
  return markdownTable(
    ['Model', ...columns.models.map(({ name }) => name)],
    [
      ['r', ...lines.map(({ r }) => fixed(r, 2))],
      ['p', ...lines.map(({ p }) => marked(p))],
    ],
  );
}

/** How often the interval misses the γRd of the lognormal that its tests were drawn from. */
function coverage() {
  const trials = 1000;
  const logSd = Math.sqrt(Math.log(1 + 0.18 ** 2));
  const rule = must(factorRule(must(resultsOf(columns.dataSet).basis), DEFAULT_CALIBRATION));
  const random = seededRandom(1);
  const rows = [8, 15, 40].map((n) => {
    const misses = [0, 0, 0, 0];
    for (let trial = 0; trial < trials; trial++) {
      const logs = Float64Array.from({ length: n }, () => logSd * standardNormal(random) - logSd ** 2 / 2);
      const intervalAt = intervalFunction(
        resample({ logs: [logs], origin: 0, literature: null }),
        rule,
        1,
        0,
      );
      for (const [index, alpha] of [0.32, 0.8].entries()) {
        const [low, high] = intervalAt(alpha * 3.8);
        const truth = Math.exp(alpha * 3.8 * 0.18);
        if (truth > high) misses[2 * index]++;
        if (truth < low) misses[2 * index + 1]++;
      }
    }
    return [n, ...misses.map((count) => `${fixed((100 * count) / trials, 0)} %`)];
  });
  return markdownTable(
    ['Tests', 'Above, α = 0.32', 'Below, α = 0.32', 'Above, α = 0.8', 'Below, α = 0.8'],
    rows,
  );
}

const TABLES = {
  summary,
  results,
  lognormality,
  trends,
  coverage,
  ...Object.fromEntries(Object.entries(PUBLISHED).map(([key, table]) => [key, () => sideBySide(table)])),
};

test('the validation page’s tables are current', () => expectCurrentTables('validation.md', TABLES));
