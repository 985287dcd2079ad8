#!/bin/sh
# Makes the narration of the sorting game, a line every five seconds, and its captions. Needs espeak-ng and sox.
set -eu
assets="$(dirname "$0")/../../stories/assets"
lines=$(mktemp -d)
trap 'rm -r "$lines"' EXIT
echo WEBVTT >"$assets/market.vtt"
index=0
for line in 'Help at the market! Put each food in its crate.' 'Yes, that is right!' 'Not that one. Try the other crate.' 'All sorted. Well done!'; do
  espeak-ng -v en-gb+f3 -s 150 -p 60 -w "$lines/spoken.wav" "$line"
  sox -V1 -R "$lines/spoken.wav" "$lines/$index.wav" gain -n -4 pad 0 5 trim 0 5
  printf '\n00:%02d.000 --> 00:%02d.900\n%s\n' $((index * 5)) $((index * 5 + 4)) "$line" >>"$assets/market.vtt"
  index=$((index + 1))
done
sox -R "$lines"/?.wav -C 32 "$assets/market.mp3"
