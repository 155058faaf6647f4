"""Petrov's eight series of bar columns, and the substitute model run on each of their 24 tests."""

from collections.abc import Sequence
from statistics import mean
from typing import Any, NamedTuple

from rclab.course.bar_columns import _
from rclab.course.bar_columns._member import BarColumn
from rclab.course.bar_columns._strength import write_axial_capacity, write_section
from rclab.mechanics.pinned_columns import strongest_state
from rclab.sheet import Quantity, Sheet, Source, bundled_rows

ECCENTRICITIES = (0.0, 0.25, 0.5)
_TESTED = Quantity("test_load", "N_test", "kN", _("Test"))
_THEORY = Quantity("author_load", "N_P", "kN", _("Petrov's theory"))
_MODEL = Quantity("model_load", "N_m", "kN", _("Substitute model"))
_THEORY_ERROR = Quantity("author_error", "Delta_P", "%", _("Error of Petrov's theory"), signed=True)
_MODEL_ERROR = Quantity("model_error", "Delta_m", "%", _("Error of the substitute model"), signed=True)
_SHARE = Quantity("relative_eccentricity", "e_rel", "", _("Eccentricity over depth"))
_TABLES = Source(_("Petrov, tables 6 and 7"))


class Failure(NamedTuple):
    """Failure loads in kN. `share` is the eccentricity over the depth."""

    series: int
    share: float
    test: float
    theory: float
    model: float

    @property
    def theory_error(self) -> float:
        return 100 * (self.theory / self.test - 1)

    @property
    def model_error(self) -> float:
        return 100 * (self.model / self.test - 1)


class Comparison(NamedTuple):
    failures: list[Failure]


def _rows(name: str) -> Sequence[dict[str, str]]:
    return bundled_rows(f"data/tests/bar-columns-{name}.csv")


def specimen(series: int) -> dict[str, Any]:
    """The inputs of a tested series, with its measured strengths."""
    shape = next(row for row in _rows("series") if int(row["series"]) == series)
    mix = next(row for row in _rows("concrete") if str(series) in row["series"].split())
    yields = {row["item"]: float(row["yield_mpa"]) for row in _rows("steel")}
    return {
        "width": float(shape["a_mm"]),
        "depth": float(shape["b_mm"]),
        "angle": shape["angle"],
        "tie_spacing": float(shape["tie_spacing_mm"]),
        "tie_diameter": 4,
        "strengths": "numbers",
        "concrete_strength": float(mix["rb_mpa"]),
        "concrete_modulus": float(mix["eb_mpa"]),
        "angle_yield": yields[f"angle {shape['angle']}"],
        "tie_yield": yields["wire Vr-I"],
    }


def compare(shares: Sequence[float] = ECCENTRICITIES) -> Comparison:
    failures = []
    for series in range(1, 9):
        given, sheet = BarColumn(**specimen(series)), Sheet()
        axial, section = write_axial_capacity(given, sheet), write_section(given, sheet)
        for row in _rows("test-vs-theory"):
            if int(row["series"]) == series and (share := float(row["e_over_b"])) in shares:
                model = strongest_state(section, share * given.depth)[0] / 1000 if share else axial
                failures.append(Failure(series, share, float(row["test_kn"]), float(row["theory_kn"]), model))
    return Comparison(sorted(failures, key=lambda each: each.share))


def write_comparison(sheet: Sheet) -> None:
    comparison = compare()
    sheet.attach(comparison)
    sheet.heading(_("The model against the 24 tests"))
    sheet.note(_("An error is the prediction less the test, over the test: plus is unsafe. Nothing was fitted."))
    sheet.table(
        "tests",
        _("Failure loads"),
        [_("Series"), _SHARE, _TESTED, _THEORY, _MODEL, _THEORY_ERROR, _MODEL_ERROR],
        [[*each, round(each.theory_error, 1), round(each.model_error, 1)] for each in comparison.failures],
        _TABLES,
    )
    rows = []
    for share in ECCENTRICITIES:
        group = [each for each in comparison.failures if each.share == share]
        for name, errors in (
            (_THEORY.label, [each.theory_error for each in group]),
            (_MODEL.label, [each.model_error for each in group]),
        ):
            figures = mean(errors), mean(map(abs, errors)), min(errors), max(errors)
            rows.append([share, name, *(round(each, 1) for each in figures)])
    statistics = [
        _MODEL_ERROR.but("mean_error", "Delta_mean", _("Mean error")),
        _MODEL_ERROR.but("mean_absolute_error", "Delta_abs", _("Mean size of the error")),
        _MODEL_ERROR.but("least_error", "Delta_min", _("Lowest error")),
        _MODEL_ERROR.but("greatest_error", "Delta_max", _("Highest error")),
    ]
    sheet.table("test_errors", _("Errors of the predictions"), [_SHARE, _("Prediction"), *statistics], rows)


def tested_loads(given: BarColumn) -> dict[float, float]:
    """The failure loads by relative eccentricity, if these inputs are those of a tested series."""
    data = given.model_dump()
    same = [series for series in range(1, 9) if specimen(series).items() <= data.items()]
    return {
        float(row["e_over_b"]): float(row["test_kn"]) for row in _rows("test-vs-theory") if int(row["series"]) in same
    }
