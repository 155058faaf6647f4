"""Reinforced concrete foundations: pads, strips under walls and strips under columns."""

from rclab.sheet import Chapter, Translator

_ = Translator("foundations")

CHAPTER = Chapter(
    "foundations",
    order=13,
    title=_("Reinforced concrete foundations"),
    calculations=[
        "pad-base-central",
        "pad-punching",
        "pad-socket",
        "pad-reinforcement",
        "pad-base-eccentric",
        "pad-eccentric-reinforcement",
        "wall-strip-footing",
        "column-strip-rigid",
        "column-strip-winkler",
        "pad-foundation",
        "pad-combinations",
    ],
)
