# SPDX-License-Identifier: GPL-2.0
"""An outside check: lcdproc's bytes draw the screen that it was given."""
import pytest

from bench import lcdd
from rig import CU20045, FUTABA, install_deps

SCREENS = (["Now playing", "  Blue in Green", "", "5:37 [stereo] 100% ~"],
           ["Now playing", "  So What", "Kind of Blue", "9:22 [mono] 50%"])


@pytest.mark.parametrize("model", [FUTABA, CU20045])
def test_lcdprocs_noritake_driver(rig, model):
    install_deps("lcdproc")
    module = rig.wire(model)
    with lcdd.serve("NoritakeVFD") as server:
        server.send([f"widget_add s r{y} string" for y in range(4)])
        for screen in SCREENS:
            server.send([f'widget_set s r{y} 1 {y + 1} "{row:20}"'
                         for y, row in enumerate(screen)])
            for _ in range(200):
                module.feed(server.read(0.1))
                if module.peek().text == "\n".join(screen):
                    break
            assert module.peek().text == "\n".join(screen)
