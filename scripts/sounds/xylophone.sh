#!/bin/sh
# Makes stories/assets/xylophone.mp3: the eight notes of C major, one each second. Needs sox.
set -eu
notes=$(mktemp -d)
trap 'rm -r "$notes"' EXIT
index=0
for pitch in 523 587 659 698 784 880 988 1047; do
  # A bar rings at its note and, more faintly, at three times that.
  sox -R -r 22050 -c 2 -n -b 16 "$notes/$index.wav" synth 0.9 sine "$pitch" sine $((pitch * 3)) \
    remix 1v0.6,2v0.15 fade t 0.003 fade l 0 0.9 0.9 pad 0 0.1
  index=$((index + 1))
done
sox -R "$notes"/?.wav -C 32 "$(dirname "$0")/../../stories/assets/xylophone.mp3"
