import type { AlignResult, OrderDistances } from '@inv/core-types';
import type { Drawable, DrawnEvent } from '../comparison/comparison';
import type { Mark, Scene } from '../comparison/scene';
import type { Panel } from './bases';

export type ReportInput = Drawable & Partial<Pick<AlignResult, 'scoring' | 'inversion'> & OrderDistances>;

export interface ReportEvent extends DrawnEvent {
  kind: string;
  mark: Mark;
  panels?: Panel[];
}

/** What the page's script reads. The first events are the scene's marks. */
export interface ReportData {
  scene: Omit<Scene, 'marks'>;
  events: ReportEvent[];
}
