# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup takes what is printed on a module, and never guesses."""

import re
import shlex

import pytest

from setup_computers import CONFIG, MODULES, Computer, pi

from charvfd_setup.catalogue import labels
from charvfd_setup.errors import UsageError
from charvfd_setup.request import parse


def complaint(typed):
    with pytest.raises(UsageError) as caught:
        parse(shlex.split(typed))
    return str(caught.value)


def test_each_module_is_found_by_all_its_names():
    for module in MODULES:
        for name in (module.part, module.title, module.compatible,
                     module.part.replace("-", " "),
                     module.model.replace("-", ""), *module.aliases):
            for words in [name], name.split():
                request = parse(words)
                assert (request.module, request.notes) == (module, [])


@pytest.mark.parametrize("typed, model, wiring", [
    ("Futaba VFD 8-MD-06INKM", "8-md-06inkm", "3wire"),
    ("'Futaba VFD 8-MD-06INKM' spi", "8-md-06inkm", "spi"),
    ("Epson DM-D110", "dm-d110", "uart"),
    ("EPSON DM D110 customer display /dev/ttyS0", "dm-d110", "uart"),
    ("LD220-HP", "ld220-hp", "uart"),
    ("HP LD220", "ld220", "uart"),
    ("Wincor Nixdorf BA63", "ba63", "uart"),
    ("Noritake itron CU20045SCPB-T23A uart", "cu20045scpb-t23a", "uart"),
    ("16T202DA1J Rev. B i2c", "16t202da1j", "i2c"),
    ("'16T202DA1J (RevC)'", "16t202da1j", "m68-4bit"),
    ("16t202da1j,i2c", "16t202da1j", "i2c"),
    ("ESC/POS", "escpos", "uart"),
])
def test_a_makers_name_spaces_and_a_revision_do_not_matter(typed, model,
                                                           wiring):
    request = parse(shlex.split(typed))
    assert (request.module.model, request.wiring.name,
            request.notes) == (model, wiring, [])


@pytest.mark.parametrize("typed, model, note", [
    ("M0220SD-202SDAR1-1G", "pt6314", "pinout may differ"),
    ("Newhaven M0220MD-202MDAR1-3 spi", "pt6314", "pinout may differ"),
    ("Logic Controls LD9000", "pd3000", "pinout may differ"),
    ("BOE CIG14-0604B", "000fv959in", "pinout may differ"),
    ("VK202-25-USB", "vk202-25", "Check that the suffix"),
    ("CD-7220", "cd5220", "pinout may differ"),
    ("Bixolon BCD-1100", "escpos", "pinout may differ"),
    ("M0216SD-162SDAR2-1G", "m0216sd-162sdar2-1", "Check that the suffix"),
    ("Epson DM-D110-111 Rev A uart", "dm-d110", "Check that the suffix"),
    ("CD5220-II", "cd5220", "Check that the suffix"),
])
def test_a_relative_or_a_suffix_gets_a_model_and_a_note(typed, model, note):
    request = parse(typed.split())
    assert request.module.model == model and note in "".join(request.notes)


def test_a_relative_gets_its_own_size_and_the_note_is_printed(tmp_path):
    computer = pi(tmp_path)
    assert "check the pins above" in computer.setup("M204SD02AJ").text
    assert computer.block(CONFIG)[1] == (
        "dtoverlay=charvfd,model=pt6314,display_height=4")


@pytest.mark.parametrize("typed", [
    "M0220MD-202MDAR1-1", "M0420SD-204MDAR1-3", "M202MD15BA", "BA65",
    "CU20045SCPB-T28A", "CU20026-UW1J", "8-MD-07INKM", "M202SD01GR",
    "16t202da1j-i2c",
    "Futaba", "-", "toaster i2c"])
def test_an_unknown_part_gets_questions_and_no_guess(typed):
    said = complaint(typed)
    assert "Did you mean" not in said and said.count("?\n") == 3


def test_the_questions_name_only_models_that_exist():
    for sentence in re.findall(r"Use ([^.]*?)(?: for|, with|, by)",
                               labels.QUESTIONS):
        for name in re.split(r",\s+|\s+or\s+", sentence):
            assert not parse([name]).notes


@pytest.mark.parametrize("typed, words", [
    ("16T202DAIJ", "Did you mean 16T202DA1J?"),
    ("Newhaven MO420SD-204SDAR1-3", "Did you mean M0420SD-204SDAR1-3?"),
    ("NA204SD", "Did you mean NA204SD01AC?"),
    ("cu40026", "differ: CU40026SCPB-S26A, CU40026-TW200A."),
    ("BA63 USB", "is a HID device"),
    ("CU40045-UW1J", "two enable lines"),
    ("cu20045scpb-t23a uart baud=1920", "Did you mean 19200?"),
    (",", "name the module"),
    ("16t202da1j /display", "no input for a serial port"),
])
def test_a_misreading_is_named(typed, words):
    assert words in complaint(typed)


def test_another_speed_is_not_offered_for_one_that_the_module_lacks():
    assert "Did you mean" not in complaint("ba63 uart baud=115200")


def test_the_list_has_groups_and_the_generic_models(tmp_path):
    *groups, generic = Computer(tmp_path).setup("").out.split("\n\n")
    listed = {group.split(":")[0]: [line.split() for line
                                    in group.splitlines()[1:]]
              for group in groups}
    assert sum(map(len, listed.values())) == len(MODULES)
    assert "Futaba NA204SD01AC 20x4 parallel".split() in listed[
        "Escape modules"]
    assert {words[2] for words in listed["Clock boards"]} == {
        "6x1", "8x1", "16x1"}
    names = [line.split()[0] for line in generic.splitlines()[1:]]
    assert {"pt6314", "escpos", "cd5220"} <= {
        parse([name]).module.model for name in names}
