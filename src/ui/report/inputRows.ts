import { BASIS_NAMES, FORMULA_NAMES } from '../../core/calibration/settings';
import { ANALYSES, strengthsFor } from '../../core/resistance/analyses';
import { originOf } from '../../core/resistance/design';
import type { Control } from '../../core/resistance/format';
import { SINGLE_ANALYSES } from '../../core/resistance/inputs';
import type { Results } from '../../core/results';
import { fixed, literal, withUnit } from '../../core/text';
import type { Project } from '../../io/project/project';

/** What it is, its symbol and its value. Texts may hold markup. */
export type InputRow = [string, string, string | number];

function modelInputs({ factors, calibration }: Project): InputRow[] {
  const { basis, model, literature, given, formula, prior, muEps } = calibration;
  const rows: InputRow[] = [
    ['Target reliability index', 'β', factors.beta],
    ['Sensitivity factor for γ_{Rd}', 'α_{R}', factors.alphaRd],
    ['Basis of θ', '', basis === 'model' ? `Model ${literal(model ?? '')}` : BASIS_NAMES[basis]],
    ['Formula for γ_{Rd}', '', FORMULA_NAMES[formula]],
    ['Bias of the experiments', 'μ_{ε}', muEps],
    ['Scatter of the experiments', 'V_{ε}', factors.vEps],
  ];
  if (basis === 'b')
    rows.push(['Literature mean', 'μ', literature.mean], ['Literature CoV', 'V', literature.cov]);
  if (basis === 'given') rows.push(['Given mean', 'μ_{θ}', given.mean], ['Given CoV', 'V_{θ}', given.cov]);
  if (formula === 'predictive')
    rows.push(['Prior', 'm′, s′, n′, ν′', [prior.logMean, prior.logSd, prior.n, prior.dof].join(', ')]);
  return rows;
}

function resistanceInputs(
  { factors, resistance, check }: Project,
  { design: { format, id } }: Results,
): InputRow[] {
  const unit = literal(resistance.unit);
  const settings: [Control, InputRow][] = [
    ['strainRatio', ['Strain ratio', 'ε_{s,max}/ε_{y}', factors.strainRatio]],
    ['eta', ['Exponent of the strain law', 'η', resistance.eta]],
    ['vRg', ['Scatter from geometry', 'V_{Rg}', resistance.vRg]],
    ['deltaR', ['Bias of the resistance', 'δ_{R}', resistance.deltaR]],
    [
      'modeChange',
      ['Failure mode changes with the materials', '', resistance.modeChange ? 'Yes: a further 1.15' : 'No'],
    ],
  ];
  const rows: InputRow[] = [
    ['Safety format', '', format.name],
    ['Sensitivity factor for γ_{R}', 'α_{R}', factors.alphaR],
    ['Scatter of the concrete strength', 'V_{c}', factors.vC],
    ['Scatter of the yield strength', 'V_{y}', resistance.vY],
    ...settings.filter(([control]) => format.controls(resistance).includes(control)).map(([, row]) => row),
  ];
  if (id === 'tabulated' && resistance.lengthOverDepth !== null)
    rows.push(['Slenderness', 'L/h', resistance.lengthOverDepth]);
  const origin = originOf(format, resistance);
  if (origin) rows.push(['Source of the analysis results', '', literal(origin.label)]);
  for (const analysis of SINGLE_ANALYSES) {
    const value = resistance[analysis];
    const { fc, fy } = strengthsFor(analysis, resistance, factors);
    if (value !== null)
      rows.push([
        `Result with f_{c} = ${fixed(fc, 1)} and f_{y} = ${fixed(fy, 0)} MPa`,
        withUnit(ANALYSES[analysis].symbol, unit),
        value,
      ]);
  }
  if (resistance.sample.length > 0) rows.push(['Sampled results', 'n', resistance.sample.length]);
  if (check.designAction !== null) rows.push(['Design action', withUnit('F_{d}', unit), check.designAction]);
  return rows;
}

export function inputRows(project: Project, results: Results): InputRow[] {
  return [...modelInputs(project), ...resistanceInputs(project, results)];
}
