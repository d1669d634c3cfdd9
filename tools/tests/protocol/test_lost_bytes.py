# SPDX-License-Identifier: GPL-2.0
"""No single lost byte may turn our commands into one that does harm.

Harm is a self-test, a write to an EEPROM, or handing the line to a printer.
"""
import pytest

from rig import MODELS
from rig.models import ONE_OF_EACH_SET, SUREPOS

WITH_UART = [name for name in ONE_OF_EACH_SET
             if "ldisc" in MODELS[name].wirings]


@pytest.mark.parametrize("model", [*WITH_UART, "cd5220", SUREPOS])
def test_a_start_a_frame_and_a_refresh(rig, model):
    display = rig.display(model, "ldisc")
    display.stop_refreshing()
    display.unbind()
    display.mark()
    display.bind()
    # These characters complete harmful commands, and so do these positions.
    for text in ("\f9@3", "\x1b[LC9", "\x1b[H@", "\x1b[Lc\x1b[H9", "\f3",
                 "\x1b[Lx15;@", "\x1b[Lx1;9", "\x1b[Ld", "\x1b[LD\x1b[H@"):
        display.vfd(text)
        rig.settle()
    display["refresh_interval_s"] = 1
    rig.guest.sleep(1)
    display["refresh_interval_s"] = 0
    rig.settle()
    sent = display.taken
    display.unbind()
    assert b"9" in sent and not display.state.harmed

    for lost in range(len(sent)):
        display.set(dip=1, mark=0)
        display.feed(sent[:lost] + sent[lost + 1:])
        assert not display.state.harmed, sent[max(lost - 4, 0):lost + 4]
