// Does each link of the manual reach a file, and a heading if it names one?
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { anchorsOf, localLinks } from './docs/markdown.js';
import { pages } from './docs/pages.js';
import { check, root } from './workspace.js';

function reaches(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? join(root, dirname(page), file) : join(root, page);
  if (!existsSync(target)) return false;
  return !anchor || !target.endsWith('.md') || anchorsOf(readFileSync(target, 'utf8')).includes(anchor);
}

const links = pages.flatMap(({ path, markdown }) => localLinks(markdown).map((link) => ({ path, link })));
check(`${links.length} links in ${pages.length} pages`, () => {
  const broken = links.filter(({ path, link }) => !reaches(path, link));
  assert(links.length > 0, 'None was found.');
  assert(broken.length === 0, broken.map(({ path, link }) => `${path}: ${link}`).join('\n'));
});
