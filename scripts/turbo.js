// Runs turbo tasks with telemetry off. Arguments pass through, such as --filter.
import { pnpm } from './run.js';

process.exitCode = pnpm(['exec', 'turbo', 'run', ...process.argv.slice(2)]);
