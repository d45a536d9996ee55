#!/usr/bin/env bash
# The main job, done by the programs on the PATH, which have to be those of the installation $1.
set -euo pipefail
trap 'echo "FAILED in line $LINENO: $BASH_COMMAND" >&2' ERR
((EUID != 0))
test "$(command -v cannonball)" = "$1/bin/cannonball"
test "$(command -v cannonball-cli)" = "$1/bin/cannonball-cli"

cannonball-cli generate pyramid --size 7 --stacking hcp --demand skeleton -o 'my pile.cannonball'
cannonball-cli color 'my pile.cannonball' -o coloring.json
cannonball-cli verify coloring.json | grep '^Proper: 84 balls'
cannonball-cli color "$1/share/cannonball/examples/philadelphia-p1.cannonball" | grep 'ω = 186'

# The Python package, which below /usr is found unasked, and one of its rules.
[[ $1 == /usr ]] || PYTHONPATH=$(echo "$1"/lib/python3*/*-packages)
rules=$(PYTHONPATH=${PYTHONPATH-} python3 -c 'import cannonball as cb; assert cb.verify(cb.read_coloring("coloring.json")); print(cb.RULES)')
cannonball-cli lemmas 'my pile.cannonball' --rule "$rules/paper.py" | grep '^proper  *holds'

# Without a display.
cannonball 'my pile.cannonball' --step 2 --export figure.svg
test "$(grep -oE '<(circle|ellipse|path|use)' figure.svg | wc -l)" -ge 84
cannonball --lesson walkthrough --export figure.pdf
test "$(head -c 4 figure.pdf)" = %PDF

# Without its plugins Qt draws nothing and says little, so it is asked which it loaded.
for step in 0 4; do
    QT_DEBUG_PLUGINS=1 timeout 300 xvfb-run --auto-servernum --server-args='-screen 0 1400x900x24' \
        cannonball 'my pile.cannonball' --step $step --size 1280x720 --screenshot step$step.png >plugins.log 2>&1
done
for plugin in libqxcb-glx-integration libopenglrenderer; do
    grep -q "$plugin.so\" loaded library" plugins.log
done
grep -qE 'libqsvg(icon)?.so" loaded library' plugins.log
file step0.png step4.png | grep -c 'PNG image data, 1280 x 720' | grep -qx 2
test "$(cksum <step0.png)" != "$(cksum <step4.png)"
echo "The window drew Steps 0 and 4, and exported its figures."
