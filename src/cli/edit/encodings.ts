// Reads a page so that writing it again gives the same bytes, whatever it was saved as.

export interface Decoded {
  /** With its byte order mark, if it has one. */
  text: string;
  encode(text: string): Buffer;
}

/** What Windows-1252 has at 0x80 and on, where it differs from Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function toWindows(text: string): Buffer {
  const narrow = text.replace(/[\x80-\x9f\u0100-\u{10ffff}]/gu, (letter) =>
    WINDOWS.includes(letter)
      ? String.fromCharCode(0x80 + WINDOWS.indexOf(letter))
      : `&#${letter.codePointAt(0)};`,
  );
  return Buffer.from(narrow, 'latin1');
}

export function decodePage(bytes: Buffer): Decoded {
  const mark = bytes.length % 2 ? '' : bytes.toString('hex', 0, 2);
  if (mark === 'fffe')
    return { text: bytes.toString('utf16le'), encode: (text) => Buffer.from(text, 'utf16le') };
  if (mark === 'feff')
    return {
      text: Buffer.from(bytes).swap16().toString('utf16le'),
      encode: (text) => Buffer.from(text, 'utf16le').swap16(),
    };
  const text = bytes.toString();
  const isPlain =
    text.length === bytes.length && /<meta[^>]*charset=["']?(windows-1252|iso-8859-1|latin1)/i.test(text);
  if (Buffer.from(text).equals(bytes) && !isPlain) return { text, encode: (each) => Buffer.from(each) };
  return {
    text: bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS[byte.charCodeAt(0) - 0x80]),
    encode: toWindows,
  };
}
