"""A test as one file, to carry between computers."""

from stoverig._reports.exchange.exporting import export_test
from stoverig._reports.exchange.importing import Imported, import_test, verify_export

__all__ = ["Imported", "export_test", "import_test", "verify_export"]
