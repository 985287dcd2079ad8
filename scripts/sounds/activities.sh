#!/bin/sh
# Makes the sounds of the gallery's activities. Needs espeak-ng and sox.
set -eu
assets="$(dirname "$0")/../../stories/assets/activities"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# Takes a file's name, the words, and the notes of the chime before them.
make_sound() {
  name=$1
  espeak-ng -v en-gb+f3 -s 155 -p 60 -w "$work/words.wav" "$2"
  shift 2
  index=0
  for note in "$@"; do
    sox -R -n -r 22050 -b 16 "$work/note-$index.wav" synth 0.14 sine "$note" fade q 0.005 0.14 0.12 gain -8
    index=$((index + 1))
  done
  sox -V1 -R "$work"/note-?.wav "$work/words.wav" -C 32 "$assets/$name.mp3" gain -n -4
  rm "$work"/note-?.wav
}

make_sound right 'Yes!' E5 A5
make_sound wrong 'Try again.' E4 C4
make_sound done 'Well done!' C5 E5 G5 C6
