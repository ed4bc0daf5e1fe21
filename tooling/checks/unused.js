// Files, exports and dependencies that nothing uses.
import { check, runTool } from './workspace.js';

check('knip', () => runTool('knip', ['--config', 'tooling/checks/knip.json', '--no-progress']));
