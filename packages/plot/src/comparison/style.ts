/** What the dot plot and the ribbon plot have in common. */
import { checkInteger } from '@inv/core-types';
import type { LegendEntry } from '../svg/legend';
import { COLOURS, DIRECT, INVERTED, OPPOSITE } from '../svg/palette';
import type { PictureOptions } from './comparison';
import type { Scene, TrackKind } from './scene';

/** In drawing order: inversions go on top. */
export const TRACK_STYLES: readonly { kind: TrackKind; colour: string; text: string }[] = [
  { kind: 'direct', colour: DIRECT, text: 'aligned' },
  { kind: 'opposite', colour: OPPOSITE, text: 'other strand' },
  { kind: 'moved', colour: COLOURS.purple, text: 'moved' },
  { kind: 'inverted', colour: INVERTED, text: 'inverted' },
];

/** With more inversions than this in view, their lengths would hide the picture. */
export const MOST_LABELS = 40;

const LEAST_WIDTH = 400;

export function widthOf({ width }: PictureOptions, fallback: number): number {
  return checkInteger('The width', width ?? fallback, LEAST_WIDTH);
}

/** Direct ribbons are pale, so that those that cross them show. */
export function ribbonOpacity(kind: TrackKind): number {
  return kind === 'direct' ? 0.3 : 0.7;
}

export function legendOf({ tracks }: Scene, symbol: LegendEntry['symbol'], ringed: boolean): LegendEntry[] {
  const used = TRACK_STYLES.filter(({ kind }) => tracks.some((track) => track.kind === kind));
  const legend = used.map(({ kind, colour, text }) => ({ colour, text, symbol, opacity: ribbonOpacity(kind) }));
  return ringed ? [...legend, { colour: INVERTED, text: 'short inversion', symbol: 'ring' }] : legend;
}
