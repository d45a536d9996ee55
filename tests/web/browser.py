"""An exported page in real Chromium, at the size of a phone or of a projector."""
import json
import os
import shutil
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.wait import WebDriverWait

PHONE = {"width": 390, "height": 700, "deviceScaleFactor": 2, "mobile": True}
PROJECTOR = {"width": 1280, "height": 720, "deviceScaleFactor": 1, "mobile": False}

Place = tuple[float, float]


def program(name: str) -> str:
    path = shutil.which(name)
    if path is None:
        raise FileNotFoundError(f"{name} is not on the PATH")
    return path


class Browser:
    def __init__(self) -> None:
        options = webdriver.ChromeOptions()
        options.binary_location = program("chromium")
        for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                     "disable-background-networking", "disable-component-update", "disable-dev-shm-usage"):
            options.add_argument("--" + flag)
        if os.geteuid() == 0:  # Chromium does not start as root otherwise.
            options.add_argument("--no-sandbox")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        self.driver = webdriver.Chrome(service=Service(program("chromedriver")), options=options)

    def open(self, path: Path, screen: dict = PROJECTOR, fragment: str = "", glides: bool = False) -> None:
        send = self.driver.execute_cdp_cmd
        self.driver.get("about:blank")
        send("Emulation.setDeviceMetricsOverride", screen)
        send("Emulation.setTouchEmulationEnabled", {"enabled": screen["mobile"], "maxTouchPoints": 2})
        motion = {"name": "prefers-reduced-motion", "value": "no-preference" if glides else "reduce"}
        send("Emulation.setEmulatedMedia", {"features": [motion]})
        self.driver.get(path.as_uri() + fragment)
        for frame in self.all("iframe"):
            self.driver.switch_to.frame(frame)
        WebDriverWait(self.driver, 60).until(lambda _: self.all("[data-ball]"))
        self.settle()

    def settle(self) -> None:
        self.driver.execute_async_script("""
            const wait = () => requestAnimationFrame(() => requestAnimationFrame(
                document.querySelector('.gliding') ? wait : arguments[0]));
            wait();""")

    def all(self, selector: str) -> list[WebElement]:
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def one(self, selector: str) -> WebElement:
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def text(self, selector: str) -> str:
        return self.one(selector).text.replace("\u2060", "").replace("\u00a0", " ")

    def heading(self) -> str:
        return self.text("section.shown h2")

    def box(self, selector: str) -> dict[str, float]:
        return self.driver.execute_script("return arguments[0].getBoundingClientRect().toJSON()",
                                          self.one(selector))

    def middle(self, selector: str) -> Place:
        box = self.box(selector)
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def click(self, selector: str) -> None:
        self.one(selector).click()
        self.settle()

    def press(self, *keys: str) -> None:
        ActionChains(self.driver).send_keys(*keys).perform()
        self.settle()

    def touch(self, *fingers: tuple[Place, Place]) -> None:
        """Each finger goes from its first place to its second."""
        def send(kind: str, share: float) -> None:
            points = [{"id": i, "x": a[0] + (b[0] - a[0]) * share, "y": a[1] + (b[1] - a[1]) * share}
                      for i, (a, b) in enumerate(fingers) if kind != "touchEnd"]
            self.driver.execute_cdp_cmd("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

        send("touchStart", 0)
        for step in range(1, 6):
            send("touchMove", step / 5)
        send("touchEnd", 1)
        self.settle()

    def errors(self) -> list[str]:
        return [entry["message"] for entry in self.driver.get_log("browser") if entry["level"] == "SEVERE"]

    def requests(self) -> set[str]:
        """What has been asked for since the last call, other than data inside the page."""
        events = [json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance")]
        urls = {event["params"]["request"]["url"] for event in events
                if event["method"] == "Network.requestWillBeSent"}
        return {url for url in urls if not url.startswith("data:")}
