"""What an XLSX report of a heater cannot recalculate."""

from stoverig._reports.recalculation.tracing import Formulas

FORMULAS = Formulas(choices=("counted", "left_out"))
