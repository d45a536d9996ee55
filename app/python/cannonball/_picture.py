"""A run's picture for a notebook. The figures for print come from the window."""
from __future__ import annotations

import html
import itertools
import math
from typing import TYPE_CHECKING

from ._arrays import rows_of

if TYPE_CHECKING:
    from ._runs import ColoredBall, Run, Verdict

# The window's.
HUES = ["#e69f00", "#56b4e9", "#009e73", "#cc79a7", "#0072b2", "#d55e00", "#f0e442", "#5c6470"]
INK, PAPER, UNMET, FAILING = "#1d232b", "#f7f8fa", "#d5d9df", "#e5202e"
MOST_BALLS = 1500
# In ball diameters.
GAP, ROW_WIDTH = 0.7, 22


def _ball(ball: ColoredBall, x: float, y: float, faulty: bool) -> str:
    """A pie of the palettes that it holds, under its demand."""
    parts = [f'<g transform="translate({x:.3f} {y:.3f})"><title>{ball.site}: demand {ball.demand}, channels '
             + (", ".join(f"{a}–{b}" if a < b else str(a) for a, b in ball.channels[:20]) or "none")
             + f'</title><circle r=".48" fill="{UNMET}"/>']
    turn, done = 2 * math.pi * 0.24, 0.0
    for (_, _, first, last), hue in zip(ball.grants, ball.hues):
        share = turn * (last - first + 1) / ball.demand
        parts.append(f'<circle r=".24" fill="none" stroke="{HUES[hue]}" stroke-width=".48" '
                     f'transform="rotate({360 * done / turn - 90:.1f})" stroke-dasharray="{share:.3f} 9"/>')
        done += share
    size = min(0.36, 1.1 / len(str(ball.demand)))
    parts.append(f'<circle r=".48" fill="url(#cannonball-shine)" stroke="{FAILING if faulty else INK}" '
                 f'stroke-width="{0.1 if faulty else 0.015}"/><text transform="scale({size / 10:.4f})" '
                 f'y="3.5" font-size="10" text-anchor="middle" font-weight="600">{ball.demand}</text></g>')
    return "".join(parts)


def svg(run: Run, verdict: Verdict) -> str:
    """The layers side by side from the bottom one on, as in a kit of parts."""
    stack = run.stack._document
    balls = ((site, center) for (*site, demand), center
             in zip(rows_of(stack.balls(), 4), rows_of(stack.centers(), 3, "d")) if demand > 0)
    shown = list(itertools.islice(balls, MOST_BALLS))
    faulty = {site for fault in verdict.faults for site in fault.balls}
    drawn, labels = [], []
    left = top = GAP
    width = bottom = 0.0
    for z, group in itertools.groupby(shown, lambda ball: ball[0][2]):
        layer = [(run[x, y, z], center[0], -center[1]) for (x, y, _), center in group]
        xs, ys = [x for _, x, _ in layer], [y for _, _, y in layer]
        low_x, low_y, across = min(xs), min(ys), max(max(xs) - min(xs) + 1, 1.8)
        if left > GAP and left + across > ROW_WIDTH:
            left, top = GAP, bottom
        labels.append((left, top + 0.2, f"z = {z} ({run.stack.stacking[z]})"))
        drawn += [_ball(ball, left + x - low_x + 0.5, top + y - low_y + 1, ball.site in faulty)
                  for ball, x, y in layer]
        left += across + GAP
        width, bottom = max(width, left), max(bottom, top + max(ys) - low_y + 1.5 + GAP)

    caption = f"{run.method}: {run.colors:,} colors, ω = {run.omega:,}"
    caption += "" if verdict.proper else "; improper, with faults at the red rings"
    caption += "" if next(balls, None) is None else f"; the first {MOST_BALLS:,} balls are shown"
    scale = min(44.0, 900 / max(width, 1), 1400 / max(bottom, 1))
    pixels = max(width * scale, 8 * len(caption) + 28), bottom * scale + 34
    return "".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{pixels[0]:.0f}" height="{pixels[1]:.0f}" '
        f'viewBox="0 0 {pixels[0]:.0f} {pixels[1]:.0f}" font-family="sans-serif" fill="{INK}">'
        '<radialGradient id="cannonball-shine" cx=".4" cy=".35" r=".7">'
        '<stop stop-color="#fff" stop-opacity=".7"/><stop offset=".6" stop-color="#fff" stop-opacity="0"/>'
        '<stop offset="1" stop-opacity=".25"/></radialGradient>'
        f'<rect width="100%" height="100%" rx="8" fill="{PAPER}"/><g transform="scale({scale:.5g})">',
        *drawn, "</g>",
        *(f'<text x="{x * scale:.0f}" y="{y * scale:.0f}" font-size="12">{text}</text>'
          for x, y, text in labels if scale > 12),
        f'<text x="14" y="{pixels[1] - 14:.0f}" font-size="14">{html.escape(caption)}</text></svg>'])
