# SPDX-License-Identifier: GPL-2.0
"""What charvfd-show does as time passes, in the guest's own time."""
from rig import NEWHAVEN_HD
from show_guest import SONG_FILE, TEXT_FILE, Show, song

CLOCK = ["       20:46", "  Friday, March 12"]
LONG = "La fille aux cheveux de lin"


def test_the_clock_changes_on_the_second(rig):
    show = Show(rig)
    show.start("--seconds clock")
    show.after(0.4)
    rig.guest.run("date -s '2030-12-31 23:59:59'")
    assert show.after(0.95) == ["      23:59:59", "Tuesday, December 31"]
    assert show.after(0.08) == ["      00:00:00", "Wednesday, January 1"]


def test_a_clock_wakes_once_a_minute_unless_it_has_seconds(rig):
    show = Show(rig)
    for arguments, seconds in (("big-clock", 600), ("music clock", 600),
                               ("--time-format %T clock", 10)):
        show.start(arguments)
        show.after(0.5)
        assert show.wakeups_in(seconds) == 10
        show.stop()
        assert show.after() == ["", ""]


def test_a_long_field_slides_after_a_pause_and_alone(rig):
    show = Show(rig, NEWHAVEN_HD)
    show.write(SONG_FILE, song(artist=LONG, state="pause"))
    show.start("music")
    first = show.after(0.15)
    assert first[1] == LONG[:20]
    assert show.after(1.7) == first

    ring = f"{LONG}    " * 2
    for step in range(1, len(LONG) + 5):
        assert show.after(0.3) == [first[0], ring[step:step + 20].rstrip(),
                                   *first[2:]]
    assert show.after(1.5) == first


def test_music_replaces_the_clock_while_it_plays(rig):
    show = Show(rig)
    show.start("music,clock")
    assert show.after() == CLOCK

    show.write(SONG_FILE, song(title="Nuages"))
    assert show.after() == ["Nuages - Debussy", "▶ 2:11 ███▍---- 5:02"]
    assert show.after(20)[1] == "▶ 2:31 ████---- 5:02"

    show.write(SONG_FILE, song(state="stop"))
    assert show.after() == CLOCK
    assert show.log == []


def test_a_long_pause_or_a_dead_player_gives_way(rig):
    show = Show(rig)
    show.write(SONG_FILE, song(title="Nuages", state="pause"))
    show.start("music clock")
    assert show.after(299)[1] == "⏸ 2:11 ███▍---- 5:02"
    assert show.after(2)[1] == CLOCK[1]

    show.write(SONG_FILE, song(title="Nuages", elapsed=300))
    assert show.after(10)[1] == "▶ 5:02 ████████ 5:02"
    assert show.after(25)[1] == CLOCK[1]


def test_the_time_counts_from_when_the_file_was_written(rig):
    show = Show(rig)
    show.write(SONG_FILE, song())
    rig.guest.sleep(60.5)
    assert show.once("music")[1].startswith("▶ 3:11")


def test_the_volume_shows_for_two_seconds_over_any_screen(rig):
    show = Show(rig)
    show.write(SONG_FILE, song(state="stop", volume=50))
    show.start("music clock")
    assert show.after() == CLOCK
    show.write(SONG_FILE, song(state="stop", volume=75))
    assert show.after() == ["      Stopped", "Vol ████████▏--  75%"]
    assert show.after(1.7)[1].endswith("75%")
    assert show.after(0.3) == CLOCK


def test_screens_take_turns_and_a_sliding_one_finishes(rig):
    show = Show(rig)
    show.write(TEXT_FILE, "short")
    show.start(f"--turn 5 clock music text={TEXT_FILE}")
    assert [show.after(seconds) for seconds in (4.8, 0.4, 4.6, 0.4)] == \
        [CLOCK, ["short", ""], ["short", ""], CLOCK]

    show.write(TEXT_FILE, LONG)
    assert show.after(5)[0] == LONG[:20]
    assert show.after(10.5) != CLOCK
    assert show.after(0.5) == CLOCK


def test_the_night_has_its_own_brightness(rig):
    show = Show(rig)
    show.display["brightness"] = 3
    show.set_time("2027-03-12 22:59:30")
    show.start("--night 23:00-00:02 clock")

    def percent_after(seconds):
        show.after(seconds)
        return show.display.peek().brightness

    assert [percent_after(seconds) for seconds in (29, 2, 3717, 4)] == \
        [75, 25, 25, 75]
    show.set_time("2027-03-13 23:30:00")
    assert percent_after(0.2) == 25
    show.stop()
    assert percent_after(0) == 75


def test_a_level_left_from_the_night_does_not_last_the_day(rig):
    show = Show(rig)
    show.display["brightness"] = 0
    show.start("--night 20:00-20:47 --night-brightness 0 clock")
    assert show.after(1) == ["", ""]
    assert show.after(60)[1] == CLOCK[1]
    assert show.display["brightness"] == "4"


def test_it_goes_dark_when_idle_and_lights_up_for_music(rig):
    show = Show(rig)
    show.start("--dark-after 2 music clock")
    assert show.after(119)[1] == CLOCK[1]
    assert show.after(2) == ["", ""]
    assert show.wakeups_in(600) == 0

    show.write(SONG_FILE, song(title="Nuages", elapsed=None))
    assert show.after(600)[0] == "Nuages - Debussy"
    show.write(SONG_FILE, song(state="stop"))
    assert show.after(119)[1] == CLOCK[1]
    assert show.after(2) == ["", ""]


def test_a_clock_alone_never_goes_dark(rig):
    show = Show(rig)
    show.start("--dark-after 1 clock")
    assert show.after(120)[1] == CLOCK[1]


def test_a_still_screen_shifts_by_a_cell_and_stays_whole(rig):
    show = Show(rig)
    show.write(TEXT_FILE, "sixteen letters!")
    show.start(f"--shift 1 text={TEXT_FILE}")
    places = []
    for _ in range(16):
        rows = show.after(60)
        assert "".join(rows).strip() == "sixteen letters!"
        places += [(len(row) - 16, y) for y, row in enumerate(rows) if row]
    assert {x for x, _ in places} == set(range(5))
    assert {y for _, y in places} == {0, 1}
    assert {abs(a[0] - b[0]) for a, b in zip(places, places[1:])} == {1}


def test_a_screen_that_fills_the_width_shifts_too(rig):
    show = Show(rig)
    show.write(SONG_FILE, song(title="Nuages", state="pause"))
    show.start("--shift 1 music")
    assert {show.after(60)[1] for _ in range(2)} == \
        {"⏸ 2:11 ███---- 5:02", " ⏸ 2:11 ███---- 5:02"}
