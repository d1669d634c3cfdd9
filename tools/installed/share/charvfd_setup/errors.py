# SPDX-License-Identifier: GPL-2.0
"""The error that users see, and the right spelling that it offers."""

import difflib
from collections.abc import Iterable


class SetupError(Exception):
    """Something stands in the way. The message names it."""

    status = 1


class UsageError(SetupError):
    """An argument is wrong."""

    status = 2


def nearest(word: str, choices: Iterable[str]) -> str | None:
    spellings = {choice.lower(): choice for choice in choices}
    word = word.lower()
    longer = [choice for choice in spellings if word in choice]
    found = difflib.get_close_matches(word, longer or spellings, n=1,
                                      cutoff=0 if longer else 0.6)
    return spellings[found[0]] if found else None


def unknown(kind: str, word: str, choices: Iterable[str]) -> UsageError:
    choices = list(choices)
    guess = nearest(word, choices)
    advice = (f"Did you mean {guess}?" if guess else
              f"The choices are: {', '.join(choices)}.")
    return UsageError(f"there is no {kind} '{word}'. {advice}")
