"""Time and memory to import a model of 100,000 and of 1,000,000 triangles, in each format."""

import array
import json
import math
import os
import pathlib
import struct
import subprocess
import tempfile
import time

from common import FXLAB, table


def torus(triangle_count):
    """Coordinates and indices, three to a vertex and three to a triangle. It has no normals, so they must be made."""
    sides = 250
    rings = triangle_count // (2 * sides)
    coordinates, indices = array.array("f"), array.array("I")
    for ring in range(rings):
        along, after = math.tau * ring / rings, (ring + 1) % rings
        for side in range(sides):
            around, above = math.tau * side / sides, (side + 1) % sides
            radius = 1 + 0.4 * math.cos(around)
            coordinates.extend((radius * math.sin(along), 0.4 * math.sin(around), radius * math.cos(along)))
            a, b, c, d = ring * sides + side, after * sides + side, after * sides + above, ring * sides + above
            indices.extend((a, b, c, a, c, d))
    return coordinates, indices


def threes(pattern, values):
    return pattern * (len(values) // 3) % tuple(values)


def pieces(values):
    """The bytes of each three values."""
    data = values.tobytes()
    return [data[start:start + 12] for start in range(0, len(data), 12)]


def obj(coordinates, indices):
    return (threes("v %f %f %f\n", coordinates) + threes("f %d %d %d\n", [index + 1 for index in indices])).encode()


def ply(coordinates, indices):
    header = (f"ply\nformat binary_little_endian 1.0\nelement vertex {len(coordinates) // 3}\nproperty float x\n"
              f"property float y\nproperty float z\nelement face {len(indices) // 3}\n"
              "property list uchar uint vertex_indices\nend_header\n")
    return header.encode() + coordinates.tobytes() + b"\3" + b"\3".join(pieces(indices))


def stl(coordinates, indices):
    points = pieces(coordinates)
    facets = (bytes(12) + points[a] + points[b] + points[c] + bytes(2) for a, b, c in zip(*[iter(indices)] * 3))
    return struct.pack("<80xI", len(indices) // 3) + b"".join(facets)


def glb(coordinates, indices):
    data = coordinates.tobytes() + indices.tobytes()
    split = 4 * len(coordinates)
    text = json.dumps({
        "asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": len(coordinates) // 3},
                      {"bufferView": 1, "componentType": 5125, "type": "SCALAR", "count": len(indices)}],
        "bufferViews": [{"buffer": 0, "byteLength": split},
                        {"buffer": 0, "byteOffset": split, "byteLength": len(data) - split}],
        "buffers": [{"byteLength": len(data)}]}).encode()
    text += b" " * (-len(text) % 4)
    chunks = struct.pack("<I4s", len(text), b"JSON") + text + struct.pack("<I4s", len(data), b"BIN") + data
    return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks


def fbx(coordinates, indices):
    corners = [~index if place % 3 == 2 else index for place, index in enumerate(indices)]
    return f"""FBXHeaderExtension: {{\nFBXVersion: 7400\n}}
Objects: {{\nGeometry: 1, "Geometry::torus", "Mesh" {{
Vertices: *{len(coordinates)} {{\na: {threes(",%f,%f,%f", coordinates)[1:]}\n}}
PolygonVertexIndex: *{len(indices)} {{\na: {threes(",%d,%d,%d", corners)[1:]}\n}}\n}}
Model: 2, "Model::torus", "Mesh" {{\nVersion: 232\n}}\n}}
Connections: {{\nC: "OO",2,0\nC: "OO",1,2\n}}\n""".encode()


def dae(coordinates, indices):
    return f"""<COLLADA version="1.4.1"><library_geometries><geometry id="shape"><mesh><source id="points">
<float_array id="numbers" count="{len(coordinates)}">{threes("%f %f %f ", coordinates)}</float_array>
<technique_common><accessor source="#numbers" count="{len(coordinates) // 3}" stride="3"><param name="X" type="float"/>
<param name="Y" type="float"/><param name="Z" type="float"/></accessor></technique_common></source>
<vertices id="vertices"><input semantic="POSITION" source="#points"/></vertices><triangles count="{len(indices) // 3}">
<input semantic="VERTEX" source="#vertices" offset="0"/><p>{threes("%d %d %d ", indices)}</p></triangles>
</mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="stage"><node id="torus">
<instance_geometry url="#shape"/></node></visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#stage"/></scene></COLLADA>""".encode()


FORMATS = {"OBJ": obj, "GLB": glb, "PLY, binary": ply, "STL, binary": stl, "FBX, text": fbx, "Collada": dae}


def cost(path):
    """Seconds and peak MiB of the child process that imports the file, started as engine/core/worker.cpp starts it."""
    call = {"FXLAB_WORKER_TASK": "import-model", "FXLAB_WORKER_ARGUMENT": f"{2**32} {path}",
            "FXLAB_WORKER_MEMORY": str(2**32)}
    start = time.perf_counter()
    with subprocess.Popen([FXLAB], env=os.environ | call, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        # By its first byte of output the model is built. Unlike getrusage, this peak leaves out the process before exec.
        child.stdout.read(1)
        status = pathlib.Path(f"/proc/{child.pid}/status").read_text()
        child.stdout.read()
    if child.returncode != 0:
        raise RuntimeError(f"{path} was not imported")
    return time.perf_counter() - start, int(status.split("VmHWM:")[1].split()[0]) / 1024


def section():
    meshes = [torus(100_000), torus(1_000_000)]
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for name, write in FORMATS.items():
            path = pathlib.Path(folder, f"torus.{write.__name__}")
            costs = []
            for mesh in meshes:
                path.write_bytes(write(*mesh))
                costs.append(min(cost(path) for _ in range(2)))
            (small_time, small_memory), (large_time, large_memory) = costs
            rows.append([name, f"{small_time:.2f}", f"{small_memory:.0f}", f"{large_time:.2f}", f"{large_memory:.0f}",
                         f"{large_time / small_time:.1f}", f"{large_memory / small_memory:.1f}"])
    header = ["Format", "100,000 (s)", "100,000 (MiB)", "1,000,000 (s)", "1,000,000 (MiB)", "Time ratio", "Memory ratio"]
    return f"""## Importing a model

Wall time and peak memory of the child process that reads a torus with no normals, from its start to its last byte of
output, by count of triangles. Each is the better of two runs. A ratio of 10 is linear growth.

{table(header, rows)}
"""


if __name__ == "__main__":
    print(section())
