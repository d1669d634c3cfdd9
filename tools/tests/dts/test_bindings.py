# SPDX-License-Identifier: GPL-2.0
"""The bindings are good schemas, and refuse what the probe refuses."""

import re
import shutil

import pytest

import boards
from generate.models import read_models
from rig import FOREVER, ROOT, install_deps
from rig.wiring import Raw, node
from wiring_cases import ACCEPTED, MODELS, REFUSED, properties

SCHEMAS = sorted(boards.BINDINGS.glob("*/*.yaml"))
CASES = [*ACCEPTED, *REFUSED]

# Properties that belong to a bus, and whether the schemas accept them
STANDARD = {
    "spi sdar spi-cpol spi-cpha": True,
    "spi sdar spi-cs-high spi-3wire spi-max-frequency=100000": True,
    "spi sdar spi-cs-setup-delay-ns=1000 spi-tx-bus-width=1": True,
    "uart mdar max-speed=19200": True,
    "spi sdar spi-cpoll": False,
    "uart mdar spi-cpol": False,
    "gpio sdar sck mosi cs spi-cpol": False,
    "gpio sdar sck mosi cs spi-cs-high": False,
    "gpio futaba data=8 wr max-speed=19200": False,
}


def tree_of(nodes, blob):
    return boards.compile_tree("""/dts-v1/;
        / {
            sim: gpio { gpio-controller; #gpio-cells = <2>; };
            %s
        };""" % nodes, blob)


def test_the_schemas_are_well_formed(tmp_path):
    install_deps("dt-schema", "yamllint")
    style = boards.kernel_source() / "Documentation/devicetree/bindings"
    # Ours refer to the kernel's, so they have to lie among them.
    shutil.copytree(boards.BINDINGS, tmp_path, dirs_exist_ok=True)
    for bus in "serial", "spi":
        (tmp_path / bus).symlink_to(style / bus)
    assert boards.run("dt-doc-validate", "-u", tmp_path,
                      *tmp_path.glob("auxdisplay/*.yaml")) == ""
    assert boards.run("yamllint", "-c", style / ".yamllint", *SCHEMAS) == ""


def test_the_schemas_name_the_drivers_models():
    text = "".join(path.read_text() for path in SCHEMAS)
    lists = re.findall(r"(?m)^    contains:\n((?:      .*\n)+)", text)
    named = re.findall(r"- (\w+,\S+)", "".join(lists))
    assert sorted(named) == sorted(boards.compatibles()) == sorted(
        model.compatible for model in read_models(ROOT))


@pytest.mark.parametrize("path", [path for path in SCHEMAS
                                  if "common" not in path.name],
                         ids=lambda path: path.stem)
def test_the_examples_are_valid(path, tmp_path):
    install_deps("dt-schema")
    source = boards.run("dt-extract-example", path)
    blob = boards.compile_tree(source, tmp_path / "example.dtb")
    assert boards.complaints(blob) == {blob: set()}


@pytest.fixture(scope="module")
def refused(tmp_path_factory):
    cases = [*CASES, *STANDARD]
    nodes = "".join(node(f"case-{index}", properties(case))
                    for index, case in enumerate(cases))
    blob = tree_of(nodes, tmp_path_factory.mktemp("cases") / "cases.dtb")
    return {cases[int(match[1])] for line in boards.complaints(blob)[blob]
            if (match := re.match(r"case-(\d+)", line))}


@pytest.mark.parametrize("case", CASES)
def test_the_schemas_verdict(case, refused):
    assert (case in refused) == (case in REFUSED)


@pytest.mark.parametrize("case", STANDARD)
def test_a_bus_takes_its_standard_properties_and_no_others(case, refused):
    assert (case not in refused) == STANDARD[case]


def test_an_unlisted_part_may_name_a_listed_one_second(tmp_path):
    cases = ["gpio sdar data=4 rs enable reset", "gpio futaba data=8 wr",
             "uart mdar", "uart ld220", "spi 8-md", "uart futaba"]
    nodes = ""
    for index, case in enumerate(cases):
        listed = properties(case)
        both = Raw(f'"noritake,unlisted", "{listed["compatible"]}"')
        nodes += node(f"case-{index}", listed | {"compatible": both})
    blob = tree_of(nodes, tmp_path / "fallbacks.dtb")
    assert {cases[int(match[1])] for line in boards.complaints(blob)[blob]
            if (match := re.match(r"case-(\d+)", line))} == {"uart futaba"}


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES)
def test_the_probes_verdict(case, rig):
    bus = case.split()[0]
    wiring = {"gpio": None, "spi": "spi", "uart": "serdev"}[bus]
    unwired = dict.fromkeys(["data-gpios", "rs-gpios", "enable-gpios",
                             "rw-gpios", "wr-gpios", "cs-gpios", "busy-gpios"])
    # The simulated module is not jumpered to match, so it may complain.
    display = rig.wire(MODELS["mdar" if bus == "uart" else "sdar"], wiring,
                       props=unwired | properties(case), excused=FOREVER)
    display.bind()
    assert display.bound == (case in ACCEPTED)
    if case in REFUSED:
        assert len([line for line in rig.log if REFUSED[case] in line]) == 1
