# SPDX-License-Identifier: GPL-2.0
"""Node writes to /dev/vfdN. It needs epoll, and so Debian's own kernel."""
from debian_root import STOCK, Debian, in_debian
from rig import NEWHAVEN_ESC

# Each way adds its letter to the first row.
WAYS = """
const fs = require("fs"), vfd = "/dev/vfd0";
const stream = (flags, text) => new Promise((done, fail) =>
    fs.createWriteStream(vfd, {flags}).on("error", fail).end(text, done));

(async () => {
    fs.writeFileSync(vfd, "\\fa");
    fs.appendFileSync(vfd, "b");
    await fs.promises.writeFile(vfd, "c", {flag: "r+"});
    await fs.promises.appendFile(vfd, "d");
    await stream("w", "e");
    await stream("a", "f");
    fs.writeSync(fs.openSync(vfd, "a+"), "g", 0);
    console.log(process.stdout.isTTY ? "tty" : "h");
})();
"""


@in_debian
def test_node_opens_it_in_every_way(rig, tmp_path):
    with Debian(tmp_path) as debian:
        debian.install_charvfd()
        debian.sh("apt-get -qq update\n"
                  "apt-get install -y --no-install-recommends nodejs")
        (debian.root / "root/ways.js").write_text(WAYS)
        printed, sent = debian.boot(STOCK[debian.release], """
            exec 2>&1
            modprobe charvfd-ldisc
            ldattach -s 19200 -8 -n -1 29 /dev/ttyS1
            node /root/ways.js >>/dev/vfd0
            sync /dev/vfd0""")
    module = rig.wire(NEWHAVEN_ESC, "ldisc")
    module.feed(sent)
    assert module.glass.text == "abcdefgh", printed
