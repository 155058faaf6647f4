"""The flange of a double-T slab: a strip on two ribs, with an overhang at each side."""

from rclab.course.sections.design import Materials, reinforce_slab, write_materials
from rclab.course.single_storey import _
from rclab.course.single_storey._design import MATERIALS, REINFORCEMENT
from rclab.course.single_storey._figures.slabs import FLANGE_CASES, double_tee_moments
from rclab.course.single_storey._quantities import LOADS, STATICS, M, g, l_0, v
from rclab.sheet import Example, Figure, Formula, Inputs, Quantity, Sheet, amount, calculation, part

__all__ = ["DoubleTeeFlangeInputs", "double_tee_flange"]

_a = Quantity("overhang", "a", "m", _("Overhang"))
_l_0 = l_0.but(label=_("Spacing of the ribs"))
_P = Quantity("worker_load", "P", "kN", _("Design weight of a worker with tools"))
_h_f = Quantity("flange_thickness", "h_f", "mm", _("Thickness of the flange"))
_c = Quantity("span_factor", "c", "m^2", _("Midspan moment per unit of uniform load"), signed=True)
_M_s = M.but("support_moment", "M_s", _("Moment over the rib"))
_M_m = M.but("span_moment", "M_m", _("Moment at midspan"))

_SPAN_FACTOR = Formula(_c, _l_0**2 / 8 - _a**2 / 2, STATICS)
_CASES = {
    "snow": (Formula(_M_s, -(g + v) * _a**2 / 2, STATICS), Formula(_M_m, (g + v) * _c, STATICS)),
    "tip": (Formula(_M_s, -g * _a**2 / 2 - _P * _a, STATICS), Formula(_M_m, g * _c - _P * _a / 2, STATICS)),
    "middle": (Formula(_M_s, -g * _a**2 / 2, STATICS), Formula(_M_m, g * _c + _P * _l_0 / 4, STATICS)),
}


class DoubleTeeFlangeInputs(Inputs):
    """Loads are on a strip 1 m wide, so their values in kN/m are those in kPa."""

    overhang: float = amount(_a, (0.1, 1.5), (0.3, 1), step=0.02)
    rib_spacing: float = amount(_l_0, (0.6, 3), (1.2, 2), step=0.05)
    dead_load: float = amount(g, (0.2, 15), (1, 5), step=0.1, group=LOADS)
    snow_load: float = amount(v, (0, 15), (0.8, 5), step=0.1, group=LOADS)
    worker_load: float = amount(_P, (0, 5), (1, 2), step=0.1, default=1.2, group=LOADS)
    flange_thickness: float = amount(_h_f, (35, 120), (40, 80), step=5, default=50)
    materials: Materials = part(MATERIALS, Materials, default=Materials(steel="B500"))


@calculation(
    "double-tee-flange",
    _("Flange of a double-T slab"),
    examples={
        "slab": Example(_("A slab 3 m wide"), {"overhang": 0.74, "rib_spacing": 1.5, "dead_load": 2, "snow_load": 1.4})
    },
    figures=[Figure(_("The three load cases"), double_tee_moments)],
)
def double_tee_flange(given: DoubleTeeFlangeInputs, sheet: Sheet) -> None:
    """Solve three load cases, and reinforce each face for the worst of them."""
    sheet.note(
        _(
            "The strip is 1 m wide. The book gives no weight for the worker, so it is an input; snow does not "
            "act with it."
        )
    )
    known = {
        "g": given.dead_load,
        "v": given.snow_load,
        "P": given.worker_load,
        "a": given.overhang,
        "l_0": given.rib_spacing,
    }
    known["c"] = sheet.step(_SPAN_FACTOR, l_0=given.rib_spacing, a=given.overhang)
    moments = {}
    for name, formulas in _CASES.items():
        with sheet.part(name, FLANGE_CASES[name]):
            moments[name] = [sheet.step(each, key=True, **each._picked(known)) for each in formulas]
    sheet.heading(REINFORCEMENT)
    values = write_materials(sheet, given.materials)
    if min(span for _support, span in moments.values()) < 0:
        sheet.note(_("The moment at midspan can be hogging, so the top bars run right across the flange."))
    faces = {
        "top": (_("Top bars"), min(moments, key=lambda name: moments[name][0]), 0),
        "bottom": (_("Bottom bars"), max(moments, key=lambda name: moments[name][1]), 1),
    }
    for face, (title, case, section) in faces.items():
        moment = moments[case][section]
        if face == "top" or moment > 0:
            with sheet.part(face, title):
                sheet.note(_("Governing: {name}.", name=FLANGE_CASES[case]))
                reinforce_slab(
                    sheet,
                    values,
                    moment=moment,
                    thickness=given.flange_thickness,
                    cover=10,
                    diameters=(3, 10),
                    key=True,
                    field="flange_thickness",
                )
