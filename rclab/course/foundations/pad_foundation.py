"""One pad under a precast column, from the site to its settlement: both courses in one report."""

from typing import Any

from rclab.course.foundations import _
from rclab.course.foundations._chains import (
    HEIGHT,
    PEDESTAL_RULE,
    gamma_f,
    is_strong,
    pedestal_side,
    slab_height,
    step_sides,
    thicker_slabs,
    write_stage,
)
from rclab.course.foundations._concrete import FootingMaterials, materials_field
from rclab.course.foundations._quantities import (
    FOOTING,
    LOADS,
    MODULE,
    H,
    N,
    N_c,
    base_side,
    book_section,
    h_c,
    h_i,
    l_i,
)
from rclab.course.foundations.pad import STEPS_TITLE, Embedment, bar_offset_field, cover_field
from rclab.course.foundations.pad_punching import PadPunchingInputs, pad_punching
from rclab.course.foundations.pad_reinforcement import PadReinforcementInputs, pad_reinforcement
from rclab.course.foundations.pad_socket import PadSocketInputs, pad_socket
from rclab.course.soil.footing_size import FootingSizeInputs, footing_size
from rclab.course.soil.settlement import SettlementInputs, settlement
from rclab.course.soil.site import Site
from rclab.norms.bases import STRUCTURES
from rclab.sheet import (
    DEFINITION,
    GEOMETRY,
    Example,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    choice,
    part,
)
from rclab.sheet._stages import stage_figure

__all__ = ["PadFoundationInputs", "pad_foundation"]

_margin = Quantity("pit_margin", "c_k", "m", _("Working space round the base in the pit"))
_pedestal = l_i.but("pedestal_side", "l_p", _("Side of the pedestal"))

_DESIGN_LOAD = Formula(N, gamma_f * N_c, DEFINITION)


class PadFoundationInputs(Inputs):
    """A concentric load, in a building without a basement whose floor is at ground level."""

    service_load: float = amount(N_c, (50, 30000), (300, 5000), step=50, group=LOADS)
    load_factor: float = amount(gamma_f, (1, 1.6), (1.1, 1.4), step=0.05, default=1.15, group=LOADS)
    structure: str = choice(_("Structure"), STRUCTURES, default="frame_rc", group=LOADS)
    depth: float | None = amount(
        H.but(label=_("Founding depth (blank: by the rules)")),
        (0.9, 10),
        (1.35, 4.5),
        step=0.15,
        default=None,
        group=FOOTING,
    )
    column_side: float = amount(h_c, (0.2, 2), (0.3, 0.8), step=0.05, group=FOOTING)
    bar_offset: float = bar_offset_field(0.06)
    cover: float = cover_field()
    pit_margin: float = amount(_margin, (0, 20), (0, 3), step=0.1, default=0.6, group=FOOTING)
    embedment: Embedment = part(_("Precast column"), Embedment, default=Embedment())
    materials: FootingMaterials = materials_field()
    site: Site = part(_("Site"), Site)


def _is_strong(pad: dict[str, Any]) -> bool:
    if not is_strong(pad_reinforcement(PadReinforcementInputs(**pad))):
        return False
    punching = pad_punching(PadPunchingInputs(**pad))
    return punching.passed and max(punching["perimeters.utilisation"], punching["perimeters.face_utilisation"]) <= 1


def _thinnest_slab(pad: dict[str, Any], side: float, pedestal: float, height: float) -> list[dict[str, float]]:
    if not round((side - pedestal) / MODULE):
        return [{"side": side, "height": round(height, 6)}]
    trials = (
        [
            {"side": each, "height": rise}
            for each, rise in zip(step_sides(side, pedestal, len(rises)), rises, strict=True)
        ]
        for rises in thicker_slabs(side - pedestal, height, "service_load")
    )
    return next(steps for steps in trials if _is_strong(pad | {"steps": steps}))


def _write_shape(given: PadFoundationInputs, width: float, depth: float, sheet: Sheet) -> dict[str, Any]:
    """Returns the data that the calculations of the body share."""
    load = sheet.step(_DESIGN_LOAD, gamma_f=given.load_factor, N_c=given.service_load)
    height = sheet.step(HEIGHT, H=depth)
    pedestal = sheet.found(_pedestal, pedestal_side(given.column_side), PEDESTAL_RULE, book_section("3.2.1"))
    side = sheet.found(
        base_side,
        max(width, pedestal),
        _("The width that the soil needs, but not less than the pedestal."),
        GEOMETRY,
        key=True,
    )
    pad = {
        "design_load": load,
        "column_side": given.column_side,
        "bar_offset": given.bar_offset,
        "materials": given.materials,
    }
    steps = _thinnest_slab(pad, side, pedestal, height)
    rule = _(
        "The thinnest slab that passes bending, shear, and punching by the book and by the norm, with its overhang "
        "divided evenly among the steps."
    )
    sheet.found(
        slab_height,
        round(sum(each["height"] for each in steps[:-1] or steps), 6),
        rule,
        book_section("3.2.2"),
        key=True,
    )
    rows = [[number, each["side"], each["height"]] for number, each in enumerate(steps, 1)]
    sheet.table("steps", STEPS_TITLE, [_("Step"), l_i, h_i], rows)
    return pad | {"steps": steps}


_SITE = dict(settlement.examples["manual"].data["site"])


@calculation(
    "pad-foundation",
    _("A pad from the site to the mesh"),
    examples={
        "column": Example(
            _("A precast column on the site of practical 2"),
            {"service_load": 2400, "column_side": 0.4, "depth": 1.8, "site": _SITE},
        )
    },
    figures=[
        stage_figure("punching", pad_punching),
        stage_figure("socket", pad_socket),
        stage_figure("mesh", pad_reinforcement),
        stage_figure("base", footing_size),
        stage_figure("settlement", settlement),
    ],
)
def pad_foundation(given: PadFoundationInputs, sheet: Sheet) -> None:
    """Size the base on the soil, design the body on that base, and check its settlement."""
    sheet.note(
        _(
            "The first and last parts use the letters of the soil practicals: $N_e$ for $N_c$, and $d$ for the "
            "founding depth $H$."
        )
    )
    on_site: dict[str, Any] = {"service_load": given.service_load, "site": given.site}
    write_stage(
        sheet,
        "base",
        _("Base"),
        footing_size,
        FootingSizeInputs(depth=given.depth, **on_site),
        ["design_resistance", "mean_pressure_check"],
    )
    depth = given.depth or sheet["base.base_depth"]

    sheet.heading(_("Shape of the pad"))
    pad = _write_shape(given, sheet["base.width"], depth, sheet)
    write_stage(sheet, "punching", _("Punching"), pad_punching, PadPunchingInputs(**pad), [])
    socket = PadSocketInputs(embedment=given.embedment, cover=given.cover, **pad)
    try:
        write_stage(sheet, "socket", _("Socket"), pad_socket, socket, ["socket_depth", "splitting_check"])
    except InputError as error:
        raise InputError(error.problems[0].message, "depth") from error
    write_stage(
        sheet,
        "mesh",
        _("Mesh"),
        pad_reinforcement,
        PadReinforcementInputs(cover=given.cover, **pad),
        ["bar_count", "bar_diameter"],
    )

    side, pit = sheet["side"], sheet["side"] + 2 * given.pit_margin
    sizes: dict[str, Any] = {
        "footing": {"width": side, "length": side, "depth": depth, "lower_into_bearing_soil": False},
        "pit": {"width": pit, "length": pit},
    }
    closing = SettlementInputs(structure=given.structure, negative_sublayers="dropped", **sizes, **on_site)
    write_stage(sheet, "settlement", _("Settlement"), settlement, closing, ["settlement", "settlement_check"])
