declare module 'bioseq' {
  const bioseq: {
    align(
      ref: string,
      query: string,
      local: boolean,
      scores: [match: number, mismatch: number],
      gap: [open: number, extend: number],
    ): { score: number };
  };
  export default bioseq;
}
