// What the program puts into a page: see app/features/lessons/web. Lengths are in ball diameters.

type Point = [number, number, number];

/** An index into Book.pool, where a T is. */
type Pooled<T> = number & { readonly pooled?: T };

/** Higher tiers are drawn over lower ones, wherever they stand. */
interface Ball {
  /** -1 for an empty site. */
  id: number;
  at: Point;
  radius: number;
  /** SVG of its whole look, about (0, 0) and with a radius of 100. */
  sprite: Pooled<string>;
  tier: number;
  labels?: Label[];
}

interface Label {
  lines: string[];
  /** -1 is above the ball, and 1 below. */
  side: number;
}

interface Rod {
  from: Point;
  to: Point;
  radius: number;
  color: string;
  tier: number;
  /** An arrow's head: its length and its radius. */
  head?: [number, number];
}

interface Picture {
  balls: Ball[];
  rods: Rod[];
  plates: Plate[];
}

interface Plate {
  outline: Point[];
  /** SVG of it from above, with its shadows, at 100 to the diameter. */
  sprite: Pooled<string>;
  number: string;
  ink: string;
}

/** Without a target and a reach, the picture fills the view. */
interface Camera {
  yaw: number;
  pitch: number;
  target?: Point;
  reach?: number;
}

/** A drawing in some widths, from the narrowest. They are in pixels at a font of 13 pixels. */
interface Art {
  sizes: { width: number; svg: Pooled<string> }[];
  alt: Pooled<string>;
}

interface View {
  picture: Pooled<Picture>;
  camera: Camera;
  legend: Art | null;
  warning: string;
  alt: string;
}

/** The two texts are HTML. */
interface Card {
  lead: Pooled<string>;
  details: Pooled<string>;
  bars?: Art;
}

interface NamedBall {
  id: number;
  name: string;
  link: string;
  channels: [number, number][];
}

interface Quiz {
  heading: string;
  question: string;
  explanation: string;
  asked: View;
  answered: View;
  cards: Pooled<Record<number, Card>>;
  holders: number[];
}

interface Slide extends View {
  balls: Pooled<NamedBall[]>;
  cards: Pooled<Record<number, Card>>;
  /** The ball whose bars belong to the slide, or -1. */
  focus: number;
  spectrum?: Art;
  quizzes?: Pooled<Quiz>[];
}

/** Its width is in ball radii. */
interface Ring {
  color: string;
  width: number;
}

interface Book {
  slides: Slide[];
  pool: unknown[];
  /** With %1, %2 and %3 for the right, the wrong and the missed. */
  score: string;
  rings: Record<'selected' | 'lit' | 'right' | 'wrong' | 'missed', Ring>;
}

// TypeScript 4.8 does not know this yet.
declare class DecompressionStream extends TransformStream<Uint8Array, Uint8Array> {
  constructor(format: 'deflate');
}
