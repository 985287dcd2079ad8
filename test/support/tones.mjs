/** A mono WAV file that holds one sine. */
export function toneWav(frequency, seconds = 10) {
  const rate = 32_000;
  const samples = Int16Array.from(
    { length: rate * seconds },
    (_, i) => Math.sin((2 * Math.PI * frequency * i) / rate) * 16_000,
  );
  const words = (...values) => Uint32Array.from(values);
  const format = words(16, 0x10001, rate, rate * 2, 0x100002);
  const size = samples.byteLength;
  return new Blob(['RIFF', words(36 + size), 'WAVEfmt ', format, 'data', words(size), samples]);
}
