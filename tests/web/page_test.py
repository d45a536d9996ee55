"""Exports web pages with the real program, and uses them in Chromium.

    page_test.py PROGRAM [TEST...]

With CANNONBALL_SCREENSHOTS=FOLDER, it leaves a screenshot of each scene of the walkthrough there.
"""
import csv
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from browser import PHONE, PROJECTOR, Browser
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.actions.wheel_input import ScrollOrigin
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

PROGRAM = sys.argv.pop(1)
ROOT = Path(__file__).resolve().parents[2]
CASE = ROOT / "tests/cases/every-step.cannonball"
SCENES = json.loads((ROOT / "resources/lessons/walkthrough.cannonball").read_text())["lesson"]["scenes"]
BALLS_SPAN = """const boxes = [...document.querySelectorAll('#stage [data-ball]')]
    .map((ball) => ball.getBoundingClientRect());
return [Math.min(...boxes.map((box) => box.top)), Math.max(...boxes.map((box) => box.bottom))];"""


def ball(number: int) -> str:
    return f'[data-ball="{number}"]'


class PageTest(unittest.TestCase):
    folder: Path
    page: Browser
    walkthrough: Path
    steps: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.walkthrough = cls.export("walkthrough", "--lesson", "walkthrough")
        cls.steps = cls.export("steps", str(CASE))
        cls.page = Browser()
        cls.addClassCleanup(cls.page.driver.quit)

    @classmethod
    def export(cls, name: str, *arguments: str) -> Path:
        path = cls.folder / f"{name}.html"
        subprocess.run([PROGRAM, *arguments, "--export", path], check=True, capture_output=True, text=True,
                       env={"HOME": str(cls.folder), "LANG": "C.UTF-8"})
        return path

    def document(self, name: str, balls: list[list[int]], **keys: object) -> str:
        path = self.folder / f"{name}.cannonball"
        path.write_text(json.dumps({"format": "cannonball", "version": 1, "stacking": "A", "balls": balls,
                                    **keys}))
        return str(path)

    def tearDown(self) -> None:
        self.assertEqual(self.page.errors(), [])

    def test_the_walkthrough_is_small_and_loads_nothing(self) -> None:
        self.assertLess(self.walkthrough.stat().st_size, 2**20)
        self.page.requests()
        self.page.open(self.walkthrough)
        self.page.press(Keys.END)
        self.page.click(ball(34))
        self.assertEqual(self.page.requests(), {self.walkthrough.as_uri()})

    def test_every_scene_fits_a_phone_and_a_projector(self) -> None:
        page = self.page
        for name, screen in (("phone", PHONE), ("projector", PROJECTOR)):
            page.open(self.walkthrough, screen)
            for number, scene in enumerate(SCENES, 1):
                with self.subTest(screen=name, scene=number):
                    if folder := os.environ.get("CANNONBALL_SCREENSHOTS"):
                        page.driver.save_screenshot(f"{folder}/{name}-{number:02}.png")
                    self.assertEqual(page.heading(), scene["title"])
                    self.assertNotIn("{", page.text("section.shown p"))
                    self.assertIn(scene["title"], page.one("#stage").accessible_name)
                    self.assertEqual(page.one("#bars").is_displayed(), scene.get("bars", False))
                    stage, picture = page.box("#stage"), page.box("#stage > g")
                    self.assertGreater(stage["height"], 0.3 * screen["height"])
                    self.assertGreater(max(picture[s] / stage[s] for s in ("width", "height")), 0.7)
                    top, bottom = page.driver.execute_script(BALLS_SPAN)
                    self.assertGreaterEqual(top, stage["top"])
                    self.assertLessEqual(bottom, stage["bottom"])
                    self.assertLessEqual(max(page.box(end)["right"] for end in ("#fit", "#next")),
                                         screen["width"])
                    self.assertLessEqual(page.box("#next")["bottom"], screen["height"])
                page.click("#next")
            self.assertFalse(page.one("#next").is_enabled())
            self.assertIn("4 × K + 3 × K/2", page.one("#spectrum").get_attribute("alt"))

    def test_each_step_has_its_address(self) -> None:
        page = self.page
        page.open(self.steps, fragment="#3", glides=True)
        self.assertEqual(page.heading(), "Step 1: Own palette")
        page.press(Keys.RIGHT, Keys.PAGE_DOWN, Keys.LEFT)
        self.assertTrue(page.driver.current_url.endswith("#4"))
        self.assertTrue(page.heading().startswith("Step 2"))
        page.driver.back()
        page.settle()
        self.assertTrue(page.heading().startswith("Step 3"))
        page.click("#back")
        self.assertTrue(page.heading().startswith("Step 2"))
        Select(page.one("#contents")).select_by_index(0)
        self.assertEqual(page.heading(), "Input")
        for fragment, heading in (("#99", "Result"), ("#nowhere", "Input"), ("#-2", "Input")):
            page.open(self.steps, fragment=fragment)
            self.assertEqual(page.heading(), heading)

    def test_the_mouse_orbits_and_zooms(self) -> None:
        page = self.page
        page.open(self.steps)
        start = page.box(ball(0))
        ActionChains(page.driver).drag_and_drop_by_offset(page.one(ball(34)), 120, 0).perform()
        page.settle()
        self.assertGreater(abs(page.box(ball(0))["x"] - start["x"]), 20)
        self.assertFalse(page.one("#card").is_displayed())
        ActionChains(page.driver).scroll_from_origin(ScrollOrigin.from_viewport(640, 300), 0, -400).perform()
        page.settle()
        self.assertGreater(page.box(ball(0))["width"], 1.5 * start["width"])
        page.click("#fit")
        self.assertEqual(page.box(ball(0)), start)

    def test_fingers_swipe_orbit_pinch_and_tap(self) -> None:
        page = self.page
        page.open(self.steps, PHONE)
        _, y = page.middle("section.shown p")
        page.touch(((300, y), (80, y)))
        self.assertTrue(page.heading().startswith("Step 0"))
        page.touch(((80, y), (300, y)))
        self.assertEqual(page.heading(), "Input")
        start = page.box(ball(0))
        x, y = page.middle("#stage")
        page.touch(((x, y), (x + 120, y)))
        self.assertGreater(abs(page.box(ball(0))["x"] - start["x"]), 20)
        page.touch((page.middle(ball(34)),) * 2)
        self.assertEqual(page.text("#name"), "Ball (0, 0, 4)")
        self.assertLess(page.box("#name")["bottom"], page.box("nav")["top"])
        page.touch(((x - 30, y), (x - 70, y)), ((x + 30, y), (x + 70, y)))
        self.assertGreater(page.box(ball(0))["width"], 1.5 * start["width"])

    def test_a_click_explains_a_ball(self) -> None:
        page = self.page
        page.open(self.walkthrough, fragment="#2")
        page.click(ball(1))
        self.assertEqual(page.text("#name"), "Ball (1, 0, 0)")
        self.assertIn("Channels 3–4", page.text("#lead"))
        page.click('#details a[href="ball:0:0:0"]')
        self.assertIn("Channels 1–3", page.text("#lead"))
        page.click('#lead a[href="channel:1"]')
        ringed = page.all('circle[stroke^="#"] + [data-ball]')
        self.assertEqual({circle.get_attribute("data-ball") for circle in ringed}, {"0", "3"})
        page.press(Keys.ESCAPE)
        self.assertFalse(page.one("#card").is_displayed())

        page.open(self.steps, fragment="#7")
        Select(page.one("#balls")).select_by_visible_text("Ball (1, 1, 1)")
        self.assertRegex(page.text("#details"), r"Step 3\. .*palette 1")
        self.assertGreater(page.one("#bars").get_property("naturalWidth"), 0)
        self.assertIn("(1, 1, 1)", page.one("#bars").get_attribute("alt"))

    def test_predict_scores_the_picks(self) -> None:
        with CASE.with_suffix(".expected.csv").open() as table:
            heavy = [int(row["demand"]) > int(row["kappa"]) for row in csv.DictReader(table)]
        page = self.page
        page.open(self.steps)
        Select(page.one("#questions")).select_by_visible_text("Which balls are heavy?")
        page.settle()
        self.assertEqual(page.heading(), "Which balls are heavy?")
        for number in range(len(heavy)):  # Chromium refuses to click a ball whose middle is hidden.
            page.one(ball(number)).click()
        page.click(ball(heavy.index(True)))
        self.assertEqual(page.text("#score"), f"{len(heavy) - 1} picked")
        self.assertFalse(page.one("#card").is_displayed())
        page.click("#next")
        self.assertEqual(page.text("#score"),
                         f"{sum(heavy) - 1} right, {heavy.count(False)} wrong, 1 missed.")
        page.press(Keys.RIGHT)
        self.assertEqual(page.heading(), "Input")

    def test_it_works_in_a_frame(self) -> None:
        course = self.folder / "course.html"
        course.write_text('<iframe src="steps.html#2" width="800" height="560"></iframe>')
        self.page.open(course)
        visited = self.page.driver.execute_script("return history.length")
        self.page.click("#next")
        self.page.press(Keys.RIGHT)
        self.assertTrue(self.page.heading().startswith("Step 2"))
        self.assertEqual(self.page.driver.execute_script("return history.length"), visited)

    def test_text_stays_text_and_formulas_are_set(self) -> None:
        words = '</title></script><b>bold</b> &amp; "@data@" %1 <!--'
        balls = [[0, 0, 0, 2], [1, 0, 0, 4]]
        scene = {"stack": "pair", "title": words, "text": words + r" $d_1 \le \lceil \omega/3 \rceil$",
                 "spotlight": {"balls": [[0, 0, 0]], "text": words}}
        lesson = {"version": 2, "stacks": {"pair": {"stacking": "A", "balls": balls}}, "scenes": [scene]}
        page = self.page
        page.open(self.export("words", self.document("words", balls, title=words, lesson=lesson)))
        self.assertEqual((page.driver.title, page.text("h1"), page.heading()), (words,) * 3)
        self.assertEqual(page.text("section.shown p"), words + " d1 ≤ ⌈ω/3⌉")
        self.assertEqual(page.text("section.shown sub"), "1")
        self.assertEqual(page.all("b"), [])
        self.assertIn(words, page.one("#legend").get_attribute("alt"))
        self.assertGreater(page.one("#legend").get_property("naturalWidth"), 0)

    def test_the_warning_and_a_refused_method_are_shown(self) -> None:
        self.page.open(self.export("gap", "--lesson", "step2-gap"), fragment="#4")
        self.assertIn("printed", self.page.text("#warning"))
        self.page.open(self.export("bipartite", "--lesson", "bipartite"), fragment="#99")
        self.assertIn("rules out this method", self.page.one("#legend").get_attribute("alt"))

    def test_too_many_balls_are_refused(self) -> None:
        with self.assertRaises(subprocess.CalledProcessError) as refusal:
            self.export("large", self.document("large", [[x, 0, 0, 1] for x in range(501)]))
        self.assertEqual(refusal.exception.returncode, 2)
        self.assertRegex(refusal.exception.stderr, "at most 500 balls.* has 501")
        self.assertFalse((self.folder / "large.html").exists())


if __name__ == "__main__":
    unittest.main()
