"""What an XLSX report of the box model cannot recalculate."""

from shared_calc.box_model.decay import fit_decay
from stoverig._reports.recalculation.tracing import Formulas

FORMULAS = Formulas(fits=(fit_decay,))
