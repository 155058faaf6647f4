"""Labels and their leaders."""

import numpy as np
import pytest

from rclab.drawing._lettering import Label, place, text_width


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_leader_from_the_side_runs_under_the_number_and_cannot_be_read_as_a_minus(side):
    label = Label("470", (100, 100), side, gap=30)
    start, *shelf = label.leader_line().tolist()
    left, bottom, right, _top = label.box
    assert start == [100, 100] and sorted(shelf) == [[left, bottom], [right, bottom]]


def test_the_lines_of_a_label_above_a_point_are_centred_on_it():
    label = Label("a long first line\nshort", (100, 100), "above")
    middles = [label.box[0] + run.x + text_width(run.text, run.size) / 2 for run in label.runs]
    assert middles == pytest.approx([100, 100])


def test_upright_numbers_in_a_chain_of_dimensions_do_not_run_together():
    length = text_width("450", 11)
    lower, upper = (Label("450", (100, y), "left", upright=True) for y in (100, 100 + length))
    place([lower, upper], np.empty((0, 2)), (300, 300))
    assert upper.box[1] - lower.box[3] >= 2.5
