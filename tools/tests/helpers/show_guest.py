# SPDX-License-Identifier: GPL-2.0
"""charvfd-show on a simulated module, in the guest's own time."""
from programs import GUEST_PATH, show_for_guest
from rig import dots
from text_letters import font

FOLDER = "/run/charvfd"
SONG_FILE = f"{FOLDER}/song"
TEXT_FILE = f"{FOLDER}/text"
LOG = "/run/show.log"
FRIDAY_EVENING = "2027-03-12 20:46:09"

LIT, UNLIT = "#####", "....."
# The program's own glyphs
SHAPES = {dots(UNLIT, *["##.##"] * 5): "⏸", dots(LIT, LIT): "▔",
          dots(LIT, LIT, UNLIT, UNLIT, UNLIT, LIT, LIT): "═",
          dots(UNLIT, UNLIT, *[".###."] * 3): "•"}


def rows_on(glass):
    """Full-width rows, with each glyph named by its dots."""
    names = {shape: char for char, shape in reversed(font().items())}
    # The font has two characters for each of these shapes.
    names |= {font()[char]: char for char in "▏▌▊▄"}
    return glass.read(names | SHAPES)


def lit_columns(glass, y, columns):
    """How many columns of dots are lit from top to bottom in these cells."""
    return sum(all(row & 1 << bit for row in glass.cell(x, y).dots[:7])
               for x in columns for bit in range(5))


def song(**keys):
    keys = {"title": "Clair de lune", "artist": "Debussy",
            "album": "Suite bergamasque", "state": "play", "elapsed": 131,
            "duration": 302} | keys
    return "".join(f"{key}={value}\n" for key, value in keys.items()
                   if value is not None)


def install(guest, time=FRIDAY_EVENING):
    if not guest.exists(GUEST_PATH):
        guest.put(GUEST_PATH, show_for_guest())
    guest.run(f"rm -rf {FOLDER} {LOG} /etc/charvfd.conf; mkdir -p {FOLDER}; "
              f"date -s '{time}'")


class Show:
    def __init__(self, rig, model="m202md15fa", wiring=None, **options):
        self.guest = rig.guest
        self.display = rig.display(model, wiring, **options)
        self.display.stop_refreshing()
        install(self.guest)
        self.pid = None

    def set_time(self, time):
        self.guest.run(f"date -s '{time}'")

    def write(self, path, content):
        self.guest.write(path, content, "create")

    def once(self, arguments):
        self.guest.run(f"{GUEST_PATH} --once {arguments}")
        return rows_on(self.display.glass)

    def start(self, arguments):
        self.pid = int(self.guest.run(
            f"CHARVFD_CONF=/run/charvfd/conf {GUEST_PATH} {arguments} "
            f"2>{LOG} & echo $!"))

    def stop(self):
        self.guest.run(f"kill {self.pid}")
        self.guest.sleep(0.2)
        assert not self.guest.exists(f"/proc/{self.pid}/exe")

    def after(self, seconds=0.15):
        """The rows after this long, without trailing blanks."""
        self.guest.sleep(seconds)
        return [row.rstrip() for row in rows_on(self.display.peek())]

    def wakeups_in(self, seconds):
        def count():
            status = self.guest.read(f"/proc/{self.pid}/status")
            return sum(int(line.split()[1]) for line in status.splitlines()
                       if "ctxt_switches" in line)

        before = count()
        self.guest.sleep(seconds)
        return count() - before

    @property
    def log(self):
        return self.guest.read(LOG).splitlines()
