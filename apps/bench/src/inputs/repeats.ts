/** Synthetic sequence that is rich in repeats. */
import { mutate, reverseComplement, type Random } from '@inv/conformance';

const INTERSPERSED_SHARE = 0.2;
const TANDEM_SHARE = 0.02;
const FAMILY_LENGTHS = [300, 300, 300, 1000, 2500, 6000];
const SATELLITE_UNIT = 171;

export function tandemArray(unit: string, length: number, divergence: number, random: Random): string {
  return mutate(unit.repeat(Math.ceil(length / unit.length)), divergence, random);
}

/**
 * A fifth is copies of six repeat families, on either strand, cut short at random and 2 to 15% from their consensus.
 * A fiftieth is tandem arrays. The families are the same at every length, so a longer genome has more copies of each.
 */
export function repeatRichGenome(length: number, random: Random): string {
  const families = FAMILY_LENGTHS.map((size) => random.sequence(size));
  const satellite = random.sequence(SATELLITE_UNIT);
  const interspersed = (): string => {
    const family = random.pick(families);
    const copy = mutate(family.slice(-random.int(250, family.length)), random.int(2, 15) / 100, random);
    return random.chance(0.5) ? copy : reverseComplement(copy);
  };
  const tandem = (): string =>
    random.chance(0.1)
      ? tandemArray(satellite, random.logUniformInt(2000, 50_000), 0.02, random)
      : tandemArray(random.sequence(random.logUniformInt(1, 60)), random.logUniformInt(40, 2000), 0.02, random);
  const kinds = [
    { make: interspersed, share: INTERSPERSED_SHARE, made: 0 },
    { make: tandem, share: TANDEM_SHARE, made: 0 },
    { make: () => random.sequence(random.int(100, 6000)), share: 1 - INTERSPERSED_SHARE - TANDEM_SHARE, made: 0 },
  ];

  const parts: string[] = [];
  for (let total = 0; total < length;) {
    const furthestBehind = kinds.reduce((a, b) => (a.made / a.share <= b.made / b.share ? a : b));
    const part = furthestBehind.make();
    parts.push(part);
    furthestBehind.made += part.length;
    total += part.length;
  }
  return parts.join('').slice(0, length);
}
