"""The voxelizers against each other, and the voxel particles by count.

`python3 scripts/measure/voxel.py MODEL...` compares the methods on those models alone."""

import math
import pathlib
import sys
import tempfile

from common import MODELS, bench, mebibytes, middle_turn, table

OTHERS_MODELS = {"bust_man_wreath.glb": "A scanned bust, closed, 31,514",
                 "demosthenes-low-res.obj": "A scanned bust, open, 16,719",
                 "plane_holes.obj": "A plane with holes, open, 16,747",
                 "mannequin.glb": "A mannequin of 61 parts, open, 13,743",
                 "robot.glb": "A robot of many parts, open, 3,238"}


def surface(point, rings, sides):
    """Triangles over point(v, angle), for v from 0 to 1. Both ends are open unless they shrink to a point."""
    grid = [[point(ring / rings, math.tau * side / sides) for side in range(sides)] for ring in range(rings + 1)]
    return [triangle for low, high in zip(grid, grid[1:]) for side in range(sides)
            for triangle in [(low[side - 1], high[side], low[side]), (low[side - 1], high[side - 1], high[side])]]


def scan():
    """A lumpy head that is open at a ragged neck, as a scan is where the scanner could not see."""
    def point(v, angle):
        polar = (1 - v) * (2.5 + 0.1 * math.sin(3 * angle) + 0.02 * math.sin(17 * angle))
        x, y, z = math.sin(polar) * math.cos(angle), math.cos(polar), math.sin(polar) * math.sin(angle)
        radius = 1 + 0.08 * math.sin(7 * x + 1) * math.sin(6 * y) + 0.05 * math.sin(11 * z)
        return 0.65 * radius * x, radius * y, 0.7 * radius * z
    return surface(point, 80, 100)


def figure():
    """Ten tubes with open ends, which overlap as the parts of a game character do."""
    def limb(start, end, radius):
        length = math.dist(start[:2], end[:2])
        across = (end[1] - start[1]) / length, (start[0] - end[0]) / length

        def point(v, angle):
            width = radius * (0.55 + 0.45 * math.sin(math.pi * v))
            x, y, z = (a + (b - a) * v for a, b in zip(start, end))
            out = width * math.cos(angle)
            return x + out * across[0], y + out * across[1], z + width * math.sin(angle)
        return surface(point, 20, 24)

    triangles = limb((0, 0.85, 0), (0, 1.55, 0), 0.2) + limb((0, 1.5, 0), (0, 1.82, 0.03), 0.12)
    for s in (-1, 1):
        triangles += limb((0.08 * s, 0.95, 0), (0.15 * s, 0.45, 0.08), 0.1)
        triangles += limb((0.15 * s, 0.52, 0.08), (0.18 * s, 0, -0.08), 0.08)
        triangles += limb((0.1 * s, 1.45, 0), (0.42 * s, 1.25, 0), 0.07)
        triangles += limb((0.38 * s, 1.28, 0), (0.62 * s, 1.1, 0.15), 0.055)
    return triangles


def soup():
    """The scan with a crack around every triangle, which no caps can close."""
    return [[[0.99 * value + 0.01 * sum(values) / 3 for value, values in zip(point, zip(*triangle))]
             for point in triangle] for triangle in scan()]


def write_obj(path, triangles):
    lines = ["v {:.6f} {:.6f} {:.6f}".format(*point) for triangle in triangles for point in triangle]
    lines += [f"f {first} {first + 1} {first + 2}" for first in range(1, 3 * len(triangles), 3)]
    path.write_text("\n".join(lines) + "\n")


def voxelize(model, resolution, method, fill="solid"):
    """The `voxelize` pass in ms, and the scene's GPU memory. The cut keeps drawing short, and leaves that pass alone."""
    result = bench("voxelizer", "--model", model, size="64x64", quality="low", frames=15 if method == "fast" else 5,
                   resolution=resolution, method=method, fill=fill, every_frame="true", cut="x", cut_at=0,
                   colors="palette", clip="rest" if model != "dancer" else "auto")
    return result["passes"]["voxelize"], result["gpu_bytes"] / 2**20


def versus(label, model, resolution=256):
    (fast, fast_memory), (classic, classic_memory), (cpu, _) = middle_turn(
        lambda: [voxelize(model, resolution, method) for method in ("fast", "classic", "cpu")],
        lambda results: results[1][0] / results[0][0])
    return [label, resolution, f"{fast:.1f}", f"{classic:.1f}", f"{cpu:.1f}", f"{classic / fast:.1f}",
            f"{cpu / fast:.1f}", f"{fast_memory:.1f}", f"{classic_memory:.1f}"]


def versus_table(rows):
    return table(["Model and triangles", "Resolution", "`fast` (ms)", "`classic` (ms)", "`cpu` (ms)",
                  "`classic` / `fast`", "`cpu` / `fast`", "`fast` (MiB)", "`classic` (MiB)"], rows)


def section():
    rows = [versus("`knot`, closed, 10,080", "knot", resolution) for resolution in (64, 128, 256)]
    rows.append(versus("`dancer`, closed, about 10,000", "dancer"))
    sizes = []
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        for make, label in [(scan, "Generated scan, open"), (figure, "Generated figure of 10 parts, open"),
                            (soup, "Generated soup of loose triangles")]:
            triangles = make()
            write_obj(folder / f"{make.__name__}.obj", triangles)
            rows.append(versus(f"{label}, {len(triangles):,}", folder / f"{make.__name__}.obj"))
        for resolution in (256, 512, 1024):
            solid, memory = voxelize("knot", resolution, "fast")
            sizes.append([resolution, f"{voxelize('knot', resolution, 'fast', 'surface')[0]:.1f}", f"{solid:.1f}",
                          f"{memory:.1f}", f"{voxelize(folder / 'scan.obj', resolution, 'fast')[0]:.1f}"])
    rows += [versus(label, MODELS / file) for file, label in OTHERS_MODELS.items() if (MODELS / file).exists()]

    particles = []
    for quality, count in [("low", 20_000), ("low", 200_000), ("high", 150_000), ("high", 1_500_000)]:
        result = bench("voxel-particles", size="960x540", quality=quality, frames=3 if count > 1e6 else 9, count=count)
        passes = result["passes"]
        cells = passes["voxelize"] + passes["list faces"] + passes["paint faces"]
        particles.append([quality, f"{count:,}", f"{cells:.1f}", f"{passes['particles']:.1f}",
                          f"{passes['shadow'] + passes['objects']:.0f}", mebibytes(result)])

    return f"""## Voxels

The pass `voxelize` of `fxlab bench voxelizer --set every_frame=true`, solid: clearing, surface and fill. Memory is that
of the whole scene at 64x64, with all but one layer of cells cut from the drawing.

{versus_table(rows)}

`cpu` runs on one core. Finding the holes and their caps is done once, when the model opens, and is not in these times.
The soup cannot be capped, so it shows the cost of the vote. `fast` at larger sizes:

{table(["Resolution", "Knot, surface (ms)", "Knot, solid (ms)", "Knot, solid (MiB)", "Generated scan, solid (ms)"], sizes)}

`fxlab bench voxel-particles --size 960x540`, at the usual counts and at ten times those:

{table(["Quality", "Particles", "Cells and faces (ms)", "Motion (ms)", "Drawing (ms)", "GPU memory (MiB)"], particles)}
"""


if __name__ == "__main__":
    paths = [pathlib.Path(word) for word in sys.argv[1:]]
    print(versus_table([versus(path.name, path) for path in paths]) if paths else section())
