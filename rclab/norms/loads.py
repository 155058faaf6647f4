"""Snow, wind, imposed loads and load factors of DBN V.1.2-2. Pressures are in kPa.

The look-ups return a `Reading`, and the `write_*` functions put the whole working on a sheet:

    city: str = choice(loads.CITY, loads.CITIES, default="Poltava")
    terrain: str = choice(loads.TERRAIN, loads.TERRAINS, default="III")
    ...
    snow = loads.write_snow(sheet, given.city)
    wind = loads.write_wind(sheet, given.city, given.terrain, height=12)  # before the aerodynamic coefficient
    factor = sheet.look_up(loads.gamma_fm, loads.load_factor("concrete"))
"""

from functools import cache

from rclab.norms.reading import Line, interpolated, line_of, norm_rows, printed_lines
from rclab.sheet import Formula, Quantity, Reading, Sheet, Source, Table, Text, Translator, standard, verbatim

_ = Translator("single-storey")

S_0 = Quantity("ground_snow", "S_0", "kPa", _("Characteristic snow load"))
S_m = Quantity("snow_load", "S_m", "kPa", _("Design snow load on the roof"))
W_0 = Quantity("basic_wind", "W_0", "kPa", _("Characteristic wind pressure"))
W_m = Quantity("wind_pressure", "W_m", "kPa", _("Design wind pressure, before the aerodynamic coefficient"))
C_h = Quantity("height_factor", "C_h", "", _("Height coefficient"))
mu = Quantity("roof_shape_factor", "mu", "", _("Shape coefficient of the roof"))
gamma_fm = Quantity("load_factor", "gamma_fm", "", _("Load factor"))
gamma_snow = gamma_fm.but("snow_factor", label=_("Load factor of snow"))
gamma_wind = gamma_fm.but("wind_factor", label=_("Load factor of wind"))
psi = Quantity("combination_factor", "psi", "", _("Combination factor"))
service_life = Quantity("service_life", "T", "", _("Service life in years"))
z = Quantity("height", "z", "m", _("Height above the ground"))
_eta = Quantity("time_share", "eta", "", _("Share of the time for which the load may be exceeded"))

USUAL_LIFE = 60  # years: production buildings. Dwellings and public buildings take 100.
WINDWARD, LEEWARD = 0.8, 0.6  # aerodynamic coefficients of the walls; the leeward one is suction at its largest

CITY, TERRAIN = _("City"), _("Terrain")
CITIES = {
    "Cherkasy": _("Cherkasy"),
    "Chernihiv": _("Chernihiv"),
    "Chernivtsi": _("Chernivtsi"),
    "Dnipro": _("Dnipro"),
    "Donetsk": _("Donetsk"),
    "Ivano-Frankivsk": _("Ivano-Frankivsk"),
    "Kharkiv": _("Kharkiv"),
    "Kherson": _("Kherson"),
    "Khmelnytskyi": _("Khmelnytskyi"),
    "Kropyvnytskyi": _("Kropyvnytskyi"),
    "Kryvyi Rih": _("Kryvyi Rih"),
    "Kyiv": _("Kyiv"),
    "Luhansk": _("Luhansk"),
    "Lutsk": _("Lutsk"),
    "Lviv": _("Lviv"),
    "Mariupol": _("Mariupol"),
    "Mykolaiv": _("Mykolaiv"),
    "Odesa": _("Odesa"),
    "Poltava": _("Poltava"),
    "Rivne": _("Rivne"),
    "Sevastopol": _("Sevastopol"),
    "Simferopol": _("Simferopol"),
    "Sumy": _("Sumy"),
    "Ternopil": _("Ternopil"),
    "Uzhhorod": _("Uzhhorod"),
    "Vinnytsia": _("Vinnytsia"),
    "Zaporizhzhia": _("Zaporizhzhia"),
    "Zhytomyr": _("Zhytomyr"),
}
TERRAINS = {
    "I": _("I: open water or plain"),
    "II": _("II: farmland"),
    "III": _("III: suburb, industrial zone or forest"),
    "IV": _("IV: town"),
}
OCCUPANCIES = {
    "dwellings_bedrooms_wards": _("dwellings, bedrooms, wards"),
    "offices_classrooms": _("offices, classrooms"),
    "laboratories_technical_floors_basements": _("laboratories, technical floors"),
    "dining_halls": _("dining halls"),
    "assembly_concert_sports_halls": _("assembly and sports halls"),
    "retail_exhibition_halls": _("shops, exhibition halls"),
    "book_stores_archives": _("book stores, archives"),
}
# kind of permanent load: its case in the table, and its name
_WEIGHTS = {
    "concrete": ("concrete_rc_masonry_timber", _("concrete, masonry, timber")),
    "steel": ("steel_self_weight_under_half_of_force", _("steel")),
    "factory_finish": ("light_concrete_or_finish_factory_made", _("finishes made in a factory")),
    "site_finish": ("light_concrete_or_finish_site_made", _("finishes made on site")),
    "soil": ("soil_natural", _("natural soil")),
    "fill": ("soil_fill", _("filled soil")),
    "favourable": ("self_weight_favourable", _("weight that helps")),
}
_RECALLED = _("The value was not checked against the text of the norm.")


def loads_norm(place: Text) -> Source:
    return standard(_("DBN V.1.2-2, {place}", place=place))


def _table(name: str) -> Source:
    return loads_norm(_("table {name}", name=name))


_ANNEX = loads_norm(_("annex E"))
DESIGN_SNOW = Formula(S_m, gamma_snow * S_0 * mu, loads_norm(verbatim("(8.1)")))
DESIGN_WIND = Formula(W_m, gamma_wind * W_0 * C_h, loads_norm(verbatim("(9.1)")))


@cache
def _city_value(city: str, quantity: str) -> float:
    return float(norm_rows("snow-wind-cities", city=city, quantity=quantity)[0]["value"]) / 1000


@cache
def _factor_line(load: str, quantity: str) -> dict[float, float]:
    argument = "eta" if quantity == "gamma_fe" else "return_period_years"
    return line_of(norm_rows("snow-wind-gamma", load=load, quantity=quantity), argument, "value")


@cache
def _height_line(terrain: str, flexible: bool) -> dict[float, float]:
    rows = norm_rows("wind-height", structure="flexible" if flexible else "stiff", terrain=terrain)
    return line_of(rows, "height_m", "c_h")


def _height_table(flexible: bool) -> Source:
    return _table("9.02" if flexible else "9.01")


def _cell(row: dict[str, str], source: Source, name: Text) -> Reading:
    return Reading(
        float(row["value"]), source.unconfirmed(_RECALLED) if row["basis"] == "recalled" else source, row=name
    )


def ground_snow(city: str) -> Reading:
    return Reading(_city_value(city, "s0_pa"), _ANNEX, row=CITIES[city])


def basic_wind(city: str) -> Reading:
    return Reading(_city_value(city, "w0_pa"), _ANNEX, row=CITIES[city])


def snow_factor(years: float = USUAL_LIFE) -> Reading:
    return interpolated(_factor_line("snow", "gamma_fm"), service_life, years, _table("8.1"))


def wind_factor(years: float = USUAL_LIFE) -> Reading:
    return interpolated(_factor_line("wind", "gamma_fm"), service_life, years, _table("9.1"))


def service_factor(load: str, time_share: float = 0.02) -> Reading:
    """The factor of `snow` or `wind` for deflections and sway."""
    return interpolated(_factor_line(load, "gamma_fe"), _eta, time_share, _table("8.3" if load == "snow" else "9.3"))


def height_factor(terrain: str, height: float, *, flexible: bool = True) -> Reading:
    """A structure is `flexible` if its natural period exceeds 0.25 s, as that of most frames does."""
    return interpolated(_height_line(terrain, flexible), z, height, _height_table(flexible), TERRAINS[terrain])


def height_profile(terrain: str, *, flexible: bool = True) -> tuple[list[float], list[float]]:
    """The printed heights and their coefficients, ready for `numpy.interp`."""
    line = _height_line(terrain, flexible)
    return list(line), list(line.values())


def load_factor(kind: str) -> Reading:
    """For the weight of `concrete`, `steel`, `factory_finish`, `site_finish`, `soil`, `fill`, or if `favourable`."""
    case, name = _WEIGHTS[kind]
    return _cell(norm_rows("load-factors", case=case)[0], _table("5.1"), name)


def imposed_load(occupancy: str, *, quasi_permanent: bool = False) -> Reading:
    quantity = "quasi_permanent_kpa" if quasi_permanent else "characteristic_kpa"
    row = norm_rows("imposed-loads", occupancy=occupancy, quantity=quantity)[0]
    return _cell(row, _table("6.2"), OCCUPANCIES[occupancy])


def imposed_load_factor(characteristic: float) -> Reading:
    light = characteristic < 2
    row = norm_rows("load-factors", case="imposed_below_2_kpa" if light else "imposed_2_kpa_or_more")[0]
    return _cell(row, loads_norm(verbatim("6.7")), _("under 2 kPa") if light else _("2 kPa or more"))


def combination_factor(rank: int, *, long_term: bool = False) -> Reading:
    """The factor of the variable load that is `rank`-th by its effect, counted from 1."""
    cases = ["long_term_first", "long_term_other"]
    if not long_term:
        cases = ["short_term_first", "short_term_second", "short_term_other"]
    row = norm_rows("load-factors", case=cases[min(rank, len(cases)) - 1])[0]
    return _cell(row, loads_norm(_("4.18, amendment 2")), _("load {rank} by its effect", rank=rank))


def write_snow(sheet: Sheet, city: str, years: float = USUAL_LIFE, shape: float = 1.0, *, key: bool = False) -> float:
    """The design snow load on a roof with no allowance for its heat loss or for altitude."""
    ground, factor = sheet.look_up(S_0, ground_snow(city)), sheet.look_up(gamma_snow, snow_factor(years))
    return sheet.step(DESIGN_SNOW, key=key, gamma_fm=factor, S_0=ground, mu=shape)


def write_wind(
    sheet: Sheet,
    city: str,
    terrain: str,
    height: float,
    years: float = USUAL_LIFE,
    *,
    flexible: bool = True,
    key: bool = False,
) -> float:
    """The design wind pressure at a height, with the coefficients of altitude, relief, direction and dynamics at 1."""
    basic, factor = sheet.look_up(W_0, basic_wind(city)), sheet.look_up(gamma_wind, wind_factor(years))
    growth = sheet.look_up(C_h, height_factor(terrain, height, flexible=flexible))
    return sheet.step(DESIGN_WIND, key=key, gamma_fm=factor, W_0=basic, C_h=growth)


def printed_city(city: str) -> Table:
    row = [CITIES[city], ground_snow(city).value, basic_wind(city).value]
    return Table("city_loads", _("Snow and wind"), [CITY, S_0, W_0], [row], _ANNEX)


def printed_life_factors() -> Table:
    lines: list[tuple[Quantity | Text, Line]] = [
        (_("snow"), _factor_line("snow", "gamma_fm")),
        (_("wind"), _factor_line("wind", "gamma_fm")),
    ]
    title, source = _("Load factor $gamma_fm$"), _table("8.1, 9.1")
    return printed_lines("life_factors", title, service_life, lines, source, lambda years: 40 <= years <= 100)


def printed_height_factors(up_to: float = 200, *, flexible: bool = True) -> Table:
    lines: list[tuple[Quantity | Text, Line]] = [(verbatim(each), _height_line(each, flexible)) for each in TERRAINS]
    title = _("Height coefficient $C_h$ by terrain")
    return printed_lines("height_factors", title, z, lines, _height_table(flexible), lambda height: height <= up_to)
