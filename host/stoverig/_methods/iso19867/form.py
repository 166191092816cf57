"""The order and room of its blank records."""

from stoverig._records.form import BlankForm, Paper

FORM = BlankForm(
    room={"replicates": 7, "phases": 4, "vessels": 4},
    paper=Paper(
        left_out=("emitted", "safety_score", "durability_score", "weight"),
        last=("duration_min", "char_g"),
        room={"phases": 3, "vessels": 2},
    ),
)
