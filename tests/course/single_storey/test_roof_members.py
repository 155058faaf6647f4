"""Girders, joints, slabs and beams against independently computed cases."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rclab
from rclab.course.single_storey._figures.portals import solved_portal
from rclab.mechanics.frames import Frame, Loads


def assert_results(sheet, expected):
    assert {name: sheet[name] for name in expected} == pytest.approx(expected, rel=1e-3)


REFERENCES = {
    "roof-beam-critical-section": {
        "critical_section": 6.588,
        "depth": 1.299,
        "moment": 1316,
        "tendon_area": 1881,
        "midspan.tendon_area": 1755,
    },
    "roof-truss-forces": {
        "full.reaction": 237.5,
        "full.tie_force": 570,
        "full.end_chord_force": -617.5,
        "left.diagonal_force": -12.19,
    },
    "truss-support-joint": {
        "least_steel_area": 262.1,
        "tendon_force": 287.2,
        "bar_force": 119.5,
        "link_force": 94.28,
        "link_area": 314.3,
        "compression_depth": 0.1196,
        "moment": 225.6,
        "moment_resistance": 277.7,
    },
    "truss-web-joint": {
        "stress_ratio": 0.7622,
        "anchored_share": 0.7372,
        "link_force": 55.75,
        "printed_link_force": 156.4,
        "link_area": 185.8,
        "edge_force": 6,
        "edge_bar_area": 33.33,
    },
    "tied-arch": {
        "thrust_factor": 0.9792,
        "arc_length": 38.06,
        "effective_length": 20.55,
        "full.thrust": 981.1,
        "full.crown_moment": 112.7,
        "full.springing_force": 1151,
        "left.thrust": 857.8,
        "left.moment": 244,
        "left.axial_force": 897.1,
        "left.shear": 5.242,
    },
    "three-hinged-frame": {
        "full.reaction": 161.1,
        "full.left_thrust": 119.4,
        "full.right_thrust": 128.8,
        "full.left_knee_moment": -439.7,
        "full.right_knee_moment": -456.5,
        "left.reaction": 147.6,
        "left.left_thrust": 98.67,
        "left.rafter_moment": 45.46,
        "left.rafter_section": 6.753,
    },
    "ribbed-roof-slab": {
        "moment": 54.27,
        "shear": 36.98,
        "flange_moment": 0.108,
        "rib_end_moment": 1.823,
        "rib_span_moment": 0.9597,
        "triangle_end_moment": 1.215,
    },
    "double-tee-flange": {
        "snow.support_moment": -0.9309,
        "snow.span_moment": 0.02533,
        "tip.support_moment": -1.436,
        "tip.span_moment": -0.4291,
        "middle.support_moment": -0.5476,
        "middle.span_moment": 0.4649,
    },
    "foundation-beam": {
        "design_span": 4.6,
        "erection.moment": 39.24,
        "erection.shear": 34.12,
        "service.equivalent_height": 0.9351,
        "service.wall_reaction": 152,
        "service.peak_pressure": 619.3,
        "service.moment": 39.97,
        "service.shear": 71.38,
    },
    "crane-beam": {
        "moment": 1363,
        "envelope_section": 5.498,
        "moment_ordinate_sum": 5.707,
        "shear": 538.2,
        "lateral_moment": 2 * 94.73,
        "lateral_shear": 2 * 38.22,
        "deflection": 6.09,
        "deflection_limit": 29.38,
    },
}


@pytest.mark.parametrize("calculation", REFERENCES)
def test_reference_case(calculation):
    assert_results(rclab.solve(calculation), REFERENCES[calculation])


@settings(max_examples=15, deadline=None)
@given(st.floats(0, 0.25), st.floats(0.3, 2))
def test_no_section_of_a_roof_beam_needs_more_steel(slope, depth):
    sheet = rclab.solve("roof-beam-critical-section", changes={"slope": slope, "end_depth": depth})
    x = np.linspace(0, 9, 2001)
    assert sheet["tendon_area"] == pytest.approx(
        (35e3 * x * (18 - x) / 2 / (680 * 0.9 * 0.88 * (depth + slope * x))).max(), rel=1e-5
    )


def test_all_bars_of_the_truss():
    bars = rclab.solve("roof-truss-forces").tables["bars"]
    full, left = bars.column("full_snow"), bars.column("left_snow")
    assert full == pytest.approx([570] * 3 + [-617.5, -587.5, -572, -572, -587.5, -617.5] + [0] * 6, abs=0.06)
    assert left[:3] + left[9:] == pytest.approx([525, 495, 465, -12.19, -9.375, 23.44, -23.44, 9.375, 12.19], abs=0.01)


@pytest.mark.parametrize("outline", ["segmental", "parallel", "triangular"])
@pytest.mark.parametrize("panels", [4, 10])
def test_the_hand_working_of_a_truss_equals_the_solver(outline, panels):
    sheet = rclab.solve("roof-truss-forces", changes={"outline": outline, "panels": panels, "hung_load": 40})
    for case in ("full", "left"):
        forces = sheet.tables["bars"].column(f"{case}_snow")
        by_hand = [sheet[f"{case}.{name}_force"] for name in ("tie", "end_chord", "diagonal")]
        assert by_hand == pytest.approx([forces[0], forces[panels // 2], forces[3 * panels // 2]], abs=1e-4)


def test_a_truss_of_ones_own():
    assert rclab.solve("roof-truss-forces", example="king_post").tables["bars"].column("full_snow") == pytest.approx(
        [240, 240, -260, -260, 30]
    )


def test_a_support_joint_that_fails_in_bending_gets_more_links():
    sheet = rclab.solve("truss-support-joint", changes={"reaction": 400})
    held = (sheet["tendon_force"] + sheet["bar_force"]) * (0.65 - sheet["compression_depth"] / 2)
    assert sheet.option("bending_check") == "fail"
    assert sheet["link_area"] * 0.3 * 0.4 + held == pytest.approx(400 * 0.95)


def test_full_anchorage_needs_no_links_and_none_needs_them_for_everything():
    assert rclab.solve("truss-web-joint", changes={"embedment": 0.42})["link_force"] == 0
    assert_results(
        rclab.solve("truss-web-joint", changes={"embedment": 0, "anchor": "none"}), {"link_force": 150 * 2**0.5}
    )


def test_the_arch_beside_the_solver():
    sheet = rclab.solve("tied-arch")
    guess, _formula, exact = sheet.tables["comparison"].rows
    assert (guess[3], exact[1]) == pytest.approx((541, 981.4), rel=5e-4)
    assert sheet.tables["left_snow"].column("moment")[6] == pytest.approx(-96.22, rel=1e-3)
    hinged = rclab.solve("tied-arch", example="three_hinges")
    assert hinged.tables["comparison"].column("thrust") == pytest.approx([33.4 * 36**2 / 8 / 5.4] * 2)
    assert hinged["left.moment"] == pytest.approx(8.4 * 36**2 / 64)


@settings(max_examples=10, deadline=None)
@given(st.floats(3.6, 9), st.floats(0, 4))
def test_the_portal_against_the_solver(ridge, wind):
    sheet = rclab.solve(
        "three-hinged-frame", changes={"ridge_height": ridge, "windward_load": wind, "knee_depth": 1300}
    )
    for case, exact in zip(("full", "left"), solved_portal(sheet.inputs), strict=False):
        by_hand = [sheet[f"{case}.{name}_moment"] for name in ("left_knee", "right_knee", "rafter")]
        assert by_hand == pytest.approx([exact.M[0, 1], exact.M[3, 0], exact.along(1).M.max()], abs=0.01)


def test_limiting_slabs():
    square = rclab.solve("ribbed-roof-slab", changes={"rib_spacing": 1.5, "rib_span": 1.4})
    assert_results(square, {"flange_moment": 3.2 * 1.4**2 / 48, "rib_end_moment": 5 * 3.2 * 1.4**3 / 96})
    assert_results(rclab.solve("ribbed-roof-slab", changes={"rib_spacing": 0.8}), {"flange_moment": 3.2 * 0.49 / 16})
    assert rclab.solve("double-tee-flange", changes={"overhang": 0.75})["snow.span_moment"] == 0


def test_the_foundation_beam_against_the_solver():
    sheet, frame = rclab.solve("foundation-beam", changes={"own_weight": 0}), Frame()
    end, bearing, middle = (frame.node(x) for x in (0, 0.225, 2.525))
    overhang, span = frame.member(end, bearing, 1e4), frame.member(bearing, middle, 1e4)
    frame.support(bearing, "roller")
    frame.support(middle, "slider")
    base, peak = 0.45 + sheet["service.spread"], sheet["service.peak_pressure"] * 0.38
    at_bearing = peak * (1 - 0.225 / base)
    exact = frame.solve(Loads().trapezoid(overhang, peak, at_bearing).trapezoid(span, at_bearing, 0, end=base - 0.225))
    assert_results(sheet, {"service.moment": exact.M[span, 1], "service.shear": exact.along(span, 0.225).V[0]})


@settings(max_examples=20, deadline=None)
@given(st.floats(3, 18), st.floats(1, 6.2))
def test_the_rules_for_a_crane_beam_find_what_a_sweep_finds(span, base):
    sheet = rclab.solve("crane-beam", changes={"span": span, "crane.wheelbase": base, "own_weight": 0})
    u = np.linspace(-14, span, 4001)[:, None] + [0, base, 6.3, 6.3 + base]
    carried = (u >= 0) & (u <= span)
    x, a = u[:, :, None], u[:, None, :]
    moments = (np.minimum(a * (span - x), x * (span - a)) / span * carried[:, None, :]).sum(axis=2) * carried
    assert sheet["moment_ordinate_sum"] == pytest.approx(moments.max(), rel=1e-4)
    assert sheet["moment"] == pytest.approx(sheet["envelope_moment"], rel=1e-4)
    assert sheet["shear_ordinate_sum"] == pytest.approx(((1 - u / span) * carried).sum(axis=1).max(), rel=3e-3)
    nearer = np.maximum(np.minimum(u, span - u), 0)[:, :2]
    deflection = 220 * (nearer * (3 * span**2 - 4 * nearer**2)).sum(axis=1).max() / (48 * 2400)
    assert sheet["deflection"] == pytest.approx(deflection, rel=1e-4)


@pytest.mark.parametrize("tie", [3000, 476, 200])
def test_the_arch_against_virtual_work_along_its_true_curve(tie):
    x, step = np.linspace(0.009, 35.991, 2000, retstep=True)
    y, slope = x * (36 - x) / 60, np.arctan((36 - 2 * x) / 60)
    arc, bending, axial = step / np.cos(slope), 32.5e6 * 0.4 * 0.9**3 / 12, 32.5e6 * 0.36
    opening = 33.4 * (x * (36 - x) / 2 * y / bending - (18 - x) * np.sin(slope) * np.cos(slope) / axial) @ arc
    thrust = opening / ((y**2 / bending + np.cos(slope) ** 2 / axial) @ arc + 36 / (1e3 * tie))
    sheet = rclab.solve("tied-arch", changes={"tie_stiffness": tie})
    assert sheet["full.crown_moment"] == pytest.approx(33.4 * 36**2 / 8 - 5.4 * thrust, rel=0.025)


def test_one_crane_can_bend_a_short_beam_more_than_two():
    sheet = rclab.solve("crane-beam", changes={"span": 5.7, "crane.wheelbase": 3.5, "crane.width": 7, "own_weight": 0})
    assert_results(sheet, {"one_crane.moment": 242 * 5.7 / 4, "one_crane.shear": 242 * (2 - 3.5 / 5.7)})
    assert sheet.warnings and "one_crane.moment" not in rclab.solve("crane-beam")


def test_wind_opens_the_knee_of_a_portal_without_snow():
    tall = {"span": 12, "eaves_height": 6, "ridge_height": 9, "dead_load": 5, "windward_load": 4, "leeward_load": 3}
    (warning,) = rclab.solve("three-hinged-frame", changes=tall).warnings
    assert "with 6 kN·m" in str(warning)


def test_links_that_do_not_fit_in_a_support_joint():
    assert not rclab.solve("truss-support-joint").warnings
    (warning,) = rclab.solve("truss-support-joint", changes={"tension": 2000}).warnings
    assert "mm apart" in str(warning)
