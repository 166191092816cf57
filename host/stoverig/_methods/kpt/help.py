"""The manual's section for each step of a study."""

from stoverig._procedures.step_help import MethodHelp, Topic

HELP = MethodHelp(
    "kpt",
    [Topic("setting-up", ["about", "kinds", "properties"]), Topic("a-visit", ["visiting"])],
)
