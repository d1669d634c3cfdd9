# SPDX-License-Identifier: GPL-2.0
"""Forms of /etc/charvfd.conf on which all of its readers have to agree.

The readers are apply-settings, charvfd-setup and the C programs' library.
Each case gives a file, and the value of the setting "greeting" that the file
holds for vfd0, a display in the device tree whose label is "till". None means
that the setting is not made.
"""

from typing import NamedTuple


class Case(NamedTuple):
    content: bytes
    value: str | None
    # A part of what apply-settings has to say about the file
    complaint: str = ""


def line(text, value, complaint=""):
    return Case(f"[all]\n{text}\n".encode(), value, complaint)


def heading(text, value, complaint=""):
    return Case(f"{text}\ngreeting = hi\n".encode(), value, complaint)


FORM = "is not of the form name = value"
SKIPPED = "so its settings are skipped"
PLAIN = "[all]\ngreeting = hi\n"

CASES = {
    "plain": Case(PLAIN.encode(), "hi"),
    "empty file": Case(b"", None),
    "no last line end": Case(b"[all]\ngreeting=hi", "hi"),
    "Windows": Case(b"\xef\xbb\xbf[all]\r\n\r\ngreeting = hi\r\n", "hi"),
    "CR only": Case(b"# mine\r[all]\r\rgreeting = hi\r", "hi"),
    "mixed line ends": Case(b"[all]\r#\r\n\rnonsense\ngreeting = hi", "hi",
                            ":4: 'nonsense'"),
    "UTF-16": Case(PLAIN.encode("utf-16"), None, "UTF-16"),
    "UTF-16 with no mark": Case(PLAIN.encode("utf-16-be"), None, "UTF-16"),
    "Latin-1 comment": Case(b"[all] # caf\xe9\ngreeting = hi # \xe9", "hi"),
    "no section": Case(b"greeting = hi\n", None, "has to come first"),

    "blanks": line(" \tgreeting\t=  two  words \t", "two  words"),
    "no-break spaces": Case(
        "\xa0[\xa0all]\ngreeting\xa0=\xa0a\xa0b\xa0# c".encode(), "a b"),
    "UTF-8": line("greeting = Voilà", "Voilà"),
    "comment": line("greeting = hi # there", "hi"),
    "commented out": line("  #greeting = hi", None),
    "# in a word": line("greeting = no#1", "no#1"),
    "# after =": line("greeting =#1", "#1"),
    "= in a value": line("greeting = a = b", "a = b"),
    "backslash": line(r"greeting = one\ntwo", r"one\ntwo"),
    "shell's characters": line("greeting = $0 `x` * %s", "$0 `x` * %s"),
    "quotes": line('greeting = "  Till #1" # a "comment"', "  Till #1"),
    "single quotes": line("greeting = 'say \"hi\"'", 'say "hi"'),
    "one quote": line("greeting = 'Tis ours", "'Tis ours"),
    "text after quotes": line('greeting = "a" b # c', '"a" b'),
    "later line wins": line("greeting = a\n[vfd0]\ngreeting = b\n"
                            "[vfd1]\ngreeting = c", "b"),
    "a program's settings": line(
        "show = clock\nshow_12_hour = yes\nbridge_x = 1\ngreeting = hi", "hi"),
    "no value": line("greeting = # none", None, FORM),
    "colon": line("greeting: hi", None, FORM),
    "capital": line("Greeting = hi", None, "has to be in lower case"),
    "zero-width space": line("\u200bgreeting = hi", None, "not ASCII"),

    "[board]": heading("[board]", "hi"),
    "[vfd0]": heading("[ vfd0 ]  # mine", "hi"),
    "[vfd1]": heading("[vfd1]", None),
    "[vfd100]": heading("[vfd100]", None),
    "[/dev/vfd0]": heading("[/dev/vfd0]", "hi"),
    "[/dev/vfd1]": heading("[/dev/vfd1]", None),
    "[/dev/vfd/board]": heading("[/dev/vfd/board]", "hi"),
    "label": heading("[label = till]", "hi"),
    "label in quotes": heading('[label="till"]', "hi"),
    "label in single quotes": heading("[label = 'till']", "hi"),
    "label's link": heading("[/dev/vfd/by-label/till]", "hi"),
    "another label": heading("[label=til]", None),
    "unplugged port": heading("[/dev/serial/by-id/usb-a_#1=b]", None),
    "bare label": heading("[till]", None, SKIPPED),
    "empty label": heading('[label=""]', None, SKIPPED),
    "no bracket": heading("[all]\n[vfd0", None, SKIPPED),
    "capitals": heading("[ALL]", None, SKIPPED),
}
