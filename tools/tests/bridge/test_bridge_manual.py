# SPDX-License-Identifier: GPL-2.0
"""The manual's commands for a till and for the bridge, as they are written.

They run on a Debian with a USB serial adapter. What that sends is fed to a
simulated LD220.
"""
import re
import shutil

import manual
from bridge_host import wait_until
from debian_machine import Machine
from debian_root import Debian, in_debian
from rig import LD220, ROOT


def commands(page):
    return [line[2:] for _, block
            in manual.blocks(manual.GUIDE / page, "console")
            for line in block.splitlines() if line.startswith("$ ")]


@in_debian
def test_the_manuals_commands_lead_to_a_working_till(rig, tmp_path):
    install, set_up, sale = commands("till.rst")
    start, through_the_filter = commands("bridge.rst")
    for_lcdproc = commands("programs.rst")[0]
    module = rig.wire(LD220, "ldisc")
    fed = 0

    def as_user(command):
        return machine.sh(f"cd /home/pi; runuser -u pi -- sh -e <<'END' 2>&1\n"
                          f"{command}\nEND")

    def text():
        nonlocal fed
        new = machine.sent("till")[fed:]
        fed += len(new)
        module.feed(new)
        return module.peek().text

    def shows(expected):
        wait_until(lambda: text() == expected,
                   lambda: (text(), machine.sh("journalctl -n 40")))

    with Debian(tmp_path) as debian:
        shutil.copytree(ROOT, debian.root / "home/pi/charvfd",
                        ignore=shutil.ignore_patterns(".*", "build"))
        debian.sh(f"""
            apt-get -qq update; apt-get install -y make sudo passwd
            useradd pi; chown -R pi: /home/pi
            echo 'pi ALL=NOPASSWD: ALL' >/etc/sudoers.d/pi
            cd /home/pi/charvfd; runuser -u pi -- {install}""")
        with Machine(debian, ["till"]) as machine:
            machine.boot()
            machine.until("[ -d /dev/serial/by-id ]")
            port = re.search(r"/run/\S+", sale)[0]
            assert port in as_user(set_up)
            as_user(sale)
            shows("Café crème      3.20\nTotal          12.50")

            as_user(through_the_filter)
            shows("Tea 2.50\nTotal 12.50")

            as_user(for_lcdproc)
            as_user(rf"printf '\376X\376G\003\002M\374de' >{port}")
            shows("\n  Müde")

            assert port in as_user(start)
            as_user(rf"printf '\fESC/POS\037$\002\002again' >{port}")
            shows("ESC/POS\n again")
