"""Curl-noise particles and trails: fast against classic, and at ten times the usual size."""

from common import bench, mebibytes, middle_turn, table


def rows(scene, passes, usual, large, classic_frames):
    # Classic draws every trail, so the ratio is taken with thinning off.
    alike = {"thinning": 0} if scene == "trails" else {}
    classic, fast = middle_turn(
        lambda: (bench(scene, method="classic", count=usual, frames=classic_frames),
                 bench(scene, count=usual, frames=9, **alike)),
        lambda pair: pair[0]["frame_ms"]["median"] / pair[1]["frame_ms"]["median"])
    runs = [("classic", usual, classic), ("fast, `thinning=0`" if alike else "fast", usual, fast)]
    if alike:
        runs.append(("fast", usual, bench(scene, count=usual, frames=9)))
    runs.append(("fast", large, bench(scene, count=large, frames=1)))
    for method, count, result in runs:
        frame = result["frame_ms"]["median"]
        ratio = f"{classic['frame_ms']['median'] / frame:.1f}" if result is classic or result is fast else ""
        yield [method, f"{count:,}", f"{frame:.0f}", ratio,
               *(f"{result['passes'].get(name, 0):.0f}" for name in passes), mebibytes(result)]


def comparison(scene, passes, usual, large, classic_frames):
    header = ["Method", "Count", "Frame (ms)", "Times quicker", *(f"{name} (ms)" for name in passes),
              "GPU memory (MiB)"]
    return table(header, rows(scene, passes, usual, large, classic_frames))


def section():
    return f"""## Curl noise

`fxlab bench curl --quality medium --size 1280x720 --set count=600000 --set method=…`. Frames are whole, with the stage
and the post chain. Here and for trails the two methods take three turns each, and the pair with the middle ratio is
shown. Ten times the usual count is past the limit, so the last row is the limit.

{comparison("curl", ["flow", "sprites"], 600_000, 4_000_000, 9)}

## Trails

`fxlab bench trails --quality medium --size 1280x720 --set count=10000 --set method=…`, with full trails of 600 nodes.
The ratio is for the same trails drawn, with `thinning=0`. By default `fast` also leaves out some of the trails that
are thinner than a pixel, so those rows have no ratio.

{comparison("trails", ["trail detail", "ribbons"], 10_000, 100_000, 3)}
"""


if __name__ == "__main__":
    print(section())
