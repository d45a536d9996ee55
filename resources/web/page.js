// The page shows one slide of the book at a time, with a ball's card or a question.
/* global Stage, followPointers, followSwipes */

/** @type {(id: string) => HTMLElement} */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const contents = /** @type {HTMLSelectElement} */ (part('contents'));
const ballList = /** @type {HTMLSelectElement} */ (part('balls'));
const questionList = /** @type {HTMLSelectElement} */ (part('questions'));
const sections = [...document.querySelectorAll('section')];

class Page {
  /** @param {Book} book */
  constructor(book) {
    this.book = book;
    this.stage = new Stage(/** @type {SVGSVGElement} */ (document.querySelector('#stage')), book);
    this.index = -1;
    this.selected = -1;
    /** The channel whose holders are lit, or 0. */
    this.channel = 0;
    /** @type {Quiz | null} */
    this.quiz = null;
    this.revealed = false;
    /** @type {Set<number>} */
    this.picks = new Set();
  }

  /** @template T @param {Pooled<T>} index @returns {T} */
  pooled(index) {
    return /** @type {T} */ (this.book.pool[index]);
  }

  get slide() {
    return this.book.slides[this.index];
  }

  /** @returns {View} */
  get view() {
    return this.quiz ? this.quiz[this.revealed ? 'answered' : 'asked'] : this.slide;
  }

  /** @param {number} index */
  go(index) {
    const before = this.slide;
    this.index = Math.min(Math.max(index, 0), this.book.slides.length - 1);
    this.quiz = null;
    this.selected = -1;
    const { slide } = this;
    const balls = this.pooled(slide.balls);
    ballList.replaceChildren(new Option('Balls', '-1'), ...balls.map(({ name, id }) => new Option(name, String(id))));
    const questions = (slide.quizzes || []).map((quiz) => new Option(this.pooled(quiz).heading, String(quiz)));
    questionList.replaceChildren(new Option('Predict', ''), ...questions);
    questionList.hidden = !slide.quizzes;
    contents.selectedIndex = this.index;
    this.present(Boolean(before) && before.balls === slide.balls);
  }

  /** Goes to the slide that the address names. */
  followAddress() {
    this.go((parseInt(location.hash.slice(1), 10) || 1) - 1);
  }

  /** @param {number} index */
  visit(index) {
    if (index >= 0 && index < this.book.slides.length) {
      this.go(index);
      // In a frame, the browser's Back button belongs to the page around it.
      history[window === window.top ? 'pushState' : 'replaceState'](null, '', `${location.href.split('#')[0]}#${index + 1}`);
    }
  }

  /** @param {number} by 1 or -1. */
  turn(by) {
    if (!this.quiz) {
      this.visit(this.index + by);
    } else if (this.revealed === by > 0) {
      this.go(this.index);
    } else {
      const { yaw, pitch } = this.stage.pose;
      this.revealed = !this.revealed;
      this.selected = -1;
      this.present(true, { yaw, pitch });
    }
  }

  /** @param {Quiz} quiz */
  ask(quiz) {
    this.quiz = quiz;
    this.revealed = false;
    this.selected = -1;
    this.picks.clear();
    this.present(true);
  }

  /** @param {number} id -1 for none. */
  choose(id) {
    if (!this.quiz || this.revealed) {
      this.selected = id;
      this.channel = 0;
    } else if (id >= 0 && !this.picks.delete(id)) {
      this.picks.add(id);
    }
    this.refresh();
    // As little of the words goes out of sight as lets the card's top be read.
    part('lower').scrollTop = this.selected >= 0 ? part('card').offsetTop - Math.max(part('lower').clientHeight - 320, 0) : 0;
  }

  /** @param {string} link */
  follow(link) {
    const ball = this.pooled(this.slide.balls).find((named) => named.link === link);
    if (ball) {
      this.choose(ball.id);
    } else if (link.startsWith('channel:')) {
      this.channel = Number(link.split(':')[1]);
      this.refresh();
    }
  }

  /** @param {boolean} glides @param {Camera} [camera] */
  present(glides, camera = this.view.camera) {
    const { quiz, view } = this;
    const shown = quiz ? part('quiz') : sections[this.index];
    sections.forEach((section) => section.classList.toggle('shown', section === shown));
    part('warning').textContent = view.warning;
    part('stage').setAttribute('aria-label', view.alt);
    part('next').textContent = quiz ? (this.revealed ? 'Done' : 'Reveal') : 'Next';
    part('next').toggleAttribute('disabled', !quiz && this.index === this.book.slides.length - 1);
    part('back').toggleAttribute('disabled', !quiz && this.index === 0);
    part('lower').scrollTop = 0;
    this.channel = 0;
    this.stage.show(this.pooled(view.picture), camera, glides);
    this.refresh();
  }

  refresh() {
    this.showCard();
    this.showArt('legend', this.view.legend);
    this.showArt('spectrum', this.quiz ? null : this.slide.spectrum);
    ballList.value = String(this.selected);
    const { rings } = this.book;
    const holders = new Set(this.pooled(this.slide.balls)
      .filter(({ channels }) => channels.some(([first, last]) => first <= this.channel && this.channel <= last))
      .map(({ id }) => id));
    this.stage.ring((id) => {
      const verdict = this.verdictOn(id);
      if (verdict || holders.has(id)) {
        return rings[verdict || 'lit'];
      }
      return id === this.selected ? rings.selected : null;
    });
    if (this.quiz) {
      this.showQuiz(this.quiz);
    }
  }

  /** @param {number} id @returns {keyof Book['rings'] | null} */
  verdictOn(id) {
    if (!this.quiz) {
      return null;
    }
    if (!this.revealed) {
      return this.picks.has(id) ? 'lit' : null;
    }
    if (this.quiz.holders.includes(id)) {
      return this.picks.has(id) ? 'right' : 'missed';
    }
    return this.picks.has(id) ? 'wrong' : null;
  }

  /** @param {Quiz} quiz */
  showQuiz(quiz) {
    const verdicts = this.pooled(this.slide.balls).map(({ id }) => this.verdictOn(id));
    const kinds = /** @type {const} */ (['right', 'wrong', 'missed']);
    const score = this.book.score.replace(/%(\d)/g, (_, number) => {
      const kind = kinds[number - 1];
      const count = verdicts.filter((verdict) => verdict === kind).length;
      return `<span class="ring" style="color: ${this.book.rings[kind].color}"></span>${count}`;
    });
    part('question').textContent = quiz.heading;
    part('score').innerHTML = this.revealed ? score : `${this.picks.size} picked`;
    part('task').hidden = this.revealed;
    part('verdict').textContent = this.revealed ? quiz.explanation : quiz.question;
  }

  /** The selected ball's, or else the bars that belong to the slide. */
  showCard() {
    const id = this.selected >= 0 || this.quiz ? this.selected : this.slide.focus;
    const ball = this.pooled(this.slide.balls).find((named) => named.id === id);
    part('card').hidden = !ball;
    if (ball) {
      const card = this.pooled((this.quiz || this.slide).cards)[id];
      part('name').textContent = ball.name;
      part('lead').innerHTML = this.pooled(card.lead);
      part('details').innerHTML = this.pooled(card.details);
      part('card').classList.toggle('brief', this.selected < 0);
      this.showArt('bars', card.bars);
    }
  }

  /** @param {string} id @param {Art | null | undefined} art Its widest size that has room is shown. */
  showArt(id, art) {
    const image = /** @type {HTMLImageElement} */ (part(id));
    image.hidden = !art;
    if (art) {
      const room = /** @type {HTMLElement} */ (image.parentElement).clientWidth / parseFloat(getComputedStyle(image).fontSize);
      const size = art.sizes.filter(({ width }, i) => i === 0 || width / 13 <= room).slice(-1)[0];
      image.src = `data:image/svg+xml,${encodeURIComponent(this.pooled(size.svg))}`;
      image.alt = this.pooled(art.alt);
      image.style.setProperty('--width', `${size.width / 13}em`);
    }
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { stage } = this;
    /** @type {Record<string, () => void>} */
    const keys = event.shiftKey && event.key.startsWith('Arrow') ? {
      ArrowLeft: () => stage.orbit(-25, 0),
      ArrowRight: () => stage.orbit(25, 0),
      ArrowUp: () => stage.orbit(0, -25),
      ArrowDown: () => stage.orbit(0, 25),
    } : {
      ArrowLeft: () => this.turn(-1),
      ArrowRight: () => this.turn(1),
      PageUp: () => this.turn(-1),
      PageDown: () => this.turn(1),
      Home: () => this.visit(0),
      End: () => this.visit(this.book.slides.length - 1),
      Escape: () => this.selected >= 0 ? this.choose(-1) : this.go(this.index),
      '+': () => stage.zoom(1.25),
      '-': () => stage.zoom(0.8),
    };
    if (event.key in keys && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      keys[event.key]();
    }
  }
}

/** @returns {Promise<Book>} */
function readBook() {
  const bytes = Uint8Array.from(atob(part('data').textContent || ''), (letter) => letter.charCodeAt(0));
  const packed = /** @type {ReadableStream<Uint8Array>} */ (new Response(bytes).body);
  return new Response(packed.pipeThrough(new DecompressionStream('deflate'))).json();
}

async function start() {
  const page = new Page(await readBook());
  const count = page.book.slides.length;
  contents.append(...sections.slice(0, count).map((section, i) =>
    new Option(`${i + 1} / ${count} · ${section.children[0].textContent}`)));
  document.body.className = '';
  page.followAddress();
  addEventListener('hashchange', () => page.followAddress());
  addEventListener('resize', () => page.refresh());
  addEventListener('keydown', (event) => page.press(event));
  contents.addEventListener('change', () => page.visit(contents.selectedIndex));
  ballList.addEventListener('change', () => page.choose(Number(ballList.value)));
  questionList.addEventListener('change', () =>
    questionList.value ? page.ask(page.pooled(Number(questionList.value))) : page.go(page.index));
  part('back').addEventListener('click', () => page.turn(-1));
  part('next').addEventListener('click', () => page.turn(1));
  part('fit').addEventListener('click', () => page.stage.fit());
  part('close').addEventListener('click', () => page.choose(-1));
  part('card').addEventListener('click', (event) => {
    const link = /** @type {Element} */ (event.target).closest('a');
    if (link) {
      event.preventDefault();
      page.follow(link.getAttribute('href') || '');
    }
  });
  followPointers(page.stage, (id) => page.choose(id));
  followSwipes(part('lower'), (by) => page.turn(by));
}

start();
