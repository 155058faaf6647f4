"""Settings shared by the tests and the notebooks."""

import os

import pytest
from hypothesis import HealthCheck, settings

os.environ["RCLAB_LANG"] = "en"
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=50, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--every-variant", action="store_true", help="draw the figures of every variant, not every fifth")
    parser.addoption("--every-notebook", action="store_true", help="run all notebooks in JupyterLab, in both languages")
    parser.addoption("--download", action="store_true", help="let the install tests fetch the dependencies")


@pytest.fixture
def calculation(request):
    from rclab.course import find

    return find(request.param)
