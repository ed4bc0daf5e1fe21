/** What a suite is given and what it returns. Reports are plain data, so they can be stored and rendered later. */

export interface Settings {
  /** A smoke run: small inputs and one round. Its figures mean little. */
  quick: boolean;
  /** False when inv is to run alone. */
  peers: boolean;
}

export interface Table {
  title: string;
  columns: string[];
  /** Fractional numbers are shown to three significant digits. */
  rows: (string | number)[][];
}

export interface Axis {
  label: string;
  log?: boolean;
}

/** Lines, one a series. An `x` given as text is a category, kept in the order given. */
export interface Chart {
  title: string;
  x: Axis;
  y: Axis;
  points: { series: string; x: number | string; y: number }[];
}

export interface Check {
  name: string;
  target: string;
  measured: string;
  /** `null` when the data or the peer is missing. */
  met: boolean | null;
}

export interface Report {
  /** Paragraphs of Markdown: what was measured, and how. */
  notes: string[];
  tables: Table[];
  charts?: Chart[];
  checks: Check[];
  /** Data and peers that were not found. */
  missing?: string[];
  /** One sentence for each figure on which a peer beat inv, derived from the figures. */
  peerWins?: string[];
}

/** What one measurement adds to the report of its suite. */
export type Part = Pick<Report, 'tables' | 'checks' | 'missing'>;

export function joinParts(parts: readonly Part[]): Required<Part> {
  return {
    tables: parts.flatMap(({ tables }) => tables),
    checks: parts.flatMap(({ checks }) => checks),
    missing: parts.flatMap(({ missing = [] }) => missing),
  };
}

export interface Suite {
  title: string;
  run(settings: Settings): Report | Promise<Report>;
}
