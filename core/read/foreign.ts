import type { Fault } from '../findings/rule.js';
import type { Head } from './content.js';

/** How a file starts, what it then is, and what to do about it. */
type Sign = readonly [start: RegExp, kind: string, fix?: string];

const DECRYPT = 'Decrypt it, and send the plain file.';
const UNPACK = 'Send the file itself, or as a gzip or a zip of one file.';
const EXPORT = 'Send the data file that your system wrote, not a printout or a picture of it.';

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are binary signatures
/** No file of records or rows starts like these. */
const CERTAIN: readonly Sign[] = [
  [/^%PDF-/, 'a PDF document', EXPORT],
  [/^\x89PNG/, 'a PNG image', EXPORT],
  [/^\xff\xd8\xff/, 'a JPEG image', EXPORT],
  [/^GIF8[79]a/, 'a GIF image', EXPORT],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image', EXPORT],
  [/^BM.{4}\0{4}/s, 'a BMP image', EXPORT],
  [/^RIFF.{4}WEBP/s, 'a WebP image', EXPORT],
  [/^\0\0\0.ftyp(hei|mif|avif)/s, 'a HEIF image', EXPORT],
  [/^\xd0\xcf\x11\xe0.*E\0n\0c\0r\0y\0p\0t\0/s, 'an Office document encrypted with a password', DECRYPT],
  [
    /^\xd0\xcf\x11\xe0/,
    'a Word document or a very old Excel workbook (.xls)',
    'Save the sheet as XLSX or CSV, without a password.',
  ],
  [/^\{\\rtf/, 'a Rich Text document', 'Save it as plain text.'],
  [/^-----BEGIN PGP MESSAGE/, 'encrypted with PGP', DECRYPT],
  [
    /^(\x84.|\x85..)\x03.{8}[\x01\x02\x10\x12]|^\x8c.\x04[\x02-\x0d]|^\xc1..?[\x03\x06].{8}[\x01\x02\x10\x12]/s,
    'encrypted with PGP',
    DECRYPT,
  ],
  [/^Salted__/, 'encrypted with OpenSSL', DECRYPT],
  [/^(age-encryption\.org\/|-----BEGIN AGE )/, 'encrypted with age', DECRYPT],
  [/^PK\x05\x06/, 'a zip archive with no file in it'],
  [/^(PK\x03\x04|\x1f\x8b)/, 'an archive inside an archive', UNPACK],
  [/^7z\xbc\xaf/, 'a 7-Zip archive', UNPACK],
  [/^Rar!\x1a/, 'a RAR archive', UNPACK],
  [/^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/, 'compressed with bzip2, xz or Zstandard', UNPACK],
  [/^.{257}ustar(\0| {2}\0)/s, 'a tar archive', UNPACK],
  [/^(\x7fELF|MZ\x90\0)/, 'a program'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'text in UTF-32', 'Save it as ASCII or UTF-8.'],
];
const NOT_TEXT = /[\0-\x08\x0e-\x1f]/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: these are binary signatures

/** These count only once no format has claimed the file. */
const LIKELY: readonly Sign[] = [
  [/^ISA.00/, 'an X12 interchange'],
  [/^\s*<(!doctype html|html)/i, 'a web page', 'A download may have saved an error page. Fetch the file again.'],
  [/^\s*<[?a-z]/i, 'XML'],
  [/^\s*(\{\s*"|\[\s*[{["])/, 'JSON'],
];

export function seemsToBe(kind: string, fix?: string): Fault {
  return { message: `The file seems to be ${kind}.`, fix };
}

function bySign(signs: readonly Sign[], text: string): Fault | undefined {
  const sign = signs.find(([start]) => start.test(text));
  return sign && seemsToBe(sign[1], sign[2]);
}

/** Says what a file is whose first bytes rule out every format. */
export function describeSignature(start: Buffer): Fault | undefined {
  return bySign(CERTAIN, start.toString('latin1'));
}

/** Says what a file of no supported format seems to be. It never quotes the file, which may hold anything. */
export function describeForeign({ text, isWorkbook, foreign }: Head): Fault {
  if (foreign) return foreign;
  if (isWorkbook) return seemsToBe('an Excel workbook, but not with the columns of a supported worksheet');
  if (/^[ \t\r\n]*.?$/.test(text) && !/[!-~]/.test(text)) {
    const fix = 'The export or the transfer may have failed. Make the file again, and send it.';
    return { message: 'The file is empty.', fix };
  }
  const likely = bySign(LIKELY, text);
  if (likely) return likely;
  if ((text.match(NOT_TEXT)?.length ?? 0) * 20 > text.length) {
    const isRandom = new Set(text).size > Math.min(text.length / 2, 240);
    return isRandom ? seemsToBe('encrypted: its bytes look random', DECRYPT) : seemsToBe('binary data, not text');
  }
  const lengths = new Set(
    text
      .split(/\r\n?|\n/, 20)
      .slice(0, -1)
      .map((line) => line.length),
  );
  const shape = lengths.size === 1 ? ` Its first lines have ${[...lengths][0]} characters.` : '';
  return { message: `The file is text, but in none of the supported formats.${shape}` };
}
