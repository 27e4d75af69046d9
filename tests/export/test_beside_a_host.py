"""A program that calls `drafting.draw` finds its libraries as they were, and its settings do not reach our files."""

import json
import subprocess
import sys

HOST = """
import json, logging, os, sys, threading
import ezdxf, fpdf, matplotlib, numpy
import drafting, drafting.export.svg
from drafting.app.examples import examples

os.chdir(sys.argv[1])

def state():
    options = ezdxf.options
    settings = [options.write_fixed_meta_data_for_testing, dict(dict.items(matplotlib.rcParams)), numpy.geterr()]
    return repr([*settings, dict(os.environ), logging.root.handlers, logging.root.level])

def drawn(folder):
    return [path.read_bytes() for path in drafting.draw(examples()["open_belt"], folder, "svg,dxf,pdf,png")]

def watch():
    while not done.wait(0.05):
        states.add(state())

states, done = {state()}, threading.Event()
threading.Thread(target=watch, daemon=True).start()
first = drawn("first")
done.set()
report = {"same state": states == {state()}}
report["own stamps"] = [written.header["$FINGERPRINTGUID"] for written in (ezdxf.new(), ezdxf.new())]
ezdxf.new().saveas("own.dxf")
report["own mark"] = ezdxf.readfile("own.dxf").ezdxf_metadata()["WRITTEN_BY_EZDXF"].startswith(ezdxf.__version__)

import svgwrite.container, urllib.request
report["own svgwrite"] = svgwrite.container.urlopen is urllib.request.urlopen

ezdxf.options.write_fixed_meta_data_for_testing = True
matplotlib.rcParams.update({"path.simplify_threshold": 1, "path.snap": False, "path.sketch": (1, 9, 2)})
report["same files"] = drawn("second") == first
print(json.dumps(report))
"""


def test_neither_changes_the_other(tmp_path):
    report = json.loads(subprocess.check_output([sys.executable, "-c", HOST, tmp_path]))
    assert len(set(report.pop("own stamps"))) == 2
    assert report == {"same state": True, "own mark": True, "own svgwrite": True, "same files": True}
