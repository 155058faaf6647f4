"""The slab and the beams of a ribbed floor, against hand calculations and statics."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rclab
from rclab.course.floors._curtailment import MaterialDiagram
from rclab.course.floors._envelope import least_factor
from rclab.course.floors._figures.material_diagram import _steps
from rclab.course.floors._main_forces import MainForces

TABLE_CONCRETE = {"materials.shape_factor": 3}


def agrees(sheet, expected, rel=6e-4):
    assert {name: sheet[name] for name in expected} == pytest.approx(expected, rel=rel)


def test_slab_by_hand():
    agrees(
        rclab.solve("one-way-slab", changes=TABLE_CONCRETE),
        {
            **{"end_span": 1.76, "inner_span": 1.8, "end_span_moment": 3.604, "first_support_moment": 2.962},
            **{"inner_moment": 2.592, "chosen_relative_depth": 0.2289, "chosen_relative_moment": 0.1640},
            **{"needed_depth": 43.72, "thickness": 70, "effective_depth": 52.5},
            **{"end.steel_area": 175.9, "support.steel_area": 142.7, "inner.steel_area": 124.0},
        },
    )


def test_a_slab_of_the_needed_depth_has_the_ratio_aimed_at():
    depth = rclab.solve("one-way-slab")["needed_depth"]
    area = rclab.solve("one-way-slab", overrides={"effective_depth": depth})["end.steel_area"]
    assert area / (1000 * depth) == pytest.approx(0.005)


def test_arching_helps_only_the_inner_sections_of_a_thick_enough_slab():
    plain, framed = (rclab.solve("one-way-slab", changes={"framed": each}) for each in (False, True))
    assert framed["arched_moment"] == pytest.approx(0.8 * 2.592)
    assert framed["inner.steel_area"] < 0.8 * plain["inner.steel_area"]
    assert framed["end.steel_area"] == plain["end.steel_area"]
    thin = {"framed": True, "live_load": 1.5, "beam_spacing": 2.4, "end_bay": 2.4}
    assert "arched_moment" not in rclab.solve("one-way-slab", changes=thin)


def test_secondary_beam_by_hand():
    sheet = rclab.solve("secondary-beam", changes=TABLE_CONCRETE)
    agrees(
        sheet,
        {
            **{"line_load": 27.69, "end_span": 5.575, "inner_span": 5.7, "end_span_moment": 78.24},
            **{"first_support_moment": 64.26, "inner_moment": 56.23, "end_shear": 61.75, "first_support_shear": 92.62},
            **{"inner_shear": 78.92, "needed_depth": 390.2, "advised_height": 450, "effective_depth": 418},
            **{"end.flange_width": 1508, "inner.flange_width": 1358, "support.relative_depth": 0.2225},
            **{"end.steel_area": 521.4, "support.steel_area": 465.5, "inner.steel_area": 373.6},
            "inner_support.steel_area": 401.7,
        },
    )
    load, span = sheet["line_load"], sheet["end_span"]
    reaction = load * span / 2 - sheet["first_support_moment"] / span
    assert reaction**2 / (2 * load) == pytest.approx(sheet["end_span_moment"], rel=0.01)


def test_a_shallow_beam_fails_the_hinge_check():
    sheet = rclab.solve("secondary-beam", changes={"height": 350})
    assert sheet.option("hinge_check") == "fail" and sheet.warnings


def test_envelope_by_hand():
    sheet = rclab.solve("envelope-and-curtailment", changes=TABLE_CONCRETE)
    agrees(
        sheet,
        {
            **{"load_ratio": 2.261, "hogging_length": 1.452, "end.moment_resistance": 92.16},
            **{"end.continued_resistance": 46.46, "end.left_cut_off": 0.8554, "end.right_cut_off": 3.923},
        },
    )
    table = sheet.tables["envelope"]
    assert table.column("greatest_moment")[:4] == pytest.approx([56.56, 78.69, 66.39, 19.67], rel=6e-4)
    assert table.column("least_moment")[5:9] == pytest.approx([-28.40, -9.508, -6.809, -23.00], rel=6e-4)


@pytest.mark.parametrize("ratio", np.arange(0.5, 5.1, 0.5))
def test_the_table_of_least_moments_follows_from_statics(ratio):
    idle = (1 + ratio / 4) / (1 + ratio)
    for step, s in enumerate([0.2, 0.4, 0.6, 0.8]):
        free = idle * s * (1 - s) / 2
        assert least_factor(6 + step, ratio).value == pytest.approx(free - (1 - s) / 14 - s / 16, abs=0.0015)
        assert least_factor(11 + step, ratio).value == pytest.approx(free - 1 / 16, abs=0.0015)


def assert_covered(diagram):
    for run in diagram.runs:
        inside = (diagram.x > run.stretch[0]) & (diagram.x < run.stretch[1])
        resistance = np.interp(diagram.x[inside], *np.transpose(_steps(run)))
        # The end span's parabola peaks 1 % above its design moment.
        assert ((diagram.hogging if run.on_top else diagram.sagging)[inside] <= 1.011 * resistance).all(), run


@settings(max_examples=15, deadline=None)
@given(live=st.floats(4.5, 21), cotangent=st.floats(1, 2.5))
def test_the_material_diagram_covers_the_envelope(live, cotangent):
    sheet = rclab.solve("envelope-and-curtailment", changes={"live_line_load": live, "strut_cotangent": cotangent})
    assert sheet.passed
    assert_covered(sheet.attached(MaterialDiagram))


def test_too_few_bars_fail_a_check():
    assert rclab.solve("envelope-and-curtailment", changes={"end_bars.count": 3}).option("end.bending_check") == "fail"


def test_main_beam_by_hand():
    sheet = rclab.solve("main-beam", changes=TABLE_CONCRETE)
    agrees(
        sheet,
        {
            **{"elastic_support_moment": 310.7, "first_support_moment": 217.5, "end_span_moment": 287.3},
            **{"inner_span_moment": 172.6, "least_span_moment": -68.0, "end_shear": 143.7},
            **{"first_support_shear": 211.2, "inner_shear": 185.0, "face_moment": 200.4},
            **{"book_depth": 433.8, "needed_depth": 528.6},
        },
    )
    # The handbook factors of three spans loaded at their third points.
    handbook = {
        "dead_moment_factor": 0.267,
        "live_moment_factor": 0.311,
        "dead_shear_factor": 1.267,
        "live_shear_factor": 1.311,
    }
    agrees(sheet, handbook, rel=2e-3)
    spans = sheet.attached(MainForces).elastic_envelope.span_max
    assert spans[:2] == pytest.approx([6 * (0.244 * 60 + 0.289 * 115), 162.0], rel=1e-3)


def test_a_girder_of_two_spans_has_an_eighth_at_its_support():
    sheet = rclab.solve("main-beam", example="girder", changes={"span_count": 2, "reduction": 0})
    agrees(sheet, {"first_support_moment": 61 * 36 / 8, "face_moment": 61 * 36 / 8 - 0.625 * 61 * 6 * 0.2})


def test_hangers_by_hand():
    agrees(
        rclab.solve("hanger-bars"), {"wedge_height": 187, "hung_force": 117.1, "hanger_area": 411.0, "zone_length": 574}
    )
    assert rclab.solve("hanger-bars", changes={"main_depth": 403})["hung_force"] == pytest.approx(171.5)


@pytest.fixture(scope="module")
def floor():
    return rclab.solve("ribbed-floor")


def test_each_stage_of_the_floor_is_fed_by_the_one_before(floor):
    dead = 1.3 * (0.015 * 20 + 0.035 * 19) + 1.1 * 25 * 0.07
    on_beam = 2 * dead + 0.38 * 0.2 * 27.5
    line = on_beam + 19.2
    expected = {"dead_load": dead, "slab.load": dead + 9.6, "secondary.line_load": line, "cut_offs.line_load": line}
    expected |= {"main.dead_force": 6 * on_beam + 0.58 * 0.3 * 27.5 * 2, "main.live_force": 115.2}
    expected |= {"hangers.reaction": line * (0.6 * 5.775 + 0.5 * 5.7), "mean_thickness": 70 + 38 + 29}
    agrees(floor, expected, rel=1e-9)
    assert floor.passed and not floor.warnings
    assert rclab.solve("ribbed-floor", overrides={"live_load": 8})["main.live_force"] == pytest.approx(96)


def test_the_main_beams_top_bars_pass_under_those_of_the_secondary_beam(floor):
    assert (floor["secondary.support.bar_count"], floor["secondary.support.bar_diameter"]) == (2, 18)
    assert floor["main.support.actual_depth"] == 650 - 25 - 18 - floor["main.support.bar_diameter"] / 2
    assert floor["main.end.actual_depth"] == 650 - 30 - floor["main.end.bar_diameter"] / 2


def test_the_main_beams_cut_offs_by_hand(floor):
    # The end span's greatest moment is straight from the wall to the first load, with the end shear as its slope.
    _place, _bars, carried, anchorage, first, last, shift, length = floor.tables["main.cut_offs"].rows[0]
    assert first == pytest.approx(carried / floor["main.end_shear"])
    assert (anchorage, shift) == pytest.approx((25 / 4 * 364 / 1.95, 0.45 * 607.5 * 2.5))
    assert length == pytest.approx(last + (anchorage + shift) / 1000)


def test_the_bottom_bars_are_anchored_on_the_wall(floor):
    stress = 1.25 * 63_870 / 603.2
    agrees(floor, {"cut_offs.wall.anchorage_length": 0.7 * 16 / 4 * stress / 1.95, "main.wall.anchorage_room": 355})
    heavy = {"imposed_load": 14, "slab_thickness": 90, "secondary_height": 500, "main_height": 800}
    assert any("anchor plates" in each for each in rclab.solve("ribbed-floor", changes=heavy).warnings)


def test_bars_end_inside_the_beam(floor):
    # From 25 mm short of the beam's end, over the supports, to half a lap past the axis or the middle of a span.
    lengths = floor.tables["secondary_schedule"].column("bar_length")
    assert lengths[0] == pytest.approx(0.1 + 5.775 + 0.15 + 0.12, abs=0.05)
    assert lengths[2] == pytest.approx(0.1 + 5.775 + 0.3 + 2.85 + 0.75 * 1.2, abs=0.05)
    two_spans = rclab.solve("ribbed-floor", changes={"main_spans": 2, "main_height": 750})
    assert max(two_spans.tables["main_schedule"].column("bar_length")) <= 12 - 2 * 0.2 + 2 * 0.38


def test_a_short_heavy_slab_fails_in_shear():
    assert rclab.solve("one-way-slab")["shear.first_support_shear"] == pytest.approx(0.6 * 12.8 * 1.76)
    heavy = rclab.solve("one-way-slab", changes={"live_load": 90, "beam_spacing": 1.2, "end_bay": 1.3})
    assert [check.name.partition(".")[0] for check in heavy.checks if not check.passed] == ["shear"]


def test_the_schedule_counts_the_bars_of_the_plan(floor):
    slab, secondary, main = (floor.tables[f"{name}_schedule"] for name in ("slab", "secondary", "main"))
    # Two end bays 30 m long; eight secondary beams with two end spans each; four main beams with six loads each.
    assert slab.column("bar_number")[0] == 2 * 30_000 / floor["slab.end.bar_spacing"]
    assert sum(secondary.column("bar_number")[:2]) == 8 * 2 * floor["secondary.end.bar_count"]
    assert main.column("bar_number")[-1] == 4 * 6 * floor["hangers.hanger_count"]
    rows = [row for table in (slab, secondary, main) for row in table.rows]
    by_catalogue = sum(0.006165 * size**2 * length * number for *_names, size, length, number, _mass in rows)
    assert floor["steel_mass"] == pytest.approx(by_catalogue, rel=1e-3)
    assert [row[0] for row in rows] == list(range(1, len(rows) + 1))


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"main_spans": 2, "main_height": 750},
        {"main_spans": 5, "beams_per_span": 3, "main_span": 8, "main_height": 900},
    ],
)
def test_the_bars_of_the_floor_cover_both_envelopes(changes):
    sheet = rclab.solve("ribbed-floor", changes=changes)
    for stage in ("cut_offs", "main"):
        assert_covered(sheet.within(stage).attached(MaterialDiagram))
