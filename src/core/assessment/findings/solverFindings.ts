import { thetaBasis } from '../../calibration/basis';
import { factorOf } from '../../calibration/modelFactor';
import type { SolverBasis } from '../../calibration/settings';
import { NOTABLY_MORE } from '../../calibration/trust';
import { type AlikeTests, calibrationKey } from '../../lab/run';
import type { CaseDesign } from '../../loadCases/caseDesign';
import { caution, note } from '../../notice';
import { valueOrNull } from '../../outcome';
import { fixed } from '../../text';
import { type Finding, found, ofEachCase, type Subject } from '../finding';

function narrowed(solver: SolverBasis, { where, theta }: AlikeTests): SolverBasis {
  const text = `In force is the solver’s θ ${where}, not that of all its tests: μ_{θ} = ${fixed(theta.mean)} and V_{θ} = ${fixed(theta.cov)}.`;
  const others = solver.notices.filter(({ code }) => code !== 'solver-part');
  return {
    ...solver,
    theta: { mean: theta.mean, cov: theta.cov },
    notices: [...others, note('solver-part', text)],
  };
}

/** The user's own tests, where the lab has solved them with the solver of this kind of member. */
function ownTests({ calibration, solvedAs, results }: Subject, { run }: CaseDesign): AlikeTests[] {
  if (!solvedAs || solvedAs !== run?.specimen?.kind) return [];
  const table = thetaBasis(calibration, { ...results.settings.calibration, basis: 'a' });
  return table.ok ? [{ code: 'groups', where: 'in your table', theta: table.value.theta }] : [];
}

/** A solver's own γRd is an average over its tests, and those like the member may ask for more. */
export function solverFindings(subject: Subject): Finding[] {
  const { cases, gammaRd, settings } = subject.results;
  const { basis, solver } = settings.calibration;
  if (basis !== 'solver' || !solver || !gammaRd.ok) return [];
  return ofEachCase(cases, (each) => {
    const { run, design, utilisation } = each;
    if (!run || !design.designResistance.ok || calibrationKey(run) !== solver.rules) return [];
    const [most] = [...run.alike, ...ownTests(subject, each)]
      .map((alike) => ({
        alike,
        asked: valueOrNull(factorOf({ theta: alike.theta, models: [] }, settings)) ?? 0,
      }))
      .sort((a, b) => b.asked - a.asked);
    // Less than 5 % more matters too, where it would turn the verdict.
    const spare = utilisation.ok && utilisation.value <= 1 ? 1 / utilisation.value : NOTABLY_MORE;
    if (!most || most.asked <= Math.min(NOTABLY_MORE, spare) * gammaRd.value) return [];
    const { code, where } = most.alike;
    const text = `The solver’s tests ${where} ask for γ_{Rd} = ${fixed(most.asked)}, above the ${fixed(gammaRd.value)} in force.`;
    return [
      found(caution(code, text), 'cases', {
        label: 'Use that γ_{Rd}',
        change: { calibration: { solver: narrowed(solver, most.alike) } },
      }),
    ];
  });
}
