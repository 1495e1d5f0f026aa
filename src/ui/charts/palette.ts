/** After Okabe and Ito's colour-blind-safe set. Plain values, since CSS variables vanish from an export. */
export const LIGHT = {
  paper: '#ffffff',
  ink: '#1a2230',
  muted: '#566172',
  grid: '#e7eaef',
  grey: '#98a2b1',
  blue: '#0b66b2',
  sky: '#56a8dc',
  red: '#c8500a',
  green: '#00845f',
  purple: '#a8508a',
  gold: '#b98200',
};

export type Palette = typeof LIGHT;
export type Colour = keyof Palette;

export const DARK: Palette = {
  paper: '#181d26',
  ink: '#e7ebf1',
  muted: '#a3adbc',
  grid: '#29313e',
  grey: '#6b7688',
  blue: '#64b0f2',
  sky: '#3f8cc2',
  red: '#ff9455',
  green: '#3fcb9f',
  purple: '#e296c5',
  gold: '#ecc053',
};

/** Series that must be told apart, each by its colour and by its line style or shape. */
export const SERIES = [
  { colour: 'blue', dash: 'solid', shape: 'circle' },
  { colour: 'green', dash: 'dashed', shape: 'square' },
  { colour: 'purple', dash: 'dashDot', shape: 'triangle' },
  { colour: 'gold', dash: 'dotted', shape: 'diamond' },
] as const;
