"""The anchorage of a beam's bottom bars where it rests on a wall."""

from rclab.course.floors import _
from rclab.course.floors._curtailment import BarRun
from rclab.course.floors._quantities import V_A, b, cot_theta, cover, dia
from rclab.course.sections._quantities import eurocode
from rclab.course.sections.design import DesignValues, anchorage_length
from rclab.sheet import DEFINITION, GEOMETRY, PI, Formula, Quantity, Sheet

END_COVER = 25.0  # mm
_WELDED_CROSS_BAR = 0.7

_F_E = V_A.but("anchored_force", "F_E", _("Pull in the bottom bars at the wall's face"))
_n = Quantity("anchored_bars", "n", "", _("Number of bars that reach the wall"))
_sigma = Quantity("anchored_stress", "sigma_sd", "MPa", _("Stress in those bars"))
_B = b.but("bearing", "B", _("Bearing on the wall"))

_FORCE = Formula(_F_E, V_A * cot_theta / 2, eurocode("(9.3)"))
_STRESS = Formula(_sigma, _F_E / (_n * PI * dia**2 / 4), DEFINITION)
_ROOM = Formula(b.but("anchorage_room", "l_a", _("Length of the bars past the wall's face")), _B - cover, GEOMETRY)


def write_wall_anchorage(
    sheet: Sheet, values: DesignValues, run: BarRun, *, shear: float, cotangent: float, bearing: float
) -> None:
    """`run` holds the bottom bars of the end span."""
    stop_short = run.laid is not None and run.laid[0] > run.stretch[0]
    with sheet.part("wall", _("Anchorage on the wall")):
        sheet.note(
            _(
                "The moment is zero here, but the last strut still pulls on the bars. A cross bar welded to them "
                "over the wall gives $alpha$ = 0.7."
            )
        )
        force = sheet.step(_FORCE, V_A=shear, c_theta=cotangent)
        stress = sheet.step(_STRESS, F_E=force, n=run.continued if stop_short else run.count, dia=run.diameter)
        needed = anchorage_length(sheet, values, diameter=run.diameter, stress=stress, factor=_WELDED_CROSS_BAR)
        room = sheet.step(_ROOM, B=bearing, c=END_COVER)
        if needed > room:
            sheet.warn(
                _(
                    "The bottom bars of {size} mm need {needed} mm of anchorage on the wall, and have {room} mm. "
                    "Weld anchor plates to their ends.",
                    size=run.diameter,
                    needed=round(needed),
                    room=room,
                )
            )
        else:
            sheet.note(_("That is enough for straight bars."))
