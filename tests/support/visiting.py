"""A stored study on a laptop of its own, and a technician's visits to it."""

from datetime import datetime

from shared_calc import calculate
from stoverig._methods.kpt.study import Study
from stoverig._procedures import Guide, record_of

# By the laptop's own clock, well after every visit below.
NOW_S = datetime(2026, 4, 30, 9).timestamp()


def set_up(guide, test_id, design="paired", fuels=1):
    answers = {"design": design, "_fuels": str(fuels), "fuels.0.moisture_dry_pct": "20"}
    answers |= {"fuels.1.net_heating_value_kj_kg": "46000"}
    while (step := guide.step(test_id)).kind != "gather":
        fields = step.actions[0].fields
        typed = {field.path: answers[field.path] for field in fields if field.path in answers}
        assert guide.submit(test_id, step.id, "done", typed)


class Laptop:
    def __init__(self, store, test_id=None, **options):
        self.store, self.guide = store, Guide(store)
        self.id = test_id or self.guide.start("kpt", title="Patsari").id
        self.study = Study(self.guide, self.id)
        if not test_id:
            set_up(self.guide, self.id, **options)

    def visit(self, home, day, found_kg, more=None, **options):
        """On that day of April, at nine. Gives the kinds of question that it raised."""
        typed = {"home": home, "stage": "baseline", "date": f"2026-04-{day:02}", "time": "9:00"}
        typed |= {"women": "1", "men": "1", "wood.found_kg": str(found_kg)} | (more or {})
        questions = self.study.save_visit(typed, **options)
        self.asked = [question.name for question in questions]
        return [question.kind for question in questions]

    def insist(self, *visit, **options):
        kinds = self.visit(*visit, **options)
        assert self.visit(*visit, confirmed=self.asked, **options) == []
        return kinds

    @property
    def record(self):
        return record_of(self.store, self.id)

    def home(self, code):
        """Its row of the results."""
        return next(row for row in calculate(self.record).get("homes") if row["home"] == code)

    def states(self):
        return {row.home: row.state for row in self.study.overview()["homes"]}
