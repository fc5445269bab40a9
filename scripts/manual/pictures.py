"""Renders the manual's pictures, the gallery's thumbnails, and contact sheets."""

import math
import pathlib
import subprocess
import tempfile
import time

from common import ROOT, fxlab, scenes
from desktop import Desktop

# A scene's picture is its default after one second, unless more is to be seen later.
FRAMES = {"spray": 420}


def ffmpeg(*arguments):
    subprocess.run(["ffmpeg", "-v", "error", "-y", *map(str, arguments)], check=True)


def jpeg(source, target, width):
    target.parent.mkdir(parents=True, exist_ok=True)
    ffmpeg("-i", source, "-vf", f"scale={width}:-1:flags=lanczos", "-pix_fmt", "yuvj444p", "-q:v", 4, "-bitexact", target)


def render(scene, target, *options):
    fxlab("render", scene, "--frames", FRAMES.get(scene, 60), *options, "-o", target)


def window_picture(target):
    with Desktop("voxel-particles", adapt_resolution=False) as desktop:
        desktop.xdotool("mousemove", 640, 10)
        time.sleep(4)
        ffmpeg("-f", "x11grab", "-draw_mouse", 0, "-i", desktop.display, "-frames:v", 1, target)


def update(chosen):
    with tempfile.TemporaryDirectory() as folder:
        still = pathlib.Path(folder, "still.png")
        for scene in scenes():
            name = scene["id"]
            if chosen and name not in chosen:
                continue
            render(name, still, "--size", "1280x720")
            jpeg(still, ROOT / f"docs/images/{name}.jpg", 1280 if name == "showcase" else 800)
            jpeg(still, ROOT / f"assets/thumbnails/{name}.jpg", 352)
        if not chosen or "window" in chosen:
            window_picture(still)
            jpeg(still, ROOT / "docs/images/window.jpg", 1280)


def references(chosen):
    folder = ROOT / "tests/app/scenes/references"
    folder.mkdir(exist_ok=True)
    for name in chosen or [scene["id"] for scene in scenes()]:
        fxlab("render", name, "--quality", "low", "--size", "160x90", "--supersample", 1, "--frames", 40,
              "-o", folder / f"{name}.png")


def contact_sheets(folder, chosen):
    """A sheet for each scene and quality: the default, and then the presets by name."""
    folder.mkdir(parents=True, exist_ok=True)
    for scene in scenes():
        if chosen and scene["id"] not in chosen:
            continue
        looks = [[], *(["--preset", preset] for preset in scene["presets"])]
        for quality in ("low", "high"):
            with tempfile.TemporaryDirectory() as tiles:
                for number, look in enumerate(looks):
                    render(scene["id"], f"{tiles}/{number}.png", "--size", "640x400", "--quality", quality, *look)
                ffmpeg("-i", f"{tiles}/%d.png", "-vf", f"tile=3x{math.ceil(len(looks) / 3)}:padding=4", "-frames:v", 1,
                       folder / f"{scene['id']}-{quality}.png")
