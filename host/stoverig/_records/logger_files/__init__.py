"""One tolerant reader for other instruments' files, driven by what each file shows."""

from stoverig._records.logger_files.logger_file import LoggerColumn, LoggerFile
from stoverig._records.logger_files.options import LoggerOptions
from stoverig._records.logger_files.reader import read_log

__all__ = ["LoggerColumn", "LoggerFile", "LoggerOptions", "read_log"]
