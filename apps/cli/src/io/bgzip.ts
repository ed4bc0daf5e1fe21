/** bgzip: gzip in blocks, which any gzip reader reads and which tabix and bcftools can index. */
import { gzipSync } from 'node:zlib';

const BLOCK_BYTES = 0xff00;
const GZIP_HEADER_BYTES = 10;
/** A gzip header with the extra field `BC`, whose last two bytes are to hold the block's size less one. */
const BLOCK_HEADER = '1f8b08040000000000ff0600424302000000';

/** Returns whole blocks. No bytes give the empty block that must end the file. */
export function bgzip(bytes: Uint8Array): Uint8Array {
  const blocks: Buffer[] = [];
  for (let start = 0; start === 0 || start < bytes.length; start += BLOCK_BYTES) {
    const body = gzipSync(bytes.subarray(start, start + BLOCK_BYTES)).subarray(GZIP_HEADER_BYTES);
    const header = Buffer.from(BLOCK_HEADER, 'hex');
    header.writeUInt16LE(header.length + body.length - 1, header.length - 2);
    blocks.push(header, body);
  }
  return Buffer.concat(blocks);
}
