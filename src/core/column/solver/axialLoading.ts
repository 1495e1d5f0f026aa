import { squashLoad } from '../section/forces';
import { type BendingCurve, bridgeDips, traceBending, valueAt } from './bendingCurve';
import { Shape, spanOf } from './deflectedShape';
import { type Equilibrium, equilibriumAt, type Member, PATH_END, type Solution } from './member';
import { findRoot, NoConvergence, refineHighest, type Sample } from './search';

const shape = new Shape();

function equilibrium(member: Member, curve: BendingCurve, station: number): Equilibrium {
  const deflection = valueAt(curve.moment, station) / curve.axial - member.eccentricity;
  return equilibriumAt(curve, station, curve.axial, deflection);
}

/** The stations at which the member is in equilibrium with no lateral load, in the order of the path. */
export function equilibriumStations(member: Member, curve: BendingCurve): number[] {
  const excess = (station: number): number =>
    spanOf(member, curve, station, 0, shape) ** 2 - member.length ** 2;
  const stations: number[] = [];
  let previous: Sample = [0, excess(0)];
  for (let station = 1; station < curve.moment.length; station++) {
    const sample: Sample = [station, excess(station)];
    if (sample[1] < 0 !== previous[1] < 0) stations.push(findRoot(excess, previous, sample, 1e-5));
    previous = sample;
  }
  return stations;
}

/**
 * The highest load with an equilibrium. At one load, the longest span over all states of the critical section
 * says whether there is any, so the search cannot stop at a first hump of the path or step over a sharp one.
 */
function findPeak(member: Member): Equilibrium {
  const { section, length, eccentricity, tolerance } = member;
  const squash = squashLoad(section);
  const found: { peak: Equilibrium | null } = { peak: null };
  // Scaled so as to be close to a straight line in the load, for slender and for stocky columns.
  const reserve = (load: number): number => {
    if (load >= squash) return -load;
    const curve = bridgeDips(traceBending(section, load, tolerance));
    if (curve.peak === 0) return -load;
    const spare = curve.moment[curve.peak] - load * eccentricity;
    if (spare <= 0) return (2 * spare) / (curve.curvature[curve.peak] * length ** 2) - load;
    const [station, span] = refineHighest((at) => spanOf(member, curve, at, 0, shape), curve.peak);
    if (span >= length && load > (found.peak?.load ?? 0)) found.peak = equilibrium(member, curve, station);
    return load * ((span / length) ** 2 - 1);
  };
  const euler = member.grossStiffness * (Math.PI / (2 * length)) ** 2;
  const relative = eccentricity / section.depth;
  const guess = 1 / Math.hypot((1.1 + 3.5 * relative) / squash, (1.2 + 10 * Math.min(relative, 0.4)) / euler);
  let sample: Sample = [guess, reserve(guess)];
  const factor = sample[1] < 0 ? 0.75 : 1.2;
  for (let step = 0; step < 60; step++) {
    const load = Math.min(squash, sample[0] * factor);
    const next: Sample = [load, reserve(load)];
    if (next[1] < 0 !== sample[1] < 0) {
      findRoot(reserve, sample, next, (tolerance * load) / 10);
      if (found.peak) return found.peak;
    }
    sample = next;
  }
  throw new NoConvergence();
}

/** Each load step has one equilibrium on the way up and, as a rule, one on the way down. */
function tracePath(member: Member, peak: Equilibrium): Equilibrium[] {
  const path = [{ ...peak, load: 0, deflection: 0, axial: 0, moment: 0, curvature: 0, strain: 0 }, peak];
  for (let step = 1; step < member.steps; step++) {
    // The steps shorten toward the peak, where the path turns.
    const gap = (1 - step / member.steps) ** 2;
    const lastCurvature = 1 - gap < PATH_END ? peak.curvature : Number.POSITIVE_INFINITY;
    const tolerance = member.tolerance * Math.min(5, 1 + 50 * gap);
    const curve = bridgeDips(traceBending(member.section, peak.load * (1 - gap), tolerance, lastCurvature));
    for (const station of equilibriumStations(member, curve)) {
      const point = equilibrium(member, curve, station);
      if (point.curvature < lastCurvature) path.push(point);
    }
  }
  return path.sort((a, b) => a.curvature - b.curvature);
}

/** Schemes A, B and D: a growing axial load at a fixed eccentricity. */
export function solveAxialLoading(member: Member): Solution {
  const peak = findPeak(member);
  return { peak, path: () => tracePath(member, peak) };
}
