import { type Notice, note } from '../notice';
import { fixed } from '../text';

/** A note and no caution: it stands beside every design of the solver, and nothing that the user does could lift it. */
export const shapeNote = (significance: string, leastTheta: number): Notice =>
  note(
    'solver-shape',
    `The solver’s θ does not follow the lognormal curve that its γ_{Rd} assumes (${significance}). Its lowest value is ${fixed(leastTheta, 2)}.`,
  );
