import os

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """No test sees or changes the user's data folder."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("LIFTWRIGHT_HOME", str(folder))
    return folder


@pytest.fixture
def command(capsys):
    """Runs `liftwright` with the given arguments, and returns its status, output and errors."""
    from engine import commands

    def run(*arguments):
        status = commands.run([str(argument) for argument in arguments], open_window=None)
        return (status, *capsys.readouterr())

    return run
