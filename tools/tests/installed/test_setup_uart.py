# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup takes a Pi's UART only when told to, and gives it back."""

import pytest

from setup_computers import CMDLINE, CMDLINE_TXT, CONFIG, PI_5, pi

UART = "cu20045scpb-t23a uart"
NO_CONSOLE = CMDLINE_TXT.removeprefix("console=serial0,115200 ")


@pytest.mark.parametrize("model, bluetooth, console", [
    ("Model B Plus Rev 1.2", False, True),
    ("2 Model B Rev 1.1", False, True),
    ("Zero Rev 1.3", False, True),
    ("Zero W Rev 1.1", True, True),
    ("Zero 2 W Rev 1.0", True, True),
    ("3 Model B Rev 1.2", True, True),
    ("3 Model A Plus Rev 1.0", True, True),
    ("4 Model B Rev 1.5", True, True),
    ("400 Rev 1.1", True, True),
    ("Compute Module 4 Rev 1.0", True, True),
    ("5 Model B Rev 1.0", False, False),
    ("500 Rev 1.0", False, False),
])
def test_each_model_gives_up_what_has_its_uart(tmp_path, model, bluetooth,
                                               console):
    computer = pi(tmp_path, model=f"Raspberry Pi {model}")
    if bluetooth or console:
        said = computer.refuses(UART)
        assert ("Bluetooth" in said, "serial console" in said,
                "--yes" in said) == (bluetooth, console, True)
    computer.setup(UART + " --yes" * (bluetooth or console))
    assert ("dtoverlay=disable-bt" in computer.block(CONFIG)) == bluetooth
    assert computer.get(CMDLINE) == (NO_CONSOLE if console else CMDLINE_TXT)
    assert "Nothing to change" in computer.setup(UART).out


@pytest.mark.parametrize("before, after", [
    ("console=serial0,115200 console=tty1 ro\n", "console=tty1 ro\n"),
    ("console=tty1  ro console=ttyAMA0\r\n", "console=tty1  ro\r\n"),
    ("a console=serial0 b console=ttyS0,9600n8 console=tty3",
     "a b console=tty3"),
    ('x="a console=serial0 b" console=serial0 netconsole=serial0 '
     "console=ttyAMA10 -- console=serial0\nconsole=serial0\n",
     'x="a console=serial0 b" netconsole=serial0 '
     "console=ttyAMA10 -- console=serial0\nconsole=serial0\n"),
])
def test_only_the_serial_console_leaves_cmdline(tmp_path, before, after):
    computer = pi(tmp_path)
    computer.put(CMDLINE, before)
    computer.setup(f"{UART} --yes")
    assert computer.get(CMDLINE) == after
    assert computer.get(f"{CMDLINE}.charvfd-1") == before
    computer.setup("--remove")
    assert computer.get(CMDLINE) == before


def test_another_wiring_gives_the_uart_back(tmp_path):
    computer = pi(tmp_path)
    computer.setup(f"{UART} --yes")
    computer.setup("cu20045scpb-t23a parallel")
    assert computer.get(CMDLINE) == CMDLINE_TXT
    assert "disable-bt" not in computer.get(CONFIG)


def test_a_console_that_came_back_is_asked_for_and_not_doubled(tmp_path):
    computer = pi(tmp_path)
    computer.setup(f"{UART} --yes")
    computer.put(CMDLINE, f"console=serial0,9600 {NO_CONSOLE}")
    assert "serial console" in computer.refuses(UART)
    computer.setup("--remove")
    assert computer.get(CMDLINE) == f"console=serial0,9600 {NO_CONSOLE}"


@pytest.mark.parametrize("config, asks", [
    ("dtoverlay=disable-bt\n", False),
    ("[pi4]\ndtoverlay=miniuart-bt\n", False),
    ("[pi3]\ndtoverlay=disable-bt\n", True),
    ("[gpio4=1]\ndtoverlay=disable-bt\n", True),
    ("#dtoverlay=disable-bt\n", True),
    ('dtoverlay="disable-bt"\n', True),
])
def test_bluetooth_may_be_out_of_the_way_already(tmp_path, config, asks):
    computer = pi(tmp_path, config)
    computer.put(CMDLINE, NO_CONSOLE)
    assert computer.attempt(UART).status == asks
    computer.setup(f"{UART} --yes")
    assert ("dtoverlay=disable-bt" in computer.block(CONFIG)) == asks


@pytest.mark.parametrize("config, name", [
    ("cmdline=mine.txt\n", "mine.txt"),
    ("cmdline=old.txt\n[pi4]\ncmdline=mine.txt\n[pi5]\ncmdline=cmdline.txt\n",
     "mine.txt"),
    ("os_prefix=current/\n", "current/cmdline.txt"),
])
def test_the_command_line_that_is_in_use_is_edited(tmp_path, config, name):
    computer = pi(tmp_path, config)
    path = computer.put(f"boot/firmware/{name}", CMDLINE_TXT)
    computer.setup(f"{UART} --yes")
    assert (path.read_text(), computer.get(CMDLINE)) == (NO_CONSOLE,
                                                         CMDLINE_TXT)
    computer.setup("--remove")
    assert path.read_text() == CMDLINE_TXT


@pytest.mark.parametrize("line", ["dtparam=uart0_console", "enable_uart=1"])
def test_a_pi_5_can_have_its_console_on_the_header(tmp_path, line):
    assert "serial console" in pi(tmp_path, line, PI_5).refuses(UART)


def test_a_uart_without_the_supply_switch_gets_a_warning(tmp_path):
    computer = pi(tmp_path)
    assert "holds TXD low" in computer.setup(f"{UART} --yes").text
    assert "holds TXD low" not in computer.setup(f"{UART}-power").text


def test_losing_the_only_console_gets_a_note(tmp_path):
    computer = pi(tmp_path)
    computer.put(CMDLINE, "console=serial0,115200 rootwait\n")
    assert "Add console=tty1" in computer.setup(f"{UART} --yes").text
    assert computer.get(CMDLINE) == "rootwait\n"
