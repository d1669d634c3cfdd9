# SPDX-License-Identifier: GPL-2.0
"""The version has to rise with the source, or apt does not upgrade."""

import shutil

import pytest

import boards
from rig import ROOT, install_deps

NOON = 1_700_000_000


def git(tree, *arguments, time=NOON):
    boards.run("env", f"GIT_COMMITTER_DATE={time} +0000", "git", "-C", tree,
               "-c", "user.name=test", "-c", "user.email=test@example.org",
               "-c", "commit.gpgSign=false", *arguments)


def commit(tree, time):
    git(tree, "commit", "--allow-empty", "-m", "Change", time=time)


def version(tree):
    return boards.run(tree / "tools/packaging/version.sh").strip()


def assert_rising(*versions):
    for older, newer in zip(versions, versions[1:]):
        boards.run("dpkg", "--compare-versions", older, "lt", newer)


@pytest.fixture
def tree(tmp_path):
    install_deps("git")
    top = tmp_path / "tree"
    shutil.copytree(ROOT / "tools/packaging", top / "tools/packaging")
    for name in ("Kbuild", "drivers/a", "dts/a", "tools/installed/a",
                 "tools/programs/a", "Documentation/ABI/a",
                 "Documentation/admin-guide/a", "Documentation/devicetree/a"):
        (top / name).parent.mkdir(parents=True, exist_ok=True)
        (top / name).touch()
    git(top, "init")
    git(top, "add", ".")
    commit(top, NOON)
    return top


def test_each_commit_has_a_higher_version_whatever_the_clock_says(tree):
    versions = ["1.0.0", version(tree)]
    for time in NOON, NOON - 3600, NOON + 1:
        commit(tree, time)
        versions.append(version(tree))
    assert_rising(*versions)


def test_uncommitted_changes_come_between_two_commits(tree):
    clean = version(tree)
    (tree / "drivers/new.c").touch()
    changed = version(tree)
    git(tree, "add", ".")
    commit(tree, NOON)
    assert_rising(clean, changed, version(tree))


@pytest.mark.parametrize("form", ["shallow clone", "tarball"])
def test_a_copy_without_history_comes_between_two_commits(tree, form):
    commit(tree, NOON + 1)
    before = version(tree)
    commit(tree, NOON + 2)
    copy = tree / "copy"
    if form == "tarball":
        git(tree, "archive", "--prefix=copy/", "-o", "copy.tar", "HEAD")
        boards.run("tar", "-C", tree, "-xf", tree / "copy.tar")
    else:
        git(tree, "clone", "--depth=1", f"file://{tree}", copy)
    commit(tree, NOON + 3)
    assert_rising(before, version(copy), version(tree))
