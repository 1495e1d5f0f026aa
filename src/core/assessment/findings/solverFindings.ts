import { factorOf } from '../../calibration/modelFactor';
import type { SolverBasis } from '../../calibration/settings';
import { NOTABLY_MORE } from '../../calibration/trust';
import { type AlikeTests, calibrationKey } from '../../lab/run';
import { caution, note } from '../../notice';
import { fixed } from '../../text';
import { type Finding, found, ofEachCase, type Subject } from '../finding';

function narrowed(solver: SolverBasis, { where, theta }: AlikeTests): SolverBasis {
  const text = `In force is the solver’s θ ${where}, not that of all its tests: μ_{θ} = ${fixed(theta.mean)} and V_{θ} = ${fixed(theta.cov)}.`;
  const others = solver.notices.filter(({ code }) => code !== 'solver-part');
  return { ...solver, theta, notices: [...others, note('solver-part', text)] };
}

/** A solver's own γRd is an average over its tests, and those like the member may ask for more. */
export function solverFindings({ results: { cases, gammaRd, settings } }: Subject): Finding[] {
  const { basis, solver } = settings.calibration;
  if (basis !== 'solver' || !solver || !gammaRd.ok) return [];
  const doubt = (alike: AlikeTests): Finding[] => {
    const { code, where, theta } = alike;
    const asked = factorOf({ theta, models: [] }, settings);
    if (!asked.ok || asked.value <= NOTABLY_MORE * gammaRd.value) return [];
    const text = `The solver’s tests ${where} ask for γ_{Rd} = ${fixed(asked.value)}, above the ${fixed(gammaRd.value)} in force.`;
    return [
      found(caution(code, text), 'cases', {
        label: `Use γ_{Rd} ${where}`,
        change: { calibration: { solver: narrowed(solver, alike) } },
      }),
    ];
  };
  return ofEachCase(cases, ({ run, design }) =>
    run && design.designResistance.ok && calibrationKey(run) === solver.rules ? run.alike.flatMap(doubt) : [],
  );
}
