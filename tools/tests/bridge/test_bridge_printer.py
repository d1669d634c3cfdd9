# SPDX-License-Identifier: GPL-2.0
"""Receipts that a till sends through its display."""
import os
import random
import select
import threading

import pytest

from bridge_host import TIMEOUT_S, Bridge, last_frame, run, wait_until

RECEIPT = b"\x1b@\x1b\x1ba\1Thanks!\n\x1b=x\x1f$!#\x1dV\0\x1b"


@pytest.mark.parametrize("language, data, text, printed", [
    ("escpos", b"a\x1b=\1" + RECEIPT + b"\x1b=\2b", "ab", RECEIPT),
    ("cd5220", b"a\x1b=1" + RECEIPT, "a", RECEIPT),
    ("escpos", b"\x1b=\3a\x1f$\1\2b\x1b=\2c", "a\nbc", b"a\x1f$\1\2b"),
    ("escpos", b"a\x1b=\0lost\x1b=\2b\x1b=\1c", "ab", b"c"),
    ("logic-controls", b"a\1" + RECEIPT + b"!!#\2b", "ab", RECEIPT + b"!")])
def test_the_printer_gets_its_bytes_exactly(language, data, text, printed,
                                            tmp_path):
    printer = tmp_path / "printer"
    assert last_frame(language, data, "--printer", printer).text == text
    assert printer.read_bytes() == printed


@pytest.mark.parametrize("printer, cause", [
    (None, b"none was given"), ("missing/lp0", b"No such file")])
def test_a_lost_receipt_is_logged_once(printer, cause, tmp_path):
    options = ["--printer", tmp_path / printer] if printer else []
    log = run("escpos", "--size", "20x2", *options,
              data=b"\x1b=\1receipt\x1b=\2" * 9000).stderr
    assert log.count(cause) == len(log.splitlines()) == 1


def test_a_receipt_may_come_in_several_opens(tmp_path):
    printer = tmp_path / "printer"
    with Bridge(tmp_path, "escpos", "--printer", printer) as bridge:
        for message in b"a\x1b=\1one", b"two", b"\x1b=\2b":
            bridge.send(message)
            bridge.wait_idle()
        bridge.shows("ab")
        assert printer.read_bytes() == b"onetwo"


def test_a_receipt_larger_than_the_queue_loses_nothing(tmp_path):
    receipt = random.Random(1).randbytes(700_000).replace(b"\x1b=", b"==")
    os.mkfifo(tmp_path / "printer")
    printed = b""
    with open(tmp_path / "printer", "r+b", 0) as printer, \
            Bridge(tmp_path, "escpos", "--printer", printer.name) as bridge:
        till = threading.Thread(target=bridge.send,
                                args=[b"\x1b=\1" + receipt + b"\x1b=\2end"])
        till.start()
        while len(printed) < len(receipt):
            assert select.select([printer], [], [], TIMEOUT_S)[0], bridge.log
            printed += printer.read(512)
        till.join()
        bridge.shows("end")
    assert printed == receipt


@pytest.mark.slow
def test_a_stuck_printer_does_not_stop_the_display(tmp_path):
    os.mkfifo(tmp_path / "printer")
    with open(tmp_path / "printer", "r+b", 0) as printer, \
            Bridge(tmp_path, "escpos", "--printer", printer.name) as bridge:
        bridge.send(b"\x1b=\1" + bytes(700_000) + b"\x1b=\2end")
        bridge.shows("end")
        wait_until(lambda: bridge.log)
        assert len(bridge.log) == 1 and "takes no more" in bridge.log[0]
