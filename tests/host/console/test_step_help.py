"""Each step's link to the manual, and its drawing."""

import pytest

from shared_calc import Text
from shared_calc._catalogue import LANGUAGES
from stoverig._base.method_parts import methods_with, part_of
from stoverig._console.manual.pages import documents
from stoverig._console.manual.rendering import body_html
from stoverig._procedures import Guide
from stoverig._procedures.log import EDITION
from stoverig._procedures.step_help import help_of
from stoverig._store import Store

CHANNELS = ["scale_counts", "platform_counts", "water1_c", "co_ppm", "co2_ppm"]
# Answers that bring out a method's optional steps. Each method reads only its own.
ANSWERS = [
    {},
    {"_sampled": True, "_emissions": True, "_age_here": True, "_try_secondary_air": True},
    {"heater.kind": "pellet"},
]
each_method = pytest.mark.parametrize("method", methods_with("procedure"))


def instructions(store, method, answers):
    test = store.tests.create(method, None, "Patsari")
    drivers = dict.fromkeys(CHANNELS, "any")
    store.tests.append(test.id, "begun", {"format": 1, "edition": EDITION, "drivers": drivers})
    store.tests.append(test.id, "step", {"step": "about", "values": answers})
    steps = Guide(store)._sheet(test.id).steps
    return [say for step in steps for say in (step.say, getattr(step, "during", step.say))]


@each_method
def test_every_step_has_a_section_of_the_manual(tmp_path, method):
    with Store(tmp_path) as store:
        said = [say for answers in ANSWERS for say in instructions(store, method, answers)]
    assert len(said) > (20 if method in methods_with("study") else 50)
    assert {say.key for say in said if "#" not in help_of(method, say).link} == set()


@each_method
@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_section_and_drawing_exists_in_both_languages(method, lang):
    method_help, known = part_of(method, "help"), documents(lang)
    links = {
        topic.section if "#" in topic.section else f"{method_help.page}#{topic.section}"
        for topic in method_help.topics
    }
    for name in {link.partition("#")[0] for link in links}:
        assert known[name].lang == lang
        html = body_html(known[name], lang)
        anchors = [link.partition("#")[2] for link in links if link.startswith(f"{name}#")]
        assert [anchor for anchor in anchors if f'id="{anchor}"' not in html] == [], name
    for drawing in filter(None, (topic.drawing for topic in method_help.topics)):
        assert f"images/drawings/{drawing}.svg" in known
        assert Text(f"manual.drawing.{drawing}").render(lang)


def test_a_step_that_no_topic_lists_opens_its_methods_page():
    assert help_of("wbt", Text("procedures.say.iso_burn")) == ("wbt", None, None)


def test_a_step_comes_with_its_link_and_drawing_in_the_screens_language(console):
    test = console.start("box-model")
    while (view := console.send(f"/tests/{test}/view", {}, lang="es").json)["help"][
        "drawing"
    ] is None:
        console.press(test, "done")
    assert view["step"]["say"].startswith("Mida el cuarto")
    assert view["help"]["link"] == "box-model#the-room"
    assert view["help"]["drawing"] == "images/drawings/room-sensors.svg"
    assert view["help"]["description"].startswith("El sensor a la altura de la respiración")
