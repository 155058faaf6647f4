"""No figure has overlapping or clipped labels."""

import rclab
from rclab.sheet import language
from tests.catalogue import every_calculation, examples, solvable_variants


def canvases(solution, lang):
    calculation = solution.calculation
    with language(lang):
        yield from (figure.draw(solution.inputs, solution) for figure in calculation.figures)
        if calculation.exercise:
            yield calculation.exercise.drawing(solution.inputs)


@every_calculation
def test_labels_are_clear_in_examples_and_variants(calculation, request):
    stride = 2 if request.config.getoption("--every-variant") else 10
    for lang, offset in (("en", 0), ("uk", stride // 2)):
        variants = [rclab.solve(calculation, variant=n) for n in solvable_variants(calculation)[offset::stride]]
        for solution in examples(calculation) + variants:
            for canvas in canvases(solution, lang):
                assert not canvas.collisions(), (lang, solution.variant or solution.example)
                if solution.example:
                    svg = canvas.svg()
                    assert "nan" not in svg.replace("dominant", "") and "$" not in svg
