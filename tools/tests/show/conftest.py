# SPDX-License-Identifier: GPL-2.0
"""The fixtures for charvfd-show on this computer."""
import contextlib
import tempfile
from pathlib import Path

import pytest

from show_host import Host
from show_mpd import Mpd


@pytest.fixture
def host():
    # pytest's own folders are too deep for the path of a socket.
    with tempfile.TemporaryDirectory() as folder, \
            contextlib.ExitStack() as stack:
        yield Host(Path(folder), stack)


@pytest.fixture
def mpd(host):
    """A server that has not been started."""
    return Mpd(host)
