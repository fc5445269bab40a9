"""Texture atlases, and the cost of a stroke."""

import array
import math
import pathlib
import re
import struct
import tempfile

from common import MODELS, bench, mebibytes, table

OTHERS = ["Fox.glb", "mannequin.glb", "robot.glb", "dancing_girl.glb", "bust_man_wreath.glb",
          "demosthenes-low-res.obj", "plane_holes.obj"]
PAINT_PASSES = ["nozzle depth", "paint", "dilate"]


def write_rough_torus(path, triangles):
    """A binary PLY file with bumps at several scales, as a scan has."""
    rows = round(math.sqrt(triangles / 4))
    columns = 2 * rows
    points = array.array("f")
    faces = bytearray()
    for row in range(rows):
        v = math.tau * row / rows
        for column in range(columns):
            u = math.tau * column / columns
            tube = 0.45 + 0.08 * math.sin(7 * u) * math.sin(4 * v + u) + 0.012 * math.sin(41 * u) * math.sin(19 * v)
            ring = 1 + tube * math.cos(v)
            points.extend((ring * math.cos(u), ring * math.sin(u), tube * math.sin(v)))
            a, b, c, d = ((row + up) % rows * columns + (column + right) % columns
                          for up, right in ((0, 0), (0, 1), (1, 1), (1, 0)))
            faces += struct.pack("<B3iB3i", 3, a, b, c, 3, a, c, d)
    header = (f"ply\nformat binary_little_endian 1.0\nelement vertex {rows * columns}\n"
              "property float x\nproperty float y\nproperty float z\n"
              f"element face {2 * rows * columns}\nproperty list uchar int vertex_indices\nend_header\n")
    path.write_bytes(header.encode() + points.tobytes() + faces)


def atlas_row(name, model):
    facts = bench("spray", "--model", model, size="16x16", quality="low", frames=1, atlas_size=1200,
                  demo="false")["facts"]
    triangles, time = facts["Unwrapped"].split(" triangles, ")
    _, charts, coverage, mean, worst = re.findall(r"[0-9.]+", f"{facts['Atlas']} {facts['Stretch']}")
    return [name, f"{int(triangles):,}", f"{coverage}%", charts, mean, worst, time]


def stroke_row(size, angle):
    result = bench("spray", size="16x16", quality="low", frames=120, atlas_size=size, angle=angle, head_start=0)
    passes = [result["passes"][name] for name in PAINT_PASSES]
    texels = (size * math.tan(math.radians(angle / 2)) / (1024 * math.tan(math.radians(13)))) ** 2
    return [size, f"{angle}°", f"{texels:.2f}", *(f"{time:.1f}" for time in [*passes, sum(passes)]), mebibytes(result)]


def section():
    atlases = [atlas_row(f"`{name}`", name) for name in ("statue", "dancer")]
    atlases += [atlas_row(name, MODELS / name) for name in OTHERS if (MODELS / name).exists()]
    with tempfile.TemporaryDirectory() as folder:
        for triangles in (10_000, 100_000, 1_000_000):
            path = pathlib.Path(folder) / "torus.ply"
            write_rough_torus(path, triangles)
            atlases.append(atlas_row("a rough torus", path))
    strokes = [stroke_row(size, angle) for size, angle in ((1024, 6.6), (1024, 26), (4096, 6.6), (4096, 26))]
    return f"""## Atlases

`fxlab bench spray --json --model FILE --set atlas_size=1200`. Coverage is the share of the square inside triangles,
with at least 4 texels between UV islands. Stretch is the factor by which a triangle's worst direction departs from the
mean density. The time is that of welding, segmenting, flattening and packing.

{table(["Model", "Triangles", "Coverage", "UV islands", "Mean stretch", "Worst stretch", "Time"], atlases)}

## A stroke of spray

`fxlab bench spray --set atlas_size=N --set angle=A`: one step of the circling nozzle on the statue. The second and
third rows paint about as many texels, in atlases whose areas differ 16 times.

{table(["Atlas", "Cone", "Texels in the cone (relative)", "Depth map (ms)", "Paint (ms)", "Dilate and mipmap (ms)",
        "All (ms)", "GPU memory (MiB)"], strokes)}
"""


if __name__ == "__main__":
    print(section())
