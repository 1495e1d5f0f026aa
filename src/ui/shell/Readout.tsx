import type { ReactNode } from 'react';
import { FORMULA_NAMES } from '../../core/calibration/settings';
import { DOMINANCE } from '../../core/factors';
import { valueOrNull } from '../../core/outcome';
import { originOf, productOf, symbolsOf } from '../../core/resistance/design';
import type { Results } from '../../core/results';
import { asSet, count, fixed, literal, significant } from '../../core/text';
import { useData, useResults } from '../../state/derived';
import { PENDING, useInterval } from '../../state/interval';
import { goTo } from '../../state/view';
import { edit } from '../../state/work';
import { Button } from '../controls/Button';
import { Notice, Notices } from '../controls/Notice';
import { Rich } from '../controls/Rich';

/** The two factors, which stay in view on a phone. */
export function Factors(): ReactNode {
  const results = useResults();
  const interval = useInterval(results);
  const { gammaRd, design, basis, settings } = results;
  const { formula, muEps } = settings.calibration;
  const method = [
    basis.ok ? basis.value.name : 'Model',
    formula === 'code' ? '' : FORMULA_NAMES[formula].toLowerCase(),
    muEps === 1 ? '' : `μ_{ε} ${asSet(muEps)}`,
  ];
  const range = interval.ok
    ? `≈ 90 %: ${interval.value.map((end) => fixed(end, 2)).join('–')}`
    : interval === PENDING
      ? 'Resampling…'
      : 'No interval';
  const why = interval.ok ? 'Approximate 90 % interval, from resampling the tests' : interval.reason;
  return (
    <section className="factors" aria-label="Safety factors">
      <div>
        <label htmlFor="gammaRd">
          <Rich text="γ_{Rd}" />
        </label>
        <output id="gammaRd">{fixed(valueOrNull(gammaRd))}</output>
        <small>
          <Rich text={method.filter(Boolean).join(', ')} />
        </small>
        <small id="interval" title={gammaRd.ok ? why : undefined}>
          {range}
        </small>
      </div>
      <div>
        <label htmlFor="gammaR">
          <Rich text={design.symbol} />
        </label>
        <output id="gammaR">{fixed(valueOrNull(design.gammaR))}</output>
        <small>{design.format.name}</small>
        <small>
          <Rich
            text={design.format.modelFactor === 'included' ? 'Includes the model' : 'Materials, geometry'}
          />
        </small>
      </div>
    </section>
  );
}

function Reliability({ results }: { results: Results }): ReactNode {
  const { design, targetBeta, fallsShort, betterDominance } = results;
  const target = fixed(targetBeta, 2);
  if (!design.divisors.ok) return null;
  const justShort = design.achievedBeta.ok && design.achievedBeta.value < targetBeta - 0.005;
  const text = design.achievedBeta.ok
    ? `Achieves β_{R} = ${fixed(design.achievedBeta.value, 2)}, ${fallsShort ? 'short of' : justShort ? 'just short of' : 'against'} the ${target} required.`
    : `β_{R} = –, against the ${target} required. ${design.achievedBeta.reason}`;
  return (
    <p id="reliability" tabIndex={-1} className={`notice ${fallsShort ? 'caution' : 'info'}`}>
      <Rich text={text} />{' '}
      {betterDominance && (
        <Button
          kind="link"
          label={`Switch to ${betterDominance.dominance} dominant: ${fixed(betterDominance.achievedBeta, 2)}`}
          onClick={() => {
            edit('factors', DOMINANCE[betterDominance.dominance]);
            // The button goes with its use.
            document.getElementById('reliability')?.focus();
          }}
        />
      )}
    </p>
  );
}

/** What follows from the factors, and why one is missing. */
export function Consequences(): ReactNode {
  const results = useResults();
  const { setAsideCount, built } = useData();
  const { gammaRd, design, settings } = results;
  const { divisors, designResistance, format } = design;
  const origin = originOf(format, settings.resistance);
  const leftOut = [
    setAsideCount > 0 && count(setAsideCount, 'test'),
    built.leftOutCount > 0 && count(built.leftOutCount, 'cell'),
  ].filter(Boolean);
  const usesData = settings.calibration.basis !== 'given';
  return (
    <div className="consequences">
      <dl className="totals">
        <div>
          <dt>
            <Rich text={divisors.ok ? symbolsOf(divisors.value) : 'γ_{R} · γ_{Rd}'} />
          </dt>
          <dd id="totalFactor">{fixed(divisors.ok ? productOf(divisors.value) : null)}</dd>
        </div>
        {designResistance.ok && (
          <div>
            <dt>
              <Rich text={origin?.kind === 'example' ? 'R_{d}, example' : 'R_{d}'} />
            </dt>
            <dd id="designResistance">
              <Rich text={`${significant(designResistance.value)} ${literal(settings.resistance.unit)}`} />
            </dd>
          </div>
        )}
      </dl>
      <div className="status">
        <Notices
          tone="error"
          texts={[gammaRd, design.gammaR].flatMap((outcome) => (outcome.ok ? [] : [outcome.reason]))}
        />
        <Reliability results={results} />
      </div>
      {usesData && leftOut.length > 0 && (
        <Notice text={`${leftOut.join(' and ')} left out.`}>
          <Button kind="link" label="See which" onClick={() => goTo('data')} />
        </Notice>
      )}
    </div>
  );
}
