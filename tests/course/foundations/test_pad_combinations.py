"""From the forces at the foot of a frame's column to the mesh of its pad."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import rclab
from rclab.course.single_storey._combinations import all_factors


def forces_of(example):
    return [
        [each.force, each.moment, each.shear]
        for each in rclab.solve("pad-combinations", example=example).inputs.combinations
    ]


def soil_pressures(force, moment, shear, length, width, depth=1.65):
    """The mean pressure, the greatest in full contact, and the eccentricity."""
    total = force / 1.15 + 20 * depth * length * width
    turning = np.abs(moment + shear * (depth - 0.15)) / 1.15
    return total / (length * width), total / (length * width) + 6 * turning / (width * length**2), turning / total


def test_the_examples_take_the_forces_of_the_frames():
    hall, column = rclab.solve("transverse-frame"), rclab.solve("braced-column-eccentricity")
    extremes = [[force, moment, shear] for *_, moment, force, shear in hall.tables["combinations"].rows[-3:]]
    snow = np.array([hall.tables["forces"].column(name)[1] for name in ("force_4", "moment_4", "shear_4")])
    assert np.allclose(forces_of("crane-hall"), [*extremes, extremes[1] - 0.9 * snow], atol=0.51)
    braced = [[column[f"{case}.axial_force"], column[f"{case}.moment"], 0] for case in ("both", "one_sided")]
    assert np.allclose(forces_of("braced-frame"), braced, atol=0.5)


def test_the_crane_hall_by_hand():
    sheet = rclab.solve("pad-combinations")
    assert (sheet["length"], sheet["width"]) == (4.2, 3.3) and sheet.passed
    assert sheet["base.eccentricity"] == pytest.approx(soil_pressures(950, -777, -130, 4.2, 3.3)[2])
    assert soil_pressures(950, -777, -130, 3.9, 3)[2] > 3.9 / 6
    mean, slope = 1528 / (4.2 * 3.3), 12 * (746 + 1.5 * 152) / (3.3 * 4.2**3)
    at_pedestal = 3.3 * 1.5**2 * (2 * (mean + 2.1 * slope) + mean + 0.6 * slope) / 6
    assert sheet["body.along.required_area"] == pytest.approx(1e3 * at_pedestal / (0.9 * 0.55 * 435))
    assert (sheet["along.bar_count"], sheet["along.bar_diameter"]) == (17, 16)  # 17Ø14 are 2617 mm², 17Ø16 3418


def test_the_crane_halls_base_holds_under_every_combination_of_its_frame():
    hall = rclab.solve("transverse-frame")
    cases, factors = hall.tables["forces"], all_factors(hall.inputs.combination_rule)
    forces = [factors @ cases.column(name) for name in ("force_4", "moment_4", "shear_4")]
    mean, edge, eccentricity = soil_pressures(*forces, 4.2, 3.3)
    assert mean.max() <= 250 and edge.max() <= 300
    assert eccentricity.max() == pytest.approx(rclab.solve("pad-combinations")["base.eccentricity"], rel=2e-3)


def test_a_nearly_central_load_gets_the_smallest_base():
    sheet = rclab.solve("pad-combinations", example="braced-frame")
    assert soil_pressures(1996, 21, 0, 2.7, 2.7)[0] > 250 and (sheet["length"], sheet["width"]) == (3, 3)


def test_each_direction_takes_its_own_worst_combination():
    combinations = [{"force": 2600, "moment": 3000}, {"force": 4400, "moment": 0}]
    sheet = rclab.solve("pad-combinations", changes={"combinations": combinations, "depth": 2.1, "cranes": "none"})
    along, across = (sheet.tables["bodies"].column(f"{name}_area") for name in ("along", "across"))
    assert along[0] > along[1] and across[1] > across[0]
    for name, needed in (("along", along[0]), ("across", across[1])):
        assert sheet[f"{name}.bar_count"] * np.pi * sheet[f"{name}.bar_diameter"] ** 2 / 4 >= needed
    assert sheet["across.bar_diameter"] > sheet["body.across.bar_diameter"]


@given(
    st.lists(st.tuples(st.integers(100, 4000), st.integers(-900, 900), st.integers(-150, 150)), min_size=1, max_size=3)
)
def test_the_base_suits_every_combination_whatever_its_sign_or_place(combinations):
    def solved(forces):
        rows = [dict(zip(("force", "moment", "shear"), each, strict=True)) for each in forces]
        return rclab.solve("pad-combinations", changes={"combinations": rows})

    try:
        sheet = solved(combinations)
    except rclab.InputError:
        assume(False)
    mean, edge, eccentricity = soil_pressures(*np.transpose(combinations), sheet["length"], sheet["width"])
    assert mean.max() <= 250.001 and edge.max() <= 300.001 and eccentricity.max() <= sheet["length"] / 6 + 1e-6
    mirrored = solved([(force, -moment, -shear) for force, moment, shear in reversed(combinations)])
    for name in ("length", "slab_height", "along.bar_diameter", "across.bar_diameter"):
        assert mirrored[name] == sheet[name]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"combinations.2.force": 40000, "soil_resistance": 100}, "combinations.2.force"),
        ({"depth": 0.9, "combinations.3.force": 4000}, "depth"),
    ],
)
def test_a_refusal_names_a_field_of_this_calculation(changes, field):
    with pytest.raises(rclab.InputError) as refused:
        rclab.solve("pad-combinations", changes=changes)
    assert refused.value.problems[0].field == field
