# SPDX-License-Identifier: GPL-2.0
"""The manual builds, and what it tells people to type works."""

import re

import pytest

import boards
import dtoverlay
import manual
from check_files import install_check
from manual import CONFIGS, TEXTS
from rig import CU40026, MD8, NEWHAVEN_HD, ROOT, install_deps

README = TEXTS[ROOT / "README.md"]
EXAMPLES = dict(block for page in manual.PAGES
                for block in manual.blocks(page, "sh"))


def mentions(pattern):
    found = {name for text in TEXTS.values()
             for name in re.findall(pattern, text, re.M)}
    assert found
    return found


def test_sphinx_has_no_warning(tmp_path):
    install_deps("python3-sphinx")
    assert boards.run("/usr/bin/python3", "-m", "sphinx", "-q", "-n", "-W",
                      "--keep-going", ROOT / "Documentation", tmp_path) == ""


def test_no_shell_example_is_missed():
    assert len(EXAMPLES) == sum(
        len(re.findall(r"^ *\.\. code(?:-block)?:: *(?:sh|bash|shell)$",
                       TEXTS[page], re.M)) for page in manual.PAGES) > 0


@pytest.mark.parametrize("place", EXAMPLES)
def test_a_shell_example_runs(place, rig):
    rig.display(NEWHAVEN_HD, "m68-4")
    install_check(rig.guest)
    rig.guest.run(f"set -e\n{EXAMPLES[place]}")
    rig.settle()


def test_the_config_txt_lines_give_valid_displays(tmp_path):
    blobs = {}
    for index, config in enumerate(CONFIGS):
        tree = boards.pi(config)
        assert boards.displays(tree), config
        blobs[config] = dtoverlay.save(tree, tmp_path / f"{index}.dtb")
    found = boards.complaints(boards.pi_blob("3"), *blobs.values())
    assert {config: found[blob] - found[boards.pi_blob("3")]
            for config, blob in blobs.items()} == dict.fromkeys(CONFIGS, set())


def test_the_beaglebone_overlays_that_are_named_exist():
    shipped = {path.name for path in boards.overlays().glob("beaglebone/*")}
    assert mentions(r"/lib/firmware/charvfd/(\S+\.dtbo)") <= shipped
    assert boards.overlays(*mentions(r"BEAGLEBONE=([\w-]+)"))


def test_the_users_manual_is_short():
    """Rules that draw tables or underline headings are not words."""
    lines = [line for page in manual.GUIDE.glob("*.rst")
             for line in TEXTS[page].splitlines() if line.strip(" =+|~-")]
    assert len(" ".join(lines).split()) <= 15_000


def test_the_readmes_links_lead_to_files():
    links = re.findall(r"\]\((.*?)\)", README)
    assert links and [to for to in links if not (ROOT / to).exists()] == []


@pytest.mark.quick
@pytest.mark.parametrize("model, wiring, percent", [
    (NEWHAVEN_HD, "m68-4", 50), (MD8, "spi", 50), (CU40026, "busy", 100)])
def test_the_readmes_first_commands_give_a_readable_hello(rig, model, wiring,
                                                          percent):
    display = rig.display(model, wiring)
    commands, = re.findall(r"(?s)```sh\n(echo hello.*?)```", README)
    rig.guest.run(f"set -e\n{commands}")
    assert (display.glass.text, display.glass.brightness) == ("hello", percent)


def test_the_make_targets_that_are_named_exist():
    listed = boards.run("make", "-C", ROOT, "help")
    assert mentions(r"(?:^ +|\$ |`)(?:sudo )?make ([a-z][\w-]*)") <= \
        set(re.findall(r"^make (\S+)", listed, re.M))


def test_the_kernel_messages_that_are_quoted_are_the_drivers():
    driver = "".join(path.read_text() for path in
                     ROOT.glob("drivers/auxdisplay/charvfd/**/*.c"))
    page = TEXTS[manual.GUIDE / "troubleshooting.rst"]
    quoted = re.findall(r"(?m)(?:^|``, )``([^`]* [^`]*)(?=``(?:,|$))", page)
    assert quoted and [text for text in quoted if text not in driver] == []
