"""An animation of the Running display mode. It needs Pillow, which comes with matplotlib. Run it so:

scripts/in-freecad 1.1 gui scripts/animate.py docs/images/running.gif [FAMILY [name=value ...]]

Without a family it shows a gear coupling that is misaligned until its teeth are overloaded.
"""

import argparse
import tempfile
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from PIL import Image, ImageChops

from CouplingWorkbench import make_coupling
from CouplingWorkbench.gui.view3d import camera
from solvers.core.motion import STEPS

OVERLOADED = {
    "torque": 4450,
    "speed": 300,
    "angular_misalignment": 2.4,
    "teeth": 32,
    "module": 4,
    "face_width": 18,
    "accuracy_class": 5,
    "material": "42CrMo4",
    "sleeve_support": "floating",
    "mesh_distance": 90,
    "drive_bore": 72,
    "driven_bore": 72,
    "keys": 2,
    "auto_rules": 2,
}
LARGEST = 1_500_000  # bytes

parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
parser.add_argument("output", type=Path)
parser.add_argument("family", nargs="?")
parser.add_argument("pairs", nargs="*")
parser.add_argument("--every", type=int, default=4, help=f"steps from frame to frame, of {STEPS}")
parser.add_argument("--height", type=int, default=580, help="in pixels")
parser.add_argument("--magnify", type=int, help="the factor on the misalignment")
options = parser.parse_args()

document = App.newDocument()
given = dict(pair.split("=", 1) for pair in options.pairs) if options.family else OVERLOADED
obj = make_coupling(options.family or "gear", **given)
document.recompute()
obj.ViewObject.DisplayMode = "Running"
player = obj.ViewObject.Proxy.player
if options.magnify:
    player.magnify(options.magnify)
camera.frame(obj)
view: Any = Gui.getDocument(document.Name).ActiveView


def picture(step: int, path: Path) -> Image.Image:
    player.show(step)
    view.saveImage(str(path), 2 * options.height, options.height, "White")
    with Image.open(path) as saved:
        return saved.convert("RGB")


with tempfile.TemporaryDirectory() as folder:
    steps = range(0, STEPS + (not player.motion.loops), options.every)
    frames = [picture(step, Path(folder) / "frame.png") for step in steps]

white = Image.new("RGB", frames[0].size, "white")
drawn = white
for frame in frames:
    drawn = ImageChops.darker(drawn, frame)
left, top, right, bottom = ImageChops.difference(drawn, white).getbbox() or (0, 0, *white.size)
box = max(left - 8, 0), max(top - 8, 0), min(right + 8, white.width), min(bottom + 8, white.height)
frames = [frame.crop(box) for frame in frames]

# With one palette and no dithering, what stands still is stored once.
palette = frames[0].quantize(64, Image.Quantize.FASTOCTREE)
first, *others = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
first.save(
    options.output, save_all=True, append_images=others, duration=20 * options.every, loop=0, optimize=True
)
size = options.output.stat().st_size
print(f"{options.output}: {len(frames)} frames, {size / 1e6:.2f} MB; the coupling's verdict is {obj.Verdict}")
if size > LARGEST:
    raise SystemExit(f"That is over {LARGEST / 1e6:g} MB. Raise --every, or lower --height.")
