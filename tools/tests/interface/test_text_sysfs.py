# SPDX-License-Identifier: GPL-2.0
"""The files in /sys/class/charvfd/vfdN."""
import errno

import pytest

from rig import (CU20045, CU40026, FUTABA, MODELS, NEWHAVEN_ESC, NEWHAVEN_HD,
                 SAMSUNG)
from text_interfaces import Writer

FACTS = ("model", "label", "columns", "rows", "glyphs")
NO_NUMBERS = ("", " ", "ten", "-1", "1.5", "1 1", "100ms", "0x1", "1\n1",
              "4294967297", "9" * 4000, "１")
NO_CHOICES = ("", " ", "0", "a", "autos", "auto cut", "cut\nwrap", "é",
              "x" * 4000)
EXTRAS = {
    NEWHAVEN_HD: (),
    SAMSUNG: (),
    NEWHAVEN_ESC: ("font", "blink_period_ms"),
    FUTABA: ("font", "blink_period_ms", "flickerless"),
    CU20045: ("font", "blink_period_ms", "flickerless"),
    CU40026: ("font", "flickerless"),
}
each_kind = pytest.mark.parametrize("model", EXTRAS)


def settings(model):
    """Each file's default, good values and bad ones."""
    levels = MODELS[model].levels
    seconds = (0, (1, 2**31 - 1), (2**31, *NO_NUMBERS))
    text = ("default", ("none", "", "x" * 4000, "Grüß\\nGott"), ())
    fonts = ["european", "katakana"], ["german"]
    if model == CU40026:
        fonts = (["ascii", "danish", "european", "swedish", "german"],
                 ["katakana"])
    extras = {
        "font": ("auto", fonts[0], (*fonts[1], *NO_CHOICES)),
        "blink_period_ms": (600, (30, 7680), (0, 29, 7681, *NO_NUMBERS)),
        "flickerless": (0, (1,), (2, *NO_NUMBERS)),
    }
    return {
        "charset": ("auto", ("hd44780", "rom", "latin1"),
                    ("utf16", *NO_CHOICES)),
        "overflow": ("cut", ("marquee", "wrap"), ("auto", *NO_CHOICES)),
        "terminal": ("off", ("on", "auto"), ("1", *NO_CHOICES)),
        "line_ends": ("lcd", ("file",), ("auto", *NO_CHOICES)),
        "scroll_step_ms": (300, (10, 60000), (0, 9, 60001, *NO_NUMBERS)),
        "idle_timeout_s": seconds,
        "idle_brightness": (int(levels > 1), (0, levels),
                            (levels + 1, *NO_NUMBERS)),
        "refresh_interval_s": seconds,
        "greeting": text,
        "goodbye": text,
        **{name: extras[name] for name in EXTRAS[model]},
    }


@each_kind
def test_a_module_has_only_the_files_that_apply(rig, model):
    display = rig.display(model, props={"label": "Küche"})
    files = set(rig.guest.listdir(display.sysfs))
    files -= {"dev", "device", "power", "subsystem", "uevent", display.name}
    assert files == {*FACTS, *settings(model)}
    assert [display[name] for name in FACTS] == [
        display.model.compatible, "Küche", str(display.columns),
        str(display.rows), str(display.model.glyphs)]
    for name in FACTS:
        with pytest.raises(PermissionError):
            display[name] = 1


def test_the_size_is_the_device_trees(rig):
    display = rig.display(SAMSUNG, size=(40, 1))
    assert [display[name] for name in FACTS[1:4]] == ["", "40", "1"]


@each_kind
def test_good_values_read_back(rig, model):
    display = rig.display(model)
    for name, (default, good, _) in settings(model).items():
        assert display[name] == str(default)
        for value in good:
            display[name] = value
            assert display[name] == str(value)
        rig.guest.write(f"{display.sysfs}/{name}", str(default))
        assert display[name] == str(default)


@each_kind
def test_a_bad_value_gets_einval_and_changes_nothing(rig, model):
    writer = Writer(rig, model)
    display = writer.display
    for name, (_, good, _) in settings(model).items():
        display[name] = good[-1]
    writer.show("text")
    display.mark()

    for name, (_, good, bad) in settings(model).items():
        with rig.guest.open(f"{display.sysfs}/{name}") as file:
            for value in bad:
                with pytest.raises(OSError) as refusal:
                    file.write(f"{value}\n")
                assert refusal.value.errno == errno.EINVAL, (name, value)
        assert display[name] == str(good[-1])
    assert writer.text == "text" and not display.taken
