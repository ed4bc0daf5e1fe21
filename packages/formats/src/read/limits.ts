/** Input past one of these is refused with a `LimitError`. */
export interface ReadLimits {
  /** Letters in one record, and in all the records that are held in memory at once. */
  letters: number;
  /** Records in one file. */
  records: number;
  /** Bytes of a file that is read whole, as text. */
  textBytes: number;
  /** How many times its own size a compressed file may expand to, once it has passed `textBytes`. */
  expansion: number;
}

export const READ_LIMITS: Readonly<ReadLimits> = {
  letters: 1_000_000_000,
  records: 5_000_000,
  textBytes: 400_000_000,
  expansion: 200,
};
