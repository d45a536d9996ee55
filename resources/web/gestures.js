// What the mouse and the fingers do.
/* exported followPointers, followSwipes */

/**
 * One pointer orbits, or pans with Shift. Two pinch and pan. One that hardly moves clicks.
 * @param {Stage} stage
 * @param {(id: number) => void} click Gets -1 beside the balls.
 */
function followPointers(stage, click) {
  const { svg } = stage;
  /** @type {Map<number, PointerEvent>} */
  const pointers = new Map();
  let travel = 0;
  let pressed = -1;
  const slack = 8;
  /** @type {(factor: number, x: number, y: number) => void} */
  const zoomAt = (factor, x, y) => {
    const box = svg.getBoundingClientRect();
    stage.zoom(factor, x - box.left - box.width / 2, y - box.top - box.height / 2);
  };
  svg.addEventListener('pointerdown', (event) => {
    if (event.button === 0) {
      pressed = Number(/** @type {Element} */ (event.target).getAttribute('data-ball') || -1);
      travel = pointers.size > 0 ? Infinity : 0;
      pointers.set(event.pointerId, event);
      svg.setPointerCapture(event.pointerId);
    }
  });
  svg.addEventListener('pointermove', (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) {
      return;
    }
    pointers.set(event.pointerId, event);
    const [x, y] = [event.x - last.x, event.y - last.y];
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    travel += Math.hypot(x, y);
    if (other) {
      const [before, now] = [last, event].map((end) => Math.hypot(end.x - other.x, end.y - other.y) + 1);
      stage.pan(x / 2, y / 2);
      zoomAt(now / before, (event.x + other.x) / 2, (event.y + other.y) / 2);
    } else if (travel > slack && event.shiftKey) {
      stage.pan(x, y);
    } else if (travel > slack) {
      stage.orbit(x, y);
    }
  });
  svg.addEventListener('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && travel <= slack) {
      click(pressed);
    }
  });
  svg.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));
  svg.addEventListener('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    zoomAt(Math.exp(-pixels / 600), event.x, event.y);
  }, { passive: false });
}

/** @param {HTMLElement} area @param {(by: number) => void} turn */
function followSwipes(area, turn) {
  /** @type {PointerEvent | null} */
  let start = null;
  area.addEventListener('pointerdown', (event) => {
    start = event.pointerType !== 'mouse' && event.isPrimary ? event : null;
  });
  area.addEventListener('pointerup', (event) => {
    if (start && Math.abs(event.x - start.x) > Math.max(50, 2 * Math.abs(event.y - start.y))) {
      turn(Math.sign(start.x - event.x));
    }
  });
}
