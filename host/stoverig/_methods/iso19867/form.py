"""The order and room of its blank records."""

from stoverig._records.form import BlankForm

FORM = BlankForm(room={"replicates": 7, "phases": 4, "vessels": 4})
