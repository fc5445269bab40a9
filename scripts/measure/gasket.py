"""Making an Apollonian packing: the time of each method, the cost per circle, and the cost at depth."""

import pathlib
import tempfile

from common import bench, fxlab, mebibytes, table

PACKING = ("--preset", "integral")


def count(max_curvature):
    with tempfile.TemporaryDirectory() as folder:
        path = pathlib.Path(folder) / "circles.csv"
        fxlab("export", "gasket", *PACKING, "--set", f"max_curvature={max_curvature}", "-o", path)
        return path.read_bytes().count(b"\n") - 1


def generate_ms(max_curvature, method, frames):
    result = bench("gasket", *PACKING, size="320x180", frames=frames, method=method, detail="max_curvature",
                   max_curvature=max_curvature)
    return result["passes"]["generate"]


def section():
    circles = {curvature: count(curvature) for curvature in (2330, 3960, 13600, 79500)}
    fast = {curvature: generate_ms(curvature, "fast", 21) for curvature in circles}
    each = {curvature: 1e6 * fast[curvature] / circles[curvature] for curvature in circles}
    classic = {curvature: generate_ms(curvature, "classic", 5) for curvature in (2330, 3960)}
    sizes = [[f"{circles[curvature]:,}", f"{fast[curvature]:.2f}", f"{each[curvature]:.1f}",
              f"{classic[curvature]:.0f}" if curvature in classic else ""] for curvature in circles]

    views = []
    for name, options, settings in [("Whole", (), {}), ("Zoom 1e3", (), {"zoom": 1e3}), ("Zoom 1e10", (), {"zoom": 1e10}),
                                    ("Spheres", ("--preset", "spheres"), {})]:
        result = bench("gasket", *options, size="960x540", quality="low", frames=30, **settings)
        views.append([name, f"{result['passes']['generate']:.2f}", f"{result['units']:.1f}", mebibytes(result)])

    return f"""## Apollonian gasket

The `generate` pass of `fxlab bench gasket --preset integral --set detail=max_curvature --set max_curvature=K`, on one
core. A circle takes 48 bytes.

{table(["Circles", "`fast` (ms)", "A circle (ns)", "`classic` (ms)"], sizes)}

A circle in a million costs {each[79500] / each[2330]:.2f} times as much as one in ten thousand.
`classic` checks each circle against all the others, so its time is quadratic, and a ratio between the methods would
only reflect the count.

Whole frames at low quality and 960x540, each of which makes the circles in view afresh:

{table(["View", "`generate` (ms)", "Frame (units)", "GPU memory (MiB)"], views)}
"""


if __name__ == "__main__":
    print(section())
