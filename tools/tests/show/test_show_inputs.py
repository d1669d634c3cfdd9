# SPDX-License-Identifier: GPL-2.0
"""Files, FIFOs and displays that come, change and go."""
import pytest

from show_guest import FOLDER, SONG_FILE, TEXT_FILE, Show, song

CLOCK = ["       20:46", "  Friday, March 12"]


@pytest.fixture
def show(rig):
    return Show(rig)


def rows_after(show, script, seconds=0.3):
    show.guest.run(f"cd {FOLDER}; {script}")
    return show.after(seconds)


def test_a_file_however_it_is_written(show):
    show.start(f"text={TEXT_FILE} clock")
    for script, rows in (
            ("true", CLOCK),
            ("seq 9 >text", ["1", "2"]),
            ("echo moved >new; mv new text", ["moved", ""]),
            ("echo more >>text", ["moved", "more"]),
            (": >text", CLOCK),
            ("echo far >/run/far; ln -sf /run/far text", ["far", ""]),
            ("echo further >/run/far", ["further", ""]),
            ("rm text", CLOCK),
            ("mkfifo text; sleep 0.1; echo piped >text", ["piped", ""])):
        assert rows_after(show, script) == rows, script
    assert show.log == [
        f"charvfd-show: {TEXT_FILE}: No such file or directory"]


def test_a_folder_that_comes_late_and_goes(show):
    show.start(f"text={FOLDER}/a/text clock")
    for _ in range(2):
        assert show.after() == CLOCK
        assert show.wakeups_in(10) <= 3
        assert rows_after(show, "mkdir a; echo hi >a/text", 5) == ["hi", ""]
        show.guest.run(f"rm -r {FOLDER}/a")
    assert len(show.log) == 1


def test_the_old_text_stays_while_a_slow_command_writes_the_new(show):
    show.write(TEXT_FILE, "old")
    show.start(f"text={TEXT_FILE} clock")
    show.after()
    assert rows_after(show, "(sleep 2; echo new) >text &", 1) == ["old", ""]
    assert show.after(1.2) == ["new", ""]


@pytest.mark.parametrize("make, rows", [("mkfifo", ["three", ""]),
                                        ("touch", ["two", "three"])])
def test_a_writer_that_stays_shows_its_newest_message(show, make, rows):
    """That is how mosquitto_sub writes."""
    show.guest.run(f"{make} {TEXT_FILE}")
    show.start(f"text={TEXT_FILE}")
    show.after()
    with show.guest.open(TEXT_FILE) as writer:
        for message in ("one\n", "two\n", "three\n"):
            writer.write(message)
            shown = show.after(0.5)
        assert shown == rows


def test_a_fifo_with_many_writers_or_none_or_a_flood(show):
    show.guest.run(f"mkfifo {TEXT_FILE}")
    show.start(f"text={TEXT_FILE} clock")
    assert rows_after(show, "{ echo a; echo b; echo c; } >text") == ["a", "b"]
    assert rows_after(show, "printf d >text") == ["d", ""]
    assert show.wakeups_in(5) == 0
    assert rows_after(show, "echo >text") == CLOCK

    flood = "y" * 19
    assert rows_after(show, f"yes {flood} >text &") == [flood, flood]
    busy = show.guest.read(f"/proc/{show.pid}/stat").split()[13:15]
    show.after(2)
    later = show.guest.read(f"/proc/{show.pid}/stat").split()[13:15]
    # These are hundredths of a second.
    assert sum(map(int, later)) - sum(map(int, busy)) < 20


@pytest.mark.parametrize("script, cause", [
    ("mkdir text", "neither a file nor a FIFO"),
    (r"printf '\377\376h\0i\0' >text", "is in UTF-16: save it as UTF-8")])
def test_an_unusable_file_is_logged_once(show, script, cause):
    show.guest.run(f"cd {FOLDER}; {script}")
    show.start(f"text={TEXT_FILE} clock")
    show.after()
    assert rows_after(show, "touch text") == CLOCK
    assert show.log == [f"charvfd-show: {TEXT_FILE}: {cause}"]


def test_the_spectrum_gives_way_to_silence_and_to_junk(show):
    show.guest.run(f"mkfifo {FOLDER}/spectrum")
    show.start("spectrum clock")
    show.after()
    with show.guest.open(f"{FOLDER}/spectrum") as cava:
        cava.write("7;7;\n0;7;\n7;")
        assert show.after() == [" " * 10 + "█" * 10] * 2
        cava.write("0;\n")
        assert show.after() == ["█" * 10] * 2
        for line in ("0;0;\n", "junk\n", "-1;\n", "99999999999;\n"):
            cava.write(line)
            shown = show.after(0.8)
        assert shown == CLOCK


def test_moodes_files(show):
    for content, rows in (
            ("file=AirPlay Active\noutrate=PCM 16 bit\n",
             ["AirPlay Active", "▶"]),
            ("file=Bluetooth Active\noutrate=Not playing\n",
             ["      Stopped", ""]),
            ("file=NAS/Satie/Gnossienne.flac\nartist=\nstate=pause\n",
             ["Gnossienne", "⏸"]),
            ("file=http://example.com/a.mp3\nstate=play\nelapsed=3725\n",
             ["example.com/a.mp3", "▶ 1:02:05"]),
            ("\ufeff" + song(title="a=b", artist="").replace("\n", "\r\n"),
             ["a=b", "▶ 2:11 ███▍---- 5:02"]),
            ("title=c\nelapsed=soon\nduration=1e99\n", ["c", "▶"]),
            ("", ["      No music", ""])):
        show.write(SONG_FILE, content)
        assert [row.rstrip() for row in show.once("music")] == rows


def test_a_display_that_comes_late_and_is_replugged(show):
    show.display.unbind()
    show.start("--night 20:00-21:00 clock")
    show.after()
    assert show.wakeups_in(10) == 0
    assert show.log == ["charvfd-show: /dev/vfd0: No such file or directory"]

    for _ in range(2):
        show.display.bind()
        assert show.after(1.5) == CLOCK
        assert show.display.peek().brightness == 25
        show.display.unbind()
        show.after(1)


def test_the_clock_goes_on_while_a_display_takes_no_bytes(rig):
    show = Show(rig, "ld220", "serdev")
    show.start("--seconds clock")
    show.after(0.5)
    show.display.set(stall=2)
    assert show.wakeups_in(10) == 10
    show.display.set(stall=0)
    assert show.after(10)[0].strip() == "20:46:29"


def test_once_fails_without_a_display(show):
    result = show.guest.attempt("charvfd-show --once --device /dev/vfd7 clock")
    assert (result.status, result.stderr) == (
        1, "charvfd-show: /dev/vfd7: No such file or directory\n")
