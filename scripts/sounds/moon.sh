#!/bin/sh
# Makes the narration of the Moon story, and its captions. Needs espeak-ng and sox.
set -eu
assets="$(dirname "$0")/../../stories/assets/moon"
parts="$(mktemp -d)"
echo WEBVTT >"$assets/narration.vtt"

# Takes the second at which a sentence starts, and the sentence.
speak() {
  espeak-ng -v en-gb+f3 -s 165 -p 50 -z -w "$parts/words.wav" "$2"
  sox -V1 -R "$parts/words.wav" "$parts/at-$1.wav" pad "$1"
  end="$(soxi -D "$parts/at-$1.wav")"
  awk "BEGIN { printf \"\n00:%06.3f --> 00:%06.3f\n$2\n\", $1, $end + 0.3 }" >>"$assets/narration.vtt"
}

speak 0.8 'The Moon makes no light of its own.'
speak 4.2 'The Sun always lights one half of it.'
speak 8 'We see that half from different sides.'
speak 11.4 'At new moon, it faces away from us.'
speak 15.2 'A week later, we see half of it.'
speak 18.6 'At full moon, we see all of it.'
speak 22.4 'Then it slips out of view again.'
speak 26.2 'The whole cycle takes about a month.'
sox -V1 -R -m "$parts"/at-*.wav -C 32 "$assets/narration.mp3" gain -n -4
rm -r "$parts"
