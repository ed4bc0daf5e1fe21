// Reads what a Markdown page asks to be run.

/** The fenced blocks of these languages: their `language`, `text`, and the `line` of the opening fence, from 1. */
export function fencedBlocks(markdown, ...languages) {
  return [...markdown.matchAll(/^( *)```(\w*).*\n([^]*?)^\1```/gm)]
    .filter((match) => languages.includes(match[2]))
    .map(({ 1: indent, 2: language, 3: text, index }) => ({
      language,
      text: text.replace(new RegExp(`^${indent}`, 'gm'), ''),
      line: markdown.slice(0, index).split('\n').length,
    }));
}

/** Splits a console block at its `$ ` prompts. A command goes on after a final backslash. */
export function consoleSteps(text) {
  const [preamble, ...steps] = text.split(/^\$ /m);
  if (preamble.trim() !== '' || steps.length === 0) throw new Error('A console block must open with "$ ".');
  return steps.map((step) => {
    const [, command, shown] = /^((?:.*\\\n)*.*)\n?([^]*)$/.exec(step);
    return { command, shown };
  });
}

/** Without the white space at the ends of lines, which editors drop. */
export function tidy(text) {
  return `${text}\n`
    .replace(/[ \t]+$/gm, '')
    .replace(/\n+$/, '\n')
    .replace(/^\n+/, '');
}

/** `…` alone on a line stands for any lines; within a line, for any text on that line. */
export function showsOutput(shown, output) {
  const lines = tidy(shown).split('\n').slice(0, -1);
  const patterns = lines.map((line) =>
    line.trim() === '…' ? '(?:.*\\n)*?' : `${line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*')}\\n`,
  );
  return new RegExp(`^${patterns.join('')}$`).test(tidy(output));
}

const FENCED_BLOCK = /```[^]*?```/g;

/** The page's links to files and headings of the repository. */
export function localLinks(markdown) {
  const prose = markdown.replace(FENCED_BLOCK, '').replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)\s]+)/g)].map((match) => match[1]);
}

/** The anchors that GitHub gives to the page's headings. */
export function anchorsOf(markdown) {
  const headings = markdown.replace(FENCED_BLOCK, '').match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}
