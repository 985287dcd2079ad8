#!/bin/sh
# Makes the test and story clips. Run it from the root of the project; it needs ffmpeg.
set -e

# Half a second each of red, lime and blue, with a tone.
ffmpeg -v error -y -filter_complex "
  color=red:32x16:10:0.5[a]; color=lime:32x16:10:0.5[b]; color=blue:32x16:10:0.5[c];
  [a][b][c]concat=3; sine=440:d=1.5" \
  -c:v libvpx-vp9 -c:a libopus -b:a 8k -bitexact test/fixtures/colors.webm

# The same colours as animated pictures that loop.
for kind in 'gif -loop 0' 'apng -plays 0' 'webp -lossless 1 -loop 0'; do
  ffmpeg -v error -y -filter_complex "
    color=red:32x16:2:0.5,format=rgb24[a]; color=lime:32x16:2:0.5,format=rgb24[b];
    color=blue:32x16:2:0.5,format=rgb24[c]; [a][b][c]concat=3" ${kind#* } "test/fixtures/colors.${kind%% *}"
done

# A moon circles a planet, in four seconds.
ffmpeg -v error -y -filter_complex "
  color=0x1c2044:480x270:25:4[sky];
  color=black:140x140:25:4,format=rgba,geq=r=255-Y/5:g=205-Y*0.8:b=70+8*sin(Y/4):a='255*clip(68-hypot(X-70,Y-70),0,1)'[planet];
  color=black:36x36:25:4,format=rgba,geq=r=225-Y*2:g=230-Y*2:b=255-Y:a='255*clip(16-hypot(X-18,Y-18),0,1)'[moon];
  [sky][planet]overlay=170:65[both];
  [both][moon]overlay=x='222+170*cos(t*PI/2-0.5)':y='117+102*sin(t*PI/2-0.5)':format=yuv444,format=yuv420p" \
  -c:v libvpx-vp9 -crf 30 -b:v 0 -bitexact stories/assets/orbit.webm

# The Moon story, as the kit renders it. It needs a build. A second pass makes it small enough to keep.
cp stories/scenes/moon.html stories/moon.html
node bin/scene-player.mjs render stories/moon.html -o stories/moon.mp4 --fps 25
ffmpeg -v error -y -i stories/moon.mp4 -c:v libvpx-vp9 -crf 42 -b:v 0 -g 50 -c:a libopus -b:a 20k -ac 1 \
  -bitexact stories/assets/moon/phases.webm
node bin/scene-player.mjs render stories/moon.html -o docs/moon.gif --fps 12.5 --scale 0.6667 --from 12.2s --to 26.2s
rm stories/moon.html stories/moon.mp4
