"""The order and room of its blank records."""

from stoverig._records.form import BlankForm

FORM = BlankForm(room={"phases": 4})
