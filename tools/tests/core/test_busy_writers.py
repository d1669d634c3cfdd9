# SPDX-License-Identifier: GPL-2.0
"""Writers that never pause do not keep the worker from the display."""
import pytest

from bench.scale import delay_by_busy_writers
from rig import FUTABA


@pytest.mark.slow
def test_a_hundred_writers_hardly_delay_another(rig):
    """This is the guest's time, which the host's load does not change."""
    assert delay_by_busy_writers(rig, FUTABA, "busy") < 0.2e9
