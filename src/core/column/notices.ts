import type { Column } from './column';
import type { AnalysisOptions, Mode } from './options';

export const SOLVER_LIMITS =
  'The solver bends the column in one plane under a short-term load. It does not model shear failure, bond slip or the buckling of bars.';

export const MODE_NOTICES: Record<Mode, string> = {
  test: 'This reproduces a laboratory test and is not a design: a real column has imperfections that lower its resistance.',
  design: 'Creep is not modelled. Under a sustained load a slender column carries less than shown here.',
};

/** What may make this column's result unsafe, beyond the mode's own notice. */
export function columnNotices(column: Column, options: AnalysisOptions): string[] {
  const design = options.mode === 'design';
  const notices = [
    column.b < column.h &&
      'b is less than h, so the column may buckle sideways first. Unless it is braced, analyse it with b and h swapped as well.',
    column.scheme === 'C' &&
      column.nConst === 0 &&
      'With no axial load this member is a beam. Enter N_{const} among the dimensions.',
    column.scheme === 'D' &&
      column.k < 0.59 &&
      'Real supports rotate a little, and k = 0.5 assumes that they do not. The least restraint flexibility that EN 1992-1-1 §5.8.3.2 recommends gives k = 0.59.',
    design &&
      options.imperfection === 'none' &&
      'There is no imperfection, which a design needs (EN 1992-1-1 §5.2). Choose an e_{i}.',
    design &&
      !options.codeMinimum &&
      'The least eccentricity of EN 1992-1-1 §6.1, max(h/30, 20 mm), is switched off.',
    design &&
      options.tension === 'plastic' &&
      'Plastic concrete in tension is an upper bound that no real column reaches. Choose softening or brittle for a design.',
  ];
  return notices.filter((notice) => notice !== false);
}
