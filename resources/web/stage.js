// The stage projects a picture, and orders its parts from back to front.
'use strict';
/* exported Stage */

/** @typedef {{yaw: number, pitch: number, target: Point, scale: number}} Pose */
/** @typedef {(point: Point) => Point} Projection Gives pixels from the middle, and the height toward the eye. */
/** @typedef {{element: SVGElement, place: (project: Projection, scale: number) => number}} Part */

const spriteRadius = 100;
const plateHeight = 1e4;
const tierHeight = 1e7;
const glideTime = 500;

/** @type {(element: SVGElement, attributes: Record<string, string | number>) => SVGElement} */
function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  return element;
}

/** @type {(name: string, attributes?: Record<string, string | number>) => SVGElement} */
const shape = (name, attributes = {}) =>
  withAttributes(document.createElementNS('http://www.w3.org/2000/svg', name), attributes);

/** @type {(from: number, to: number, share: number) => number} */
const mix = (from, to, share) => from + (to - from) * share;

/** @type {(from: Point, to: Point, share: number) => Point} */
const between = (from, to, share) => [mix(from[0], to[0], share), mix(from[1], to[1], share), mix(from[2], to[2], share)];

/** @type {(a: Point, b: Point) => number} */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(camera: {yaw: number, pitch: number}) => Point[]} Right, down and toward the eye. */
function axesOf(camera) {
  const [yaw, pitch] = [camera.yaw, camera.pitch].map((degrees) => degrees * Math.PI / 180);
  const [s, c] = [Math.sin(yaw), Math.cos(yaw)];
  return [[c, s, 0],
    [s * Math.sin(pitch), -c * Math.sin(pitch), -Math.cos(pitch)],
    [s * Math.cos(pitch), -c * Math.cos(pitch), Math.sin(pitch)]];
}

/** @type {(pose: Pose, plates: Plate[]) => Projection} All that is before a plate is higher than all behind it. */
function projectionOf(pose, plates) {
  const [right, down, back] = axesOf(pose);
  /** @type {(point: Point, axis: Point) => number} */
  const along = (point, axis) => dot(point, axis) - dot(pose.target, axis);
  /** @type {(z: number) => number} */
  const level = (z) => plates.reduce((sum, { outline }) => sum + Math.sign((z - outline[0][2]) * back[2]), 0) * plateHeight;
  return (point) => [along(point, right) * pose.scale, along(point, down) * pose.scale, along(point, back) + level(point[2])];
}

/** @type {(picture: Picture, camera: Camera, width: number, height: number) => Pose} */
function poseOf(picture, camera, width, height) {
  const { yaw, pitch, target, reach } = camera;
  if (target && reach) {
    return { yaw, pitch, target, scale: Math.min(width, height) / (2 * reach) };
  }
  const spheres = [...picture.balls.map(({ at }) => ({ at, radius: 0.6 })),
    ...picture.plates.flatMap((plate) => plate.outline.map((at) => ({ at, radius: 0.25 })))];
  const axes = axesOf(camera);
  const low = axes.map((axis) => Math.min(1e9, ...spheres.map(({ at, radius }) => dot(at, axis) - radius)));
  const high = axes.map((axis) => Math.max(-1e9, ...spheres.map(({ at, radius }) => dot(at, axis) + radius)));
  /** @type {(i: number) => number} */
  const middle = (i) => axes.reduce((sum, axis, a) => sum + axis[i] * (low[a] + high[a]) / 2, 0);
  /** @type {(a: number) => number} */
  const extent = (a) => Math.max(1.04 * (high[a] - low[a]), 2.4);
  return { yaw, pitch, target: [middle(0), middle(1), middle(2)], scale: Math.min(width / extent(0), height / extent(1)) };
}

/** @type {(rod: Rod) => Part[]} In pieces so short that each can be drawn at the height of its middle. */
function rodParts(rod) {
  const length = Math.hypot(...rod.to.map((to, i) => to - rod.from[i]));
  const neck = between(rod.from, rod.to, rod.head ? Math.max(1 - rod.head[0] / length, 0) : 1);
  const count = Math.ceil(length / 0.6);
  /** @type {Part[]} */
  const parts = Array.from({ length: count }, (_, piece) => {
    const element = shape('line', { stroke: rod.color, 'stroke-linecap': 'round' });
    return { element, place(project, scale) {
      const [a, b] = [piece, piece + 1].map((end) => project(between(rod.from, neck, end / count)));
      withAttributes(element, { x1: a[0], y1: a[1], x2: b[0], y2: b[1], 'stroke-width': 2 * rod.radius * scale });
      return (a[2] + b[2]) / 2 + rod.tier * tierHeight;
    } };
  });
  const { head } = rod;
  if (head) {
    const element = shape('polygon', { fill: rod.color });
    parts.push({ element, place(project, scale) {
      const [a, b] = [project(neck), project(rod.to)];
      const angle = Math.atan2(b[1] - a[1], b[0] - a[0]);
      const [x, y] = [-Math.sin(angle), Math.cos(angle)].map((unit) => unit * head[1] * scale);
      withAttributes(element, { points: [b[0], b[1], a[0] + x, a[1] + y, a[0] - x, a[1] - y].join(' ') });
      return (a[2] + b[2]) / 2 + rod.tier * tierHeight;
    } });
  }
  return parts;
}

/** @type {(plate: Plate, sprite: SVGElement) => Part[]} */
function plateParts(plate, sprite) {
  const z = plate.outline[0][2];
  const number = shape('text', { class: 'plate', fill: plate.ink });
  number.textContent = plate.number;
  return [{ element: sprite, place(project) {
    const [o, x, y] = [project([0, 0, z]), project([1 / spriteRadius, 0, z]), project([0, 1 / spriteRadius, z])];
    sprite.setAttribute('transform', `matrix(${[x[0] - o[0], x[1] - o[1], y[0] - o[0], y[1] - o[1], o[0], o[1]]})`);
    return o[2];
  } }, { element: number, place(project, scale) {
    const [x, y] = plate.outline.map(project).reduce((left, corner) => corner[0] < left[0] ? corner : left);
    withAttributes(number, { x: x - 5, y, 'font-size': Math.min(Math.max(0.3 * scale, 12), 24) });
    return 3 * tierHeight;
  } }];
}

/** @type {(ball: Ball, label: Label, taken: DOMRect[]) => Part} It shows unless its room is `taken`. */
function labelPart(ball, { lines, side }, taken) {
  const element = shape('text', { class: side < 0 ? 'name' : 'channels' });
  lines.forEach((line, i) => element.appendChild(shape('tspan', { x: 0, y: `${1.2 * i + 0.95}em` })).append(line));
  return { element, place(project, scale) {
    const [x, y, height] = project(ball.at);
    const size = Math.max(0.125 * scale, 11);
    const [wide, high] = [0.55 * size * Math.max(...lines.map((line) => line.length)), 1.2 * size * lines.length];
    const box = new DOMRect(x - wide / 2, y + side * ball.radius * scale, wide, side * high);
    const shows = scale >= 44 && taken.every(({ left, right, top, bottom }) =>
      left > box.right || right < box.left || top > box.bottom || bottom < box.top);
    if (shows) {
      taken.push(box);
    }
    withAttributes(element, { transform: `translate(${x} ${box.top})`, 'font-size': size, display: shows ? 'inline' : 'none' });
    return height + ball.tier * tierHeight + plateHeight * 2.5;
  } };
}

class Stage {
  /** @param {SVGSVGElement} svg @param {Book} book */
  constructor(svg, book) {
    this.svg = svg;
    this.book = book;
    this.sprites = svg.appendChild(shape('defs'));
    this.group = svg.appendChild(shape('g'));
    /** @type {Picture} */
    this.picture = { balls: [], rods: [], plates: [] };
    /** @type {Camera} */
    this.camera = { yaw: 0, pitch: 0 };
    /** @type {Pose} */
    this.pose = { yaw: 0, pitch: 0, target: [0, 0, 0], scale: 1 };
    /** Whether the reader has zoomed or panned. Until then, the picture stays framed. */
    this.moved = false;
    /** @type {{time: number, pose: Pose, balls: Map<number, Ball>} | null} Where a glide began. */
    this.start = null;
    this.share = 1;
    /** @type {Part[]} */
    this.parts = [];
    /** @type {Map<number, SVGElement>} */
    this.rings = new Map();
    /** @type {DOMRect[]} The balls' numbers, and the labels that have been placed. */
    this.taken = [];
    this.request = 0;
    new ResizeObserver(() => this.reframe()).observe(svg);
  }

  /** @param {Picture} picture @param {Camera} camera @param {boolean} glides Whether the balls are the same. */
  show(picture, camera, glides) {
    const balls = new Map(this.picture.balls.filter(({ id }) => id >= 0).map((ball) => [ball.id, ball]));
    const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.start = glides && !still ? { time: performance.now(), pose: { ...this.pose }, balls } : null;
    this.picture = picture;
    this.camera = camera;
    this.rings.clear();
    this.parts = [
      ...picture.balls.map((ball) => this.ballPart(ball)),
      ...picture.balls.flatMap((ball) => (ball.labels || []).map((label) => labelPart(ball, label, this.taken))),
      ...picture.rods.flatMap(rodParts),
      ...picture.plates.flatMap((plate) => plateParts(plate, this.sprite(plate.sprite))),
    ];
    this.group.replaceChildren();
    this.fit();
    this.draw();
  }

  /** @param {number} index A sprite, which is parsed when it is first needed. */
  sprite(index) {
    const id = `sprite${index}`;
    if (!document.getElementById(id)) {
      const text = String(this.book.pool[index]).replace(/(id="|href="#|"url\(#)/g, `$1${id}-`);
      const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
      this.sprites.appendChild(shape('g', { id })).append(...root.children);
    }
    return shape('use', { href: `#${id}` });
  }

  /** @param {Ball} ball @returns {Part} */
  ballPart(ball) {
    const element = shape('g');
    element.append(this.sprite(ball.sprite));
    if (ball.id >= 0) {
      this.rings.set(ball.id, element.appendChild(shape('circle', { fill: 'none' })));
      element.append(shape('circle', { r: spriteRadius, fill: 'none', 'data-ball': ball.id }));
    }
    return { element, place: (project, scale) => {
      const before = this.start && this.start.balls.get(ball.id) || ball;
      const [x, y, height] = project(between(before.at, ball.at, this.share));
      const size = mix(before.radius, ball.radius, this.share) * scale / spriteRadius;
      element.setAttribute('transform', `translate(${x} ${y}) scale(${size})`);
      const core = 0.55 * size * spriteRadius;
      this.taken.push(new DOMRect(x - core, y - core, 2 * core, 2 * core));
      return height + ball.tier * tierHeight;
    } };
  }

  /** @param {(id: number) => Ring | null} ringOf */
  ring(ringOf) {
    for (const [id, circle] of this.rings) {
      const { color, width } = ringOf(id) || { color: 'none', width: 0 };
      withAttributes(circle, { stroke: color, r: (1 + width / 2) * spriteRadius, 'stroke-width': width * spriteRadius });
    }
  }

  fit() {
    this.moved = false;
    Object.assign(this.pose, { yaw: this.camera.yaw, pitch: this.camera.pitch });
    this.reframe();
  }

  reframe() {
    if (!this.moved) {
      const camera = { ...this.camera, yaw: this.pose.yaw, pitch: this.pose.pitch };
      this.pose = poseOf(this.picture, camera, this.svg.clientWidth, this.svg.clientHeight);
    }
    this.update();
  }

  /** @param {number} x @param {number} y Pixels of a drag. */
  orbit(x, y) {
    this.pose.yaw -= 0.4 * x;
    this.pose.pitch = Math.min(Math.max(this.pose.pitch + 0.4 * y, -90), 90);
    this.update();
  }

  /** @param {number} x @param {number} y Pixels that the picture moves by. */
  pan(x, y) {
    const [right, down] = axesOf(this.pose);
    const { target, scale } = this.pose;
    /** @type {(i: number) => number} */
    const moved = (i) => target[i] - (x * right[i] + y * down[i]) / scale;
    this.pose.target = [moved(0), moved(1), moved(2)];
    this.moved = true;
    this.update();
  }

  /** @param {number} factor @param {number} x @param {number} y The point that stays, from the middle. */
  zoom(factor, x = 0, y = 0) {
    this.pan(-x, -y);
    this.pose.scale = Math.min(Math.max(this.pose.scale * factor, 2), 2000);
    this.pan(x, y);
  }

  update() {
    this.request = this.request || requestAnimationFrame(() => {
      this.request = 0;
      this.draw();
    });
  }

  /** @returns {Pose} The pose on the way from where a glide began. */
  glide() {
    const { start, pose } = this;
    const time = start ? Math.min((performance.now() - start.time) / glideTime, 1) : 1;
    const share = this.share = time * time * (3 - 2 * time);
    this.svg.classList.toggle('gliding', time < 1);
    if (!start || time === 1) {
      return pose;
    }
    this.update();
    const turn = start.pose.yaw - pose.yaw;
    return {
      yaw: pose.yaw + (turn - 360 * Math.round(turn / 360)) * (1 - share),
      pitch: mix(start.pose.pitch, pose.pitch, share),
      target: between(start.pose.target, pose.target, share),
      scale: mix(start.pose.scale, pose.scale, share),
    };
  }

  draw() {
    const pose = this.glide();
    const project = projectionOf(pose, this.picture.plates);
    this.taken.length = 0;
    const placed = this.parts.map(({ element, place }) => ({ element, height: place(project, pose.scale) }));
    this.group.setAttribute('transform', `translate(${this.svg.clientWidth / 2} ${this.svg.clientHeight / 2})`);
    // Moving an element is dear, so those that are in order stay.
    let next = this.group.firstChild;
    for (const { element } of placed.sort((a, b) => a.height - b.height)) {
      if (element === next) {
        next = next.nextSibling;
      } else {
        this.group.insertBefore(element, next);
      }
    }
  }
}
