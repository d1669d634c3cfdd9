# SPDX-License-Identifier: GPL-2.0
"""The bindings are good schemas, and refuse what the probe refuses."""

import re

import pytest

import boards
from rig import FOREVER, install_deps
from rig.wiring import node
from wiring_cases import ACCEPTED, MODELS, REFUSED, properties

SCHEMAS = sorted(boards.BINDINGS.glob("*/*.yaml"))
CASES = [*ACCEPTED, *REFUSED]


def tree_of(nodes, blob):
    return boards.compile_tree("""/dts-v1/;
        / {
            sim: gpio { gpio-controller; #gpio-cells = <2>; };
            %s
        };""" % nodes, blob)


def test_the_schemas_are_well_formed():
    install_deps("dt-schema", "yamllint")
    style = boards.kernel_source() / "Documentation/devicetree/bindings"
    assert boards.run("dt-doc-validate", "-u", boards.BINDINGS, *SCHEMAS) == ""
    assert boards.run("yamllint", "-c", style / ".yamllint", *SCHEMAS) == ""


def test_the_schemas_name_the_drivers_models():
    text = "".join(path.read_text() for path in SCHEMAS)
    named = re.findall(r"^      - (\w+,\S+)$", text, re.M)
    assert sorted(named) == sorted(boards.compatibles())


@pytest.mark.parametrize("path", [path for path in SCHEMAS
                                  if "common" not in path.name],
                         ids=lambda path: path.stem)
def test_the_examples_are_valid(path, tmp_path):
    install_deps("dt-schema")
    source = boards.run("dt-extract-example", path)
    blob = boards.compile_tree(source, tmp_path / "example.dtb")
    assert boards.complaints(blob) == {blob: set()}


@pytest.fixture(scope="module")
def refused_nodes(tmp_path_factory):
    nodes = "".join(node(f"case-{index}", properties(case))
                    for index, case in enumerate(CASES))
    blob = tree_of(nodes, tmp_path_factory.mktemp("cases") / "cases.dtb")
    return {line.split(":")[0] for line in boards.complaints(blob)[blob]}


@pytest.mark.parametrize("case", CASES)
def test_the_schemas_verdict(case, refused_nodes):
    assert (f"case-{CASES.index(case)}" in refused_nodes) == (case in REFUSED)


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
