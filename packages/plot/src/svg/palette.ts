/** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
export const COLOURS = {
  blue: '#0072B2',
  vermilion: '#D55E00',
  green: '#009E73',
  purple: '#CC79A7',
  yellow: '#F0E442',
} as const;

export const INK = '#222';
export const MUTED = '#666';
export const RULE = '#ddd';

/** One meaning a colour, in every picture. */
export const DIRECT = COLOURS.blue;
export const INVERTED = COLOURS.vermilion;
export const OPPOSITE = COLOURS.green;
