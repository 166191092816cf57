"""The sheets of an XLSX report on which an auditor recalculates its main results.

No equation is written twice. The method's own code runs on numbers that remember how they were
made (`traced`, `stand_ins`, `tracing`), and what they remember becomes formulas (`formulas`,
`layout`, `sheets`).
"""
