# SPDX-License-Identifier: GPL-2.0
"""An outside check: lcdproc's and lcd4linux's bytes draw their screens."""
import os
import select
import subprocess
import time
import tty

import pytest

from bench import lcdd
from rig import BA63, install_deps
from rig.models import PD3000, VK202

ROWS = ["Now playing: So What", "9:22 (mono) 50% left",
        "Kind of Blue (1959)!", "Miles Davis, trumpet"]
TIMEOUT_S = 20

LCD4LINUX = """\
Display pole {{
    Driver '{driver}'
    Model '{model}'
    Port '{port}'
    Speed 9600
}}
{widgets}
Layout rows {{
{places}
}}
Display 'pole'
Layout 'rows'
"""
WIDGET = """\
Widget w{0} {{
    class 'Text'
    expression '{1}'
    width 20
    update 100
}}
"""


def feed_until(module, read, rows):
    deadline = time.monotonic() + TIMEOUT_S
    while module.peek().rows != rows and time.monotonic() < deadline:
        module.feed(read(0.1))
    assert module.peek().rows == rows


@pytest.mark.quick
@pytest.mark.parametrize("model, reading, driver, options", [
    (BA63, {"row_end": 0}, "serialVFD", "Type=8"),
    (BA63, {"row_end": 1}, "serialVFD", "Type=8"),
    (PD3000, {}, "serialVFD", "Type=3"),
    (VK202, {}, "MtxOrb", "Type=vkd")])
def test_lcdproc(rig, monkeypatch, model, reading, driver, options):
    install_deps("lcdproc")
    monkeypatch.setitem(lcdd.DRIVERS, driver, options)
    monkeypatch.setattr(lcdd, "CONFIG", lcdd.CONFIG.replace("20x4", "20x2"))
    # The server is not to wait for a repaint in the Futaba's commands.
    monkeypatch.setattr(lcdd.Server, "wait", lambda *unused: b"")
    module = rig.wire(model, **reading)
    with lcdd.serve(driver) as server:
        server.send([f"widget_add s r{y} string" for y in range(2)])
        for rows in ROWS[:2], ROWS[2:]:
            server.send([f'widget_set s r{y} 1 {y + 1} "{row}"'
                         for y, row in enumerate(rows)])
            feed_until(module, server.read, rows)


@pytest.mark.quick
@pytest.mark.parametrize("model, driver", [
    ("ba63", "WincorNixdorf"), ("ba66", "WincorNixdorf"),
    (VK202, "MatrixOrbital"), ("vk204-25", "MatrixOrbital")])
def test_lcd4linux(rig, tmp_path, model, driver):
    install_deps("lcd4linux")
    module = rig.wire(model)
    rows = ROWS[:module.rows]
    master, slave = os.openpty()
    tty.setraw(slave)
    config = tmp_path / "lcd4linux.conf"
    config.write_text(LCD4LINUX.format(
        driver=driver, model=model.upper(), port=os.ttyname(slave),
        widgets="".join(WIDGET.format(*row) for row in enumerate(rows)),
        places="\n".join(f"Row{y + 1} {{\nCol1 'w{y}'\n}}"
                         for y in range(len(rows)))))
    config.chmod(0o600)

    def read(seconds):
        ready = select.select([master], [], [], seconds)[0]
        return os.read(master, 4096) if ready else b""

    with subprocess.Popen(["/usr/sbin/lcd4linux", "-F", "-q", "-f",
                           config]) as program:
        try:
            feed_until(module, read, rows)
        finally:
            program.terminate()
    os.close(master)
    os.close(slave)
